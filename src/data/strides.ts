/** The index on each axis of the nth value, where the last index varies fastest. */
export function indicesOf(nth: number, shape: readonly number[]): number[] {
  const indices = shape.map(() => 0);
  for (let axis = shape.length - 1, rest = nth; axis >= 0; axis--) {
    const length = shape[axis] ?? 1;
    indices[axis] = rest % length;
    rest = Math.floor(rest / length);
  }
  return indices;
}

/** How far the nth value of a repeated field lies from its first. */
export function distanceOf(nth: number, shape: number[], strides: number[]): number {
  let distance = 0;
  for (let axis = shape.length - 1, rest = nth; rest > 0 && axis >= 0; axis--) {
    const length = shape[axis] ?? 1;
    distance += (rest % length) * (strides[axis] ?? 0);
    rest = Math.floor(rest / length);
  }
  return distance;
}
