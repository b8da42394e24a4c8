// A score for each product; 0 is no match. Each function changes its first argument. They are plain
// loops because a callback for each of a million products would dominate a query.

export type Scores = Float32Array;

/** Scores that no keyword reaches. From `named` up, a superseded version still shows. */
export const TIERS = { title: 1e4, named: 1e5, exact: 1e6, asked: 1e7 };

/** What a match counts for beside a better one. */
export const FURTHER = 0.1;

/** A product needs one of the two. The better counts in full, and the other a little. */
export function either(into: Scores, other: ArrayLike<number>, weight = 1): void {
  for (let i = 0; i < into.length; i++) {
    const b = (other[i] ?? 0) * weight;
    if (b === 0) continue;
    const a = into[i] ?? 0;
    into[i] = a > b ? a + FURTHER * b : b + FURTHER * a;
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

/** Lifts each product to the score of its group, if that is higher. */
export function raise(into: Scores, ofGroup: Scores, groupOf: number[]): void {
  for (let i = 0; i < groupOf.length; i++) {
    into[i] = Math.max(into[i] ?? 0, ofGroup[groupOf[i] ?? 0] ?? 0);
  }
}

/** How many products match, and the highest score. */
export function tally(scores: Scores): { count: number; best: number } {
  let count = 0;
  let best = 0;
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i] ?? 0;
    if (score > 0) count++;
    if (score > best) best = score;
  }
  return { count, best };
}
