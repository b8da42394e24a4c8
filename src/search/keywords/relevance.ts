import { append } from '../../collections.ts';
import type { FacetTable, Standing } from '../store/format.ts';
import { TIERS, type Scores } from './scores.ts';

const PRIORS: Record<Standing, number> = {
  bundle: 1.5,
  collection: 1.3,
  document: 1.1,
  context: 1,
  basic: 1,
};
/** This many ordinary products that match about equally well are a crowd. */
const CROWD = 100;
const ABOUT_EQUAL = 1.15;
/** A crowd follows whatever describes it, and precedes a long text that only mentions the words. */
const CROWD_RANK = 2.2;

const standingIn = ({ profiles, profileOf }: FacetTable, product: number): Standing =>
  profiles[profileOf[product] ?? 0]?.standing ?? 'basic';

/** How many of the ordinary products among these hits have each score. */
export function basicScores(
  table: FacetTable,
  hits: number[],
  scores: Scores,
): Map<number, number> {
  const counts = new Map<number, number>();
  for (const product of hits) {
    const score = scores[product] ?? 0;
    if (standingIn(table, product) === 'basic') counts.set(score, (counts.get(score) ?? 0) + 1);
  }
  return counts;
}

/** The score up to which ordinary products belong to a crowd, or 0 if there is none. */
export function crowdLevel(counts: Map<number, number>): number {
  let seen = 0;
  for (const [score, count] of [...counts].sort((a, b) => b[0] - a[0])) {
    seen += count;
    if (seen >= CROWD) return score * ABOUT_EQUAL;
  }
  return 0;
}

/** What orders these hits, as a function of the product. It is comparable between sites. */
export function relevanceOf(
  table: FacetTable,
  hits: number[],
  scores: Scores,
  crowd = crowdLevel(basicScores(table, hits, scores)),
): (product: number) => number {
  return (product) => {
    const score = scores[product] ?? 0;
    if (score >= TIERS.title) return score;
    const standing = standingIn(table, product);
    const ranked = score * PRIORS[standing];
    if (standing === 'basic')
      return score > crowd ? score : Math.min(score, CROWD_RANK + score / 1000);
    const holdsCrowd = crowd > 0 && (standing === 'bundle' || standing === 'collection');
    return holdsCrowd
      ? Math.max(ranked, Math.min(crowd, CROWD_RANK + 0.1) + ranked / 1000)
      : ranked;
  };
}

export function byRelevance(table: FacetTable, hits: number[], scores: Scores): number[] {
  const relevance = relevanceOf(table, hits, scores);
  // Siblings tie, so grouping by score is much faster than sorting a million hits.
  const groups = new Map<number, number[]>();
  for (const product of hits) append(groups, relevance(product), product);
  const ordered: number[] = [];
  for (const score of [...groups.keys()].sort((a, b) => b - a)) {
    for (const product of groups.get(score) ?? []) ordered.push(product);
  }
  return ordered;
}
