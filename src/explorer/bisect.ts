/** How many of the first indices below `count` pass a test that, once failed, stays failed. */
export function countPassing(count: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, count];
  while (low < high) {
    const middle = Math.floor((low + high) / 2);
    if (passes(middle)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** The place of the last of these ascending numbers that is at most `limit`, or -1. */
export function lastAtMost(numbers: readonly number[], limit: number): number {
  return countPassing(numbers.length, (index) => (numbers[index] ?? 0) <= limit) - 1;
}
