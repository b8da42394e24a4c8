import { parseTime, type Period } from '../pds4/times.ts';
import { fromSteps, type FacetTable, type ScopeTable, type TimeTable } from './format.ts';
import { findIdentifier } from './identifier.ts';
import { TIERS } from './match.ts';
import type { SearchState } from './state.ts';
import type { Store } from './store.ts';

/** A fault in what the user typed, in words for them. */
export class QueryError extends Error {}

export interface Scope {
  title: string;
  /** 1 for each product within it. */
  holds: Uint8Array;
  absent: string[];
}

export async function readScope(
  store: Store,
  table: FacetTable,
  state: SearchState,
): Promise<Scope | undefined> {
  if (!state.in) return undefined;
  const isContainer = (i: number): boolean =>
    table.profiles[table.profileOf[i] ?? 0]?.standing === 'container';
  const { product } = await findIdentifier(store, state.in);
  if (product === undefined || !isContainer(product)) {
    throw new QueryError(`This archive has no bundle or collection ${state.in} to search within.`);
  }
  const holds = new Uint8Array(store.manifest.count);
  const add = async (container: number): Promise<string[]> => {
    const { members, absent } = await store.table<ScopeTable>(`scopes/${container}`);
    for (const member of fromSteps(members)) {
      if (state.of !== 'products' || !isContainer(member)) holds[member] = 1;
      if (state.of !== 'members' && isContainer(member)) await add(member);
    }
    return absent;
  };
  const absent = await add(product);
  return { title: (await store.row(product))[2], holds, absent };
}

export function readRange({ from, to }: SearchState): Period | undefined {
  if (!from && !to) return undefined;
  const read = (text: string): Period | undefined => {
    const padded = text.replaceAll('/', '-').replace(/(?<=\d)-(\d)(?!\d)/g, '-0$1');
    const period = parseTime(padded);
    if (period || !text) return period;
    throw new QueryError(
      `“${text}” is not a date. Write 2023, 2023-12, 2023-12-31, 2023-365 or 2023-12-31T22:15.`,
    );
  };
  const range = { from: read(from)?.from ?? -Infinity, to: read(to)?.to ?? Infinity };
  if (range.from > range.to)
    throw new QueryError(`The range ends (${to}) before it starts (${from}).`);
  return range;
}

/** 1 for each product whose coverage overlaps the range. */
export async function overlapping(store: Store, range: Period): Promise<Uint8Array> {
  const { steps, lengths } = await store.table<TimeTable>('times');
  const overlaps = new Uint8Array(steps.length);
  let start = 0;
  steps.forEach((step, i) => {
    if (step === null) return;
    start += step;
    overlaps[i] = Number(start <= range.to && start + (lengths[i] ?? 0) >= range.from);
  });
  return overlaps;
}

/**
 * 1 for the version of each LID that shows by default: the one asked for or named, else the
 * newest in the scope. The versions of a LID are neighbours, and end with the latest.
 */
export function defaultVersions(
  table: FacetTable,
  scores: Float32Array,
  scope: Scope | undefined,
): Uint8Array {
  const shows = new Uint8Array(scores.length);
  let chosen = -1;
  for (let i = 0; i < scores.length; i++) {
    const tier = (at: number): number => Math.floor((scores[at] ?? 0) / TIERS.named);
    if ((!scope || scope.holds[i]) && (chosen < 0 || tier(i) >= tier(chosen))) chosen = i;
    if (!table.profiles[table.profileOf[i] ?? 0]?.latest) continue;
    if (chosen >= 0) shows[chosen] = 1;
    chosen = -1;
  }
  return shows;
}
