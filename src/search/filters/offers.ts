import type { AttributeInfo } from '../../attributes/info.ts';
import { textKey, withEntries } from '../../attributes/names.ts';
import { dividingPower, lengthOf } from '../../attributes/variety.ts';
import { append } from '../../collections.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { ATTRIBUTES_SAMPLED } from '../conditions/cells.ts';
import type { Cells, SampledAttribute, Searcher } from '../engine/searcher.ts';
import { searchWords } from '../keywords/words.ts';
import { countValues, histogramOf } from './tally.ts';

/** An attribute, or one named entry of it, that could become a filter or a column. */
export interface Offer {
  attribute: AttributeInfo;
  entries: readonly string[];
  /** As a query writes it. */
  name: string;
  /** How well it divides the hits: 0 if it is constant among them, and -1 if none has it. */
  power: number;
  /** What the hits have, in a few words. */
  summary: string;
  /** Its values that hold the typed words. */
  found: string[];
}

const EXAMPLES = 3;
/** An attribute that the sample left out may still divide the hits. */
const UNTRIED = 1e-6;

function describe(
  attribute: AttributeInfo,
  cells: Cells,
  size: number,
): Pick<Offer, 'power' | 'summary'> {
  const counts = countValues(cells, attribute);
  const histogram = attribute.kind === 'text' ? undefined : histogramOf(cells, attribute);
  const power = dividingPower({
    name: attribute.steps.at(-1)?.name ?? '',
    counts: counts.map(({ count }) => count),
    having: new Set(cells.products).size,
    total: size,
    isOrdered: !!histogram,
    length: lengthOf(
      counts.map(({ value }) => value.text),
      attribute.kind,
    ),
  });
  if (histogram) {
    const { min, max } = histogram;
    return { power, summary: `${min === max ? min : `${min} to ${max}`} ${attribute.unit}`.trim() };
  }
  const examples = counts.slice(0, EXAMPLES).map(({ value }) => value.text);
  return { power, summary: examples.join(', ') + (counts.length > EXAMPLES ? ', …' : '') };
}

function offersOf(
  attribute: AttributeInfo,
  sampled: SampledAttribute | undefined,
  absent: number,
): Offer[] {
  const byEntry = new Map<string, number[]>();
  const { products = [], values = [] } = sampled?.cells ?? {};
  values.forEach(({ entries }, i) => append(byEntry, textKey(withEntries('', entries)), i));
  const offer = (entries: readonly string[]): Offer => {
    const name = withEntries(attribute.name, entries);
    return { attribute, entries, name, power: absent, summary: '', found: [] };
  };
  const present = [...byEntry.values()].map((positions) => {
    const cells = {
      products: positions.map((i) => products[i] ?? 0),
      values: positions.flatMap((i) => values[i] ?? []),
    };
    const own = offer(cells.values[0]?.entries ?? []);
    return { ...own, ...describe(attribute, cells, sampled?.size ?? 0) };
  });
  const others = attribute.entries.filter((one) => !byEntry.has(textKey(withEntries('', one))));
  const all = present.concat(others.map(offer));
  return all.length > 0 ? all : [offer([])];
}

const byPower = (a: Offer, b: Offer): number =>
  b.power - a.power || b.attribute.count - a.attribute.count || compareText(a.name, b.name);

/** Every attribute, with those first that best divide some products, and constant ones last. */
export async function offersFor(searcher: Searcher, products: readonly number[]): Promise<Offer[]> {
  const [list, sample] = await Promise.all([searcher.attributes(), searcher.sample(products)]);
  const byPath = new Map(sample.map((sampled) => [sampled.path, sampled]));
  const isWhole =
    sample.every(({ size }) => size >= products.length) && list.length <= ATTRIBUTES_SAMPLED;
  return list
    .filter(({ name, count }) => name && count > 0)
    .flatMap((attribute) =>
      offersOf(attribute, byPath.get(attribute.path), attribute.varies && !isWhole ? UNTRIED : -1),
    )
    .sort(byPower);
}

/** How well some words answer to a typed one: 2 for the word or its plural, 1 for its start. */
function fit(words: string[], typed: string): number {
  if (words.some((word) => word === typed || `${word}s` === typed)) return 2;
  return Number(words.some((word) => word.startsWith(typed)));
}

/** The offers that have each typed word in their name, definition or values, the best first. */
export async function findOffers(
  searcher: Searcher,
  offers: Offer[],
  typed: string,
): Promise<Offer[]> {
  const wanted = searchWords(typed);
  if (wanted.length === 0) return offers;
  const valuesByPath = new Map<string, string[]>();
  for (const { path, value } of await searcher.findValues(typed)) append(valuesByPath, path, value);
  const scored = offers.flatMap((offer) => {
    const { path, definition, values, range, kind } = offer.attribute;
    const listed = values.map(({ value }) => value);
    const found = [...new Set([...listed, ...(valuesByPath.get(path) ?? [])])].filter((value) =>
      wanted.every((word) => fit(searchWords(value), word)),
    );
    const fields: [words: string[], weight: number][] = [
      [searchWords(path.replace(/.*[/:]/, '')), 8],
      [searchWords([...offer.entries, ...found, ...listed].join(' ')), 3],
      [searchWords(path), 2],
      [searchWords(definition), 1],
    ];
    const fits = wanted.map((word) =>
      Math.max(...fields.map(([own, weight]) => fit(own, word) * weight)),
    );
    const isInRange =
      kind === 'number' && Number(range?.min) <= +typed && +typed <= Number(range?.max);
    if (fits.includes(0) && !isInRange) return [];
    return { offer: { ...offer, found }, score: fits.reduce((sum, own) => sum + own, 0) };
  });
  return scored
    .sort((a, b) => Number(b.offer.power >= 0) - Number(a.offer.power >= 0) || b.score - a.score)
    .map(({ offer }) => offer);
}
