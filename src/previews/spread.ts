/** Up to `most` indices below `total`, evenly spaced, with the first and the last among them. */
export function spread(total: number, most: number): number[] {
  const indices: number[] = [];
  const step = total <= most ? 1 : (total - 1) / (most - 1);
  for (let i = 0; i < total && i < most; i++)
    indices.push(Math.min(total - 1, Math.round(i * step)));
  return indices;
}
