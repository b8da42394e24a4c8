import type { Searcher } from '../engine/searcher.ts';
import { offersFor } from './offers.ts';
import { filtersIn } from './query-filters.ts';

const COLUMNS_SUGGESTED = 3;
const LEAST_POWER = 0.1;

/** The attributes that a query tests, and then those that best tell its hits apart. */
export async function suggestedColumns(
  searcher: Searcher,
  query: string,
  products: readonly number[],
): Promise<string[]> {
  const tested = filtersIn(query, await searcher.attributes()).map(({ name }) => name);
  if (tested.length >= COLUMNS_SUGGESTED) return tested;
  const offers = (await offersFor(searcher, products)).filter(({ power }) => power >= LEAST_POWER);
  return [...new Set([...tested, ...offers.map(({ name }) => name)])].slice(0, COLUMNS_SUGGESTED);
}
