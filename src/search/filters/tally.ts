import type { Measure } from '../../attributes/info.ts';
import { compareExactly, inUnit, magnitudeOf } from '../../attributes/measures.ts';
import type { Value } from '../../attributes/model.ts';
import type { Cells } from '../engine/searcher.ts';

export interface ValueCount {
  value: Value;
  /** Of products. */
  count: number;
}

/** Counts products, so that one with a value twice, or in two attributes, counts once. */
function countBy<Key>(
  cells: Cells,
  keyOf: (value: Value) => Key | undefined,
): Map<Key, ValueCount> {
  const keys = new Map<Value, Key | undefined>();
  const counts = new Map<Key, ValueCount & { last: number }>();
  const { products, values } = cells;
  const order = Array.from(products.keys()).sort((a, b) => (products[a] ?? 0) - (products[b] ?? 0));
  for (const i of order) {
    const [product = 0, value] = [products[i], values[i] as Value];
    if (!keys.has(value)) keys.set(value, keyOf(value));
    const key = keys.get(value);
    if (key === undefined) continue;
    const counted = counts.get(key);
    if (!counted) counts.set(key, { value, count: 1, last: product });
    else if (counted.last !== product) {
      counted.count++;
      counted.last = product;
    }
  }
  return counts;
}

/** The different values, the commonest first. Those that a condition cannot tell apart are one. */
export function countValues(cells: Cells, measure: Measure): ValueCount[] {
  const counts = countBy(cells, (value) => {
    const magnitude = magnitudeOf(value, measure);
    return Number.isNaN(magnitude) ? `${value.text.toLowerCase()} ${value.unit}` : magnitude;
  });
  return [...counts.values()].sort((a, b) => b.count - a.count);
}

export interface Histogram {
  /** The least and the greatest value, with all their digits and in the measure's unit. */
  min: string;
  max: string;
  /** The same as magnitudes. The bins divide this range equally. */
  low: number;
  high: number;
  /** The number of products in each bin. */
  bins: number[];
  isWhole: boolean;
}

const BINS = 32;

export function histogramOf(cells: Cells, measure: Measure): Histogram | undefined {
  let least: { value: Value; at: number } | undefined;
  let greatest = least;
  let isWhole = true;
  const magnitudes = new Map<Value, number>();
  for (const value of new Set(cells.values)) {
    const at = magnitudeOf(value, measure);
    if (Number.isNaN(at)) continue;
    magnitudes.set(value, at);
    isWhole &&= Number.isInteger(at);
    const beside = (other: { value: Value; at: number }): number =>
      at - other.at || compareExactly(value, other.value, measure.kind);
    if (!least || beside(least) < 0) least = { value, at };
    if (!greatest || beside(greatest) > 0) greatest = { value, at };
  }
  if (!least || !greatest) return undefined;
  const [low, high] = [least.at, greatest.at];
  const size = high === low ? 1 : isWhole ? Math.min(BINS, high - low + 1) : BINS;
  const counts = countBy(cells, (value) => {
    const at = magnitudes.get(value);
    if (at === undefined) return undefined;
    return Math.min(size - 1, Math.floor(((at - low) / (high - low || 1)) * size));
  });
  const written = ({ value }: { value: Value }): string =>
    measure.kind === 'number' ? (inUnit(value, measure.unit) ?? value.text) : value.text;
  const bins = Array.from({ length: size }, (_, bin) => counts.get(bin)?.count ?? 0);
  return { min: written(least), max: written(greatest), low, high, bins, isWhole };
}
