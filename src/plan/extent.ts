import { allContents } from '../catalogue/hierarchy.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { remembered, type Planner } from './planner.ts';
import type { Extent } from './rows.ts';

/** The earliest start and the latest stop, as their labels write them. */
export function spanOf(
  planner: Planner,
  products: readonly Product[],
): Pick<Extent, 'start' | 'stop'> {
  const span = { start: '', stop: '' };
  let [from, to] = [Infinity, -Infinity];
  for (const product of products) {
    const period = planner.period(product);
    if (period && period.from < from) {
      from = period.from;
      span.start = product.start || product.stop;
    }
    if (period && period.to > to) {
      to = period.to;
      span.stop = product.stop || product.start;
    }
  }
  return span;
}

export function extentOf(planner: Planner, products: readonly Product[]): Extent {
  let bytes = 0;
  for (const { labelSize, files } of products) {
    bytes += labelSize;
    for (const { size = 0 } of files) bytes += size;
  }
  return { count: products.length, ...spanOf(planner, products), bytes };
}

export const containerExtent = remembered((planner, container: Product) =>
  extentOf(
    planner,
    allContents(container).filter((product) => !isContainer(product)),
  ),
);
