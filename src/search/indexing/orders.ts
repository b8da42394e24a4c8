import type { Product } from '../../catalogue/model.ts';
import { compareTimes, coverage } from '../../pds4/times.ts';
import { toSteps, type TimeTable } from '../store/format.ts';
import { naturalKey } from '../engine/order.ts';
import type { Pace } from './pace.ts';
import { SortedKeys } from './sorted-keys.ts';
import type { TableWriter } from './table-writer.ts';

/** Each product's coverage, and the products by start. Those without a time come last. */
export async function writeTimes(
  products: Product[],
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  const table: TimeTable = { steps: [], lengths: [] };
  const starts = new Float64Array(products.length).fill(Number.MAX_VALUE);
  let previous = 0;
  await pace.each(products, ({ start, stop }, i) => {
    const period = start || stop ? coverage(start, stop) : undefined;
    table.steps.push(period ? period.from - previous : null);
    table.lengths.push(period ? period.to - period.from : 0);
    if (!period) return;
    starts[i] = period.from;
    previous = period.from;
  });
  writer.table('times', table);
  await pace.breathe();
  // Milliseconds tell neither finer fractions nor the parts of a leap second apart.
  const byDigits = (a: number, b: number): number => {
    const [first = '', second = ''] = [products[a]?.start, products[b]?.start];
    return first === second ? 0 : compareTimes(first, second);
  };
  const order = products
    .map((_, i) => i)
    .sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0) || byDigits(a, b));
  writer.table('by-time', toSteps(order));
}

export async function writeTitleOrder(
  products: Product[],
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  const keys = new SortedKeys();
  await pace.each(products, (product, i) => keys.add(naturalKey(product.title || product.lid), i));
  const order: number[] = [];
  for (const batch of keys.drain()) {
    await pace.each(batch, ([, titled]) => titled.forEach((product) => order.push(product)));
  }
  writer.table('by-title', toSteps(order));
}
