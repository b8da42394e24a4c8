import { conditionFor } from '../attributes/condition.ts';
import { tellingAttributes, type Telling } from '../attributes/telling.ts';
import type { Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { formatTime } from '../pds4/times.ts';
import { compareNames } from '../vocabulary/name-order.ts';
import { lowerWords } from '../vocabulary/plain-words.ts';
import type { Planner } from './planner.ts';

/** A part of a collection that has no folders. */
export interface Group {
  name: string;
  products: Product[];
  /** The search parameters that narrow the collection to about this group. */
  search: Record<string, string>;
}

export interface Grouping {
  heading: string;
  groups: Group[];
}

/** Fewer products than this are taken in at a glance. */
const LEAST_GROUPED = 26;
const LEAST_PER_GROUP = 3;
const ATTRIBUTES_TRIED = 2;
/** An attribute's distinct values are counted in a sample of about this size. */
const MOST_SAMPLED = 300;
/** Below this, nearly every product is in one group. */
const LEAST_MERIT = 0.1;

const comfortableCount = (total: number): number => Math.max(30, Math.sqrt(total));

/** How many characters to cut from the end of a full time. Years may have a sign, so not from its start. */
const TIME_UNITS = [
  { heading: 'By year', cut: '-MM-DDThh:mm:ss.sssZ'.length },
  { heading: 'By month', cut: '-DDThh:mm:ss.sssZ'.length },
  { heading: 'By day', cut: 'Thh:mm:ss.sssZ'.length },
  { heading: 'By hour', cut: ':mm:ss.sssZ'.length },
];
const HOUR = 3_600_000;

function groupByTime(planner: Planner, products: Product[], cut: number): Group[] {
  const byName = new Map<string, Product[]>();
  let last = { hour: NaN, name: '' };
  for (const product of products) {
    const from = planner.period(product)?.from;
    // Products come in time order, so that most share the hour of the one before.
    if (from !== undefined && Math.floor(from / HOUR) !== last.hour)
      last = { hour: Math.floor(from / HOUR), name: formatTime(from).slice(0, -cut) };
    append(byName, from === undefined ? '' : last.name, product);
  }
  return [...byName].map(([name, own]): Group => ({
    name: name ? name.replace(/T(\d\d)$/, ' $1:00') : 'No time given',
    products: own,
    search: name ? { from: name, to: name } : {},
  }));
}

function groupByValue(
  { catalogue }: Planner,
  products: Product[],
  { attribute, entries }: Telling,
): Grouping {
  const words = [lowerWords(attribute.steps.at(-1)?.name ?? ''), ...entries].join(', ');
  const byText = new Map<string, Group>();
  for (const product of products) {
    const [value] = catalogue.attributes.valuesOf(product, attribute.number, entries);
    const name = value ? `${value.text} ${value.unit}`.trim() : `No ${words}`;
    const group = byText.get(name) ?? {
      name,
      products: [],
      search: value ? { q: conditionFor(attribute.name, { ...value, entries }) } : {},
    };
    byText.set(name, group);
    group.products.push(product);
  }
  const byName = (a: Group, b: Group): number =>
    parseFloat(a.name) - parseFloat(b.name) || compareNames(a.name, b.name);
  return { heading: `By ${words}`, groups: [...byText.values()].sort(byName) };
}

function* candidates(planner: Planner, products: Product[]): Generator<Grouping> {
  const telling = tellingAttributes(planner.catalogue.attributes, products);
  const repeating = telling.filter(
    ({ distinct }) => distinct * LEAST_PER_GROUP <= Math.min(products.length, MOST_SAMPLED),
  );
  for (const one of repeating.slice(0, ATTRIBUTES_TRIED))
    yield groupByValue(planner, products, one);
  for (const { heading, cut } of TIME_UNITS) {
    const groups = groupByTime(planner, products, cut);
    yield { heading, groups };
    // A finer unit can only make more.
    if (groups.length > comfortableCount(products.length)) return;
  }
}

/**
 * The chance that two products fall into different groups, with a penalty for groups too many to
 * take in. It is 0 for a grouping that does not help.
 */
function merit({ groups }: Grouping, total: number): number {
  if (groups.length * LEAST_PER_GROUP > total) return 0;
  const together = groups.reduce((sum, { products }) => sum + (products.length / total) ** 2, 0);
  return (1 - together) * Math.min(1, comfortableCount(total) / groups.length);
}

/** The grouping that divides products best, if any helps. They must be in time order. */
export function groupingOf(planner: Planner, products: Product[]): Grouping | undefined {
  if (products.length < LEAST_GROUPED) return undefined;
  let best: { grouping: Grouping; merit: number } | undefined;
  for (const grouping of candidates(planner, products)) {
    const own = merit(grouping, products.length);
    if (own > (best?.merit ?? LEAST_MERIT)) best = { grouping, merit: own };
  }
  return best?.grouping;
}
