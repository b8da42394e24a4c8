import { firstWhere, lookUpKeys } from '../store/key-blocks.ts';
import type { Store } from '../store/store.ts';

type Visit = (products: number[], isExact: boolean) => void;

/** The place of the last of these ascending numbers that is not past `value`, or -1. */
export const placeOf = (starts: number[], value: number): number =>
  firstWhere(starts.length, (i) => (starts[i] ?? 0) > value) - 1;

/** Looks among whole product ids, file names, aliases, DOIs and titles. */
export const lookUpName = (
  store: Store,
  key: string,
  asPrefix: boolean,
  visit: Visit,
): Promise<void> => lookUpKeys(store, 'names', store.manifest.firstNames, key, asPrefix, visit);

/** Looks among the words of those names, and the numbers lifted out of shared passages. */
export const lookUpWord = (
  store: Store,
  key: string,
  asPrefix: boolean,
  visit: Visit,
): Promise<void> => lookUpKeys(store, 'words', store.manifest.firstWords, key, asPrefix, visit);

/** One of the texts in a directory, given the number of the first text in each of its files. */
export async function readText(
  store: Store,
  directory: string,
  starts: number[],
  number: number,
): Promise<string> {
  const file = placeOf(starts, number);
  const texts = await store.table<string[]>(`${directory}/texts/${file}`);
  return texts[number - (starts[file] ?? 0)] ?? '';
}
