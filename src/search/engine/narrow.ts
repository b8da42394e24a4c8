import { fromSteps, type FacetTable, type ScopeTable } from '../store/format.ts';
import { findIdentifier } from '../keywords/identifier.ts';
import { TIERS } from '../keywords/match.ts';
import { QueryError } from '../keywords/query.ts';
import { inBox, inFolder } from './places.ts';
import type { Restriction } from './sift.ts';
import { overlapping, readRange } from './time-range.ts';
import type { SearchState } from './state.ts';
import type { Store } from '../store/store.ts';

export interface Scope extends Restriction {
  title: string;
  /** What the bundle or collection itself lists. */
  listed: ScopeTable;
}

export async function readScope(
  store: Store,
  table: FacetTable,
  state: SearchState,
): Promise<Scope | undefined> {
  if (!state.in) return undefined;
  const containerProfiles = table.profiles.map(
    ({ standing }) => standing === 'bundle' || standing === 'collection',
  );
  const isContainer = (i: number): boolean => containerProfiles[table.profileOf[i] ?? 0] === true;
  const { product } = await findIdentifier(store, state.in);
  if (product === undefined || !isContainer(product)) {
    throw new QueryError(`This archive has no bundle or collection ${state.in} to search within.`);
  }
  const holds = new Uint8Array(store.manifest.count);
  const add = async (container: number): Promise<ScopeTable> => {
    const listed = await store.table<ScopeTable>(`scopes/${container}`);
    for (const member of fromSteps(listed.members)) {
      if (state.of !== 'products' || !isContainer(member)) holds[member] = 1;
      if (state.of !== 'members' && isContainer(member)) await add(member);
    }
    return listed;
  };
  const listed = await add(product);
  if (state.of === 'members') for (const peer of fromSteps(listed.peers)) holds[peer] = 1;
  const { lid, title } = await store.rowOf(product);
  const remedy = { text: 'Search the whole archive', change: { in: '', of: '' as const } };
  return { title: title || lid, holds, listed, remedy };
}

/** The filters of a state by time, folder and box. */
export async function restrictionsOf(store: Store, state: SearchState): Promise<Restriction[]> {
  const range = readRange(state);
  const restriction = async (
    holds: Promise<Uint8Array>,
    text: string,
    change: Partial<SearchState>,
  ): Promise<Restriction> => ({ holds: await holds, remedy: { text, change } });
  const asked = await Promise.all([
    range && restriction(overlapping(store, range), 'Drop the time range', { from: '', to: '' }),
    state.folder &&
      restriction(inFolder(store, state.folder), 'Search every folder', { folder: '' }),
    state.bbox && inBox(store, state),
  ]);
  return asked.filter((one) => !!one);
}

/**
 * Lets through the version of each LID that shows by default: the one asked for or named, else the
 * newest in the scope. The versions of a LID are neighbours, and end with the latest.
 */
export function shownVersions(
  table: FacetTable,
  scores: Float32Array,
  scope: Scope | undefined,
): Restriction {
  const shows = new Uint8Array(scores.length);
  const { profileOf } = table;
  const isLatest = Uint8Array.from(table.profiles, ({ latest }) => Number(latest));
  let [chosen, chosenTier] = [-1, 0];
  for (let i = 0; i < scores.length; i++) {
    const score = scores[i] ?? 0;
    const tier = score < TIERS.named ? 0 : Math.floor(score / TIERS.named);
    if ((!scope || scope.holds[i]) && tier >= chosenTier) {
      chosen = i;
      chosenTier = tier;
    }
    if (!isLatest[profileOf[i] ?? 0]) continue;
    if (chosen >= 0) shows[chosen] = 1;
    // Outside the scope, it is the one that would show if the scope were dropped.
    if (scope && !scope.holds[i]) shows[i] = 1;
    chosen = -1;
    chosenTier = 0;
  }
  const remedy = { text: 'Include superseded versions', change: { allVersions: true } };
  return { holds: shows, remedy };
}
