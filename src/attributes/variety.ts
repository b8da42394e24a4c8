/**
 * How well an attribute divides some products, from the number of products with each value: 0 if
 * all have the same one, and up to 1 for a few even groups. Where nearly every product has a value
 * of its own, numbers and times still give ranges, but texts give no groups.
 */
export function dividingPower(
  counts: readonly number[],
  total: number,
  isOrdered: boolean,
): number {
  if (counts.length < 2 || total === 0) return 0;
  const values = counts.reduce((sum, count) => sum + count, 0);
  const spread = 1 - counts.reduce((sum, count) => sum + (count / values) ** 2, 0);
  const coverage = Math.min(1, values / total);
  // A value that every product has, among several, separates none of them.
  const separating = counts.filter((count) => count < total).length / counts.length;
  const uniqueness = Math.max(counts.length / values, Math.min(1, counts.length / 300));
  const grouping = isOrdered ? 0.8 - 0.2 * uniqueness : 1 - 0.9 * uniqueness ** 2;
  return spread * coverage * separating * grouping;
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
