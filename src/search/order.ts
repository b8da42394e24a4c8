import type { FacetTable, Standing, TimeTable } from './format.ts';
import { TIERS } from './match.ts';
import type { Sort } from './state.ts';
import type { Store } from './store.ts';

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
  const standing = (i: number): Standing =>
    table.profiles[table.profileOf[i] ?? 0]?.standing ?? 'basic';
  const basicHits = hits.reduce((sum, i) => sum + Number(standing(i) === 'basic'), 0);
  const priors = { ...PRIORS, basic: basicHits >= CROWD ? 0.001 : 1 };
  // Siblings tie, so grouping by score is much faster than sorting a million hits.
  const groups = new Map<number, number[]>();
  for (const i of hits) {
    const own = scores[i] ?? 0;
    const score = own >= TIERS.title ? own : own * priors[standing(i)];
    const group = groups.get(score);
    if (group) group.push(i);
    else groups.set(score, [i]);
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
