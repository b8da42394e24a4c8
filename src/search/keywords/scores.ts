// A score for each product; 0 is no match. Each function changes its first argument. They are plain
// loops because a callback for each of a million products would dominate a query.

export type Scores = Float32Array;

/** A product needs one of the two. The better counts in full, and the other a little. */
export function either(into: Scores, other: ArrayLike<number>, weight = 1): void {
  for (let i = 0; i < into.length; i++) {
    const b = (other[i] ?? 0) * weight;
    if (b === 0) continue;
    const a = into[i] ?? 0;
    into[i] = a > b ? a + 0.2 * b : b + 0.2 * a;
  }
}

/** A product needs both. */
export function both(into: Scores, other: Scores, weight = 1): void {
  for (let i = 0; i < into.length; i++) {
    const a = into[i] ?? 0;
    if (a !== 0) into[i] = other[i] ? a + (other[i] ?? 0) * weight : 0;
  }
}

/** Raises what has matched already. */
export function boost(into: Scores, bonus: Scores, weight: number): void {
  for (let i = 0; i < into.length; i++) into[i] = (into[i] ?? 0) * (1 + (bonus[i] ?? 0) * weight);
}

export function countMatches(scores: Scores): number {
  let count = 0;
  for (let i = 0; i < scores.length; i++) if (scores[i]) count++;
  return count;
}
