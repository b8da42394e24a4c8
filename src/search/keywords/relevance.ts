import type { FacetTable, Standing } from '../store/format.ts';
import { append } from '../../collections.ts';
import { TIERS } from './match.ts';

const PRIORS: Record<Standing, number> = {
  bundle: 1.5,
  collection: 1.3,
  document: 1.1,
  context: 1,
  basic: 1,
};
/** From this many hits on, ordinary products follow everything that describes them. */
const CROWD = 100;

/** What orders these hits, as a function of the product. It is comparable between sites. */
export function relevanceOf(
  { profiles, profileOf }: FacetTable,
  hits: number[],
  scores: Float32Array,
): (product: number) => number {
  const isBasic = profiles.map(({ standing }) => standing === 'basic');
  let basicHits = 0;
  for (const i of hits) if (isBasic[profileOf[i] ?? 0] && ++basicHits >= CROWD) break;
  const priors = profiles.map(({ standing }) =>
    standing === 'basic' && basicHits >= CROWD ? 0.001 : PRIORS[standing],
  );
  return (product) => {
    const own = scores[product] ?? 0;
    return own >= TIERS.title ? own : own * (priors[profileOf[product] ?? 0] ?? 1);
  };
}

export function byRelevance(table: FacetTable, hits: number[], scores: Float32Array): number[] {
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
