import type { Product } from '../../catalogue/model.ts';
import { coverage } from '../../pds4/times.ts';
import { toSteps, type TimeTable } from '../store/format.ts';
import { fold } from '../keywords/words.ts';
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
    if (period) starts[i] = previous = period.from;
  });
  writer.table('times', table);
  await pace.breathe();
  const order = products.map((_, i) => i).sort((a, b) => (starts[a] ?? 0) - (starts[b] ?? 0));
  writer.table('by-time', toSteps(order));
}

/** A number's length goes before it, so that "Orbit 9" sorts before "Orbit 10". */
function titleKey({ title, lid }: Product): string {
  return fold(title || lid).replace(
    /0*(\d+)/g,
    (_, digits: string) => `0${String.fromCharCode(48 + digits.length)}${digits}`,
  );
}

export async function writeTitleOrder(
  products: Product[],
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  const keys = new SortedKeys();
  await pace.each(products, (product, i) => keys.add(titleKey(product), i));
  const order: number[] = [];
  for (const batch of keys.drain()) {
    await pace.each(batch, ([, titled]) => titled.forEach((product) => order.push(product)));
  }
  writer.table('by-title', toSteps(order));
}
