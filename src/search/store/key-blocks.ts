import { fromSteps, type KeyBlock } from './format.ts';

/** The first index at which `isPast` holds. It must hold from there on. */
export function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const LOADS_AT_ONCE = 24;

/** Does the work for each item, several at a time, since each waits for a file. */
export async function eachLoading<Item>(
  items: Iterable<Item>,
  work: (item: Item) => Promise<void>,
): Promise<void> {
  const waiting = [...items].values();
  const takeTurns = async (): Promise<void> => {
    for (const item of waiting) await work(item);
  };
  await Promise.all(Array.from({ length: LOADS_AT_ONCE }, takeTurns));
}

/**
 * Visits the numbers under a key of a sorted table, or under every key that starts with it.
 * `firsts` holds the first key of each of the table's files.
 */
export async function lookUpKeys(
  store: { table<Table>(name: string): Promise<Table> },
  directory: string,
  firsts: readonly string[],
  key: string,
  asPrefix: boolean,
  visit: (numbers: number[], isExact: boolean, key: string) => void,
): Promise<void> {
  const blockOf = (wanted: string): number =>
    firstWhere(firsts.length, (i) => (firsts[i] ?? '') > wanted) - 1;
  const first = Math.max(0, blockOf(key));
  const last = blockOf(asPrefix ? `${key}\uffff` : key);
  const blocks = Array.from({ length: last + 1 - first }, (_, i) => first + i);
  await eachLoading(blocks, async (block) => {
    for (const [found, steps] of await store.table<KeyBlock>(`${directory}/${block}`)) {
      const isExact = found === key;
      if (isExact || (asPrefix && found.startsWith(key))) visit(fromSteps(steps), isExact, found);
    }
  });
}
