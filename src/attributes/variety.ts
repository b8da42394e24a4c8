import type { Kind } from './kinds.ts';

/** How some products are spread over the values of an attribute. */
export interface Spread {
  /** The element's own. */
  name: string;
  /** For each value, the number of products that have it. */
  counts: readonly number[];
  /** How many products have any value, and how many there are. */
  having: number;
  total: number;
  /** Numbers and times can be cut into ranges, however many different ones there are. */
  isOrdered: boolean;
  /** The length of the longest text, or the most digits before a number's point. */
  length: number;
}

/** Longer numbers are clocks and counters, and longer texts are remarks. Few people choose by those. */
const LEGIBLE = { number: 8, text: 48 };

/** Scientists place an observation by these words, and seldom by those of its processing. */
const LANDMARK = /(^|_)(sol|orbit|filter|phase_name|exposure|site|drive|band|channel|mode)(_|$)/i;
const BOOKKEEPING = /release|version|software|clock|sclk|checksum|creation|(^|_)stop_/i;

function familiarity(name: string): number {
  if (BOOKKEEPING.test(name)) return 0.4;
  return LANDMARK.test(name) ? 1 : 0.7;
}

/**
 * How well an attribute divides some products: 0 if all have the same values, and nearly 1 for a few
 * even groups. A text that is different in every product makes no groups.
 */
export function dividingPower(spread: Spread): number {
  const { name, counts, having, total, isOrdered, length } = spread;
  if (counts.length < 2) return 0;
  const values = counts.reduce((sum, count) => sum + count, 0);
  // The chance that one product lacks a value that another has.
  const impurity = counts.reduce((sum, count) => sum + count * (1 - count / having), 0) / values;
  const uniqueness = Math.max(counts.length / values, Math.min(1, counts.length / 300));
  const grouping = isOrdered ? 0.8 - 0.2 * uniqueness : 1 - 0.9 * uniqueness ** 2;
  const legibility = length > (isOrdered ? LEGIBLE.number : LEGIBLE.text) ? 0.3 : 1;
  return impurity * (having / total) * grouping * legibility * familiarity(name);
}

/** As `Spread.length` has it. */
export function lengthOf(texts: readonly string[], kind: Kind): number {
  const own = (text: string): number =>
    kind === 'text' ? text.length : (/[1-9]\d*/.exec(text.split('.')[0] ?? '')?.[0].length ?? 0);
  return kind === 'time' ? 0 : texts.reduce((most, text) => Math.max(most, own(text)), 0);
}

/** At most so many items, from all along a list. */
export function evenSample<Item>(items: readonly Item[], most: number): Item[] {
  if (items.length <= most) return [...items];
  // Archives repeat in cycles, which equal strides could fall in step with.
  const within = (i: number): number => (i * 0.618_033_988_75) % 1;
  const stride = items.length / most;
  const positions = Array.from({ length: most }, (_, i) => Math.floor((i + within(i)) * stride));
  return [...new Set(positions)].map((position) => items[position] as Item);
}
