import { conditionFor } from '../../attributes/condition.ts';
import type { AttributeInfo } from '../../attributes/info.ts';
import { withEntries } from '../../attributes/names.ts';
import { fitsDouble } from '../../attributes/numbers.ts';
import { counted, formatCount, shorten } from '../../markup/quantities.ts';
import type { Searcher } from '../engine/searcher.ts';
import { readState } from '../engine/state.ts';
import { findOffers, offersFor, type Offer } from '../filters/offers.ts';

const VALUES_SHOWN = 6;
const LINE_LENGTH = 200;

/** The attributes that answer to some words, or all of them with the most telling first. */
export async function listAttributes(searcher: Searcher, words: string): Promise<Offer[]> {
  const { products } = await searcher.search(readState(new URLSearchParams('versions=all')));
  const offers = await findOffers(searcher, await offersFor(searcher, products), words);
  const best = new Map<AttributeInfo, Offer>();
  for (const offer of offers) if (!best.has(offer.attribute)) best.set(offer.attribute, offer);
  return [...best.values()];
}

/** What `attributes --json` prints. */
export function attributeRecord({ attribute }: Offer): object {
  const { name, path, kind, unit, count, range, values, entries, definition } = attribute;
  const end = (text: string): number | string =>
    kind === 'number' && fitsDouble(text) ? Number(text) : text;
  return {
    name,
    path,
    kind,
    unit: unit || null,
    count,
    ...(range ? { min: end(range.min), max: end(range.max) } : { values }),
    entries: entries.length > 0 ? entries.map((one) => withEntries('', one)) : undefined,
    definition: definition || undefined,
  };
}

function firstFew(items: string[]): string {
  return items.slice(0, VALUES_SHOWN).join(', ') + (items.length > VALUES_SHOWN ? ', …' : '');
}

export function attributeLines({ attribute, found }: Offer): string[] {
  const { name, path, kind, unit, count, range, values, entries, definition } = attribute;
  const counts = new Map(values.map((one) => [one.value, ` (${formatCount(one.count)})`]));
  const texts = [...new Set([...found, ...counts.keys()])];
  const details = [
    range
      ? `${range.min === range.max ? range.min : `${range.min} to ${range.max}`} ${unit}`
      : firstFew(texts.map((text) => shorten(text, 60) + (counts.get(text) ?? ''))),
    entries.length > 0 ? `Entries: ${firstFew(entries.map((one) => withEntries('', one)))}` : '',
    shorten(definition, LINE_LENGTH),
    path,
  ];
  const heading = `${name}  (${kind}, ${counted(count, 'product')})`;
  return [heading, ...details.filter(Boolean).map((line) => `  ${line.trim()}`)];
}

/** A condition that finds something, to show how the list is used. */
export function exampleCondition({ attribute, found }: Offer): string {
  const { name, range, values } = attribute;
  if (range) return `${name}=${range.min}..${range.max}`;
  const text = found[0] ?? values[0]?.value;
  return text ? conditionFor(name, { text, unit: '', entries: [] }) : `${name}=*`;
}
