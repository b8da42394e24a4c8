import type { FacetTable, Standing, TimeTable } from '../store/format.ts';
import { TIERS } from '../keywords/match.ts';
import type { Sort } from './state.ts';
import type { Store } from '../store/store.ts';

const PRIORS: Record<Standing, number> = {
  bundle: 1.5,
  collection: 1.3,
  document: 1.1,
  context: 1,
  basic: 1,
};
/** From this many hits on, ordinary products follow everything that describes them. */
const CROWD = 100;

function byRelevance(table: FacetTable, hits: number[], scores: Float32Array): number[] {
  const { profiles, profileOf } = table;
  const isBasic = profiles.map(({ standing }) => standing === 'basic');
  let basicHits = 0;
  for (const i of hits) if (isBasic[profileOf[i] ?? 0] && ++basicHits >= CROWD) break;
  const priors = profiles.map(({ standing }) =>
    standing === 'basic' && basicHits >= CROWD ? 0.001 : PRIORS[standing],
  );
  // Siblings tie, so grouping by score is much faster than sorting a million hits.
  const groups = new Map<number, number[]>();
  let [group, groupScore]: [number[], number] = [[], NaN];
  for (const i of hits) {
    const own = scores[i] ?? 0;
    const score = own >= TIERS.title ? own : own * (priors[profileOf[i] ?? 0] ?? 1);
    if (score !== groupScore) groups.set((groupScore = score), (group = groups.get(score) ?? []));
    group.push(i);
  }
  const ordered: number[] = [];
  for (const score of [...groups.keys()].sort((a, b) => b - a)) {
    for (const i of groups.get(score) ?? []) ordered.push(i);
  }
  return ordered;
}

export async function orderHits(
  store: Store,
  table: FacetTable,
  hits: number[],
  scores: Float32Array,
  sort: Sort,
): Promise<number[]> {
  if (sort === 'relevance') return byRelevance(table, hits, scores);
  const isHit = new Uint8Array(scores.length);
  for (const i of hits) isHit[i] = 1;
  let product = 0;
  const ordered = (await store.table<number[]>(sort === 'title' ? 'by-title' : 'by-time'))
    .map((step) => (product += step))
    .filter((i) => isHit[i]);
  if (sort !== 'newest') return ordered;
  const { steps } = await store.table<TimeTable>('times');
  return ordered
    .filter((i) => steps[i] !== null)
    .reverse()
    .concat(ordered.filter((i) => steps[i] === null));
}
