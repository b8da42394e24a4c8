import { shorterQueries, type Match } from '../keywords/match.ts';
import { FACET_NAMES, FACETS, type FacetTable } from '../store/format.ts';
import type { FacetFilter } from './facets.ts';
import type { Suggestion } from './searcher.ts';
import type { SearchState } from './state.ts';

/** A filter other than a facet, and how to drop it. */
export interface Restriction {
  /** 1 for each product that it lets through. */
  holds: Uint8Array;
  remedy: Suggestion;
  /** What the reader should know about these hits, if anything. */
  remark?: (hits: number[]) => string | undefined;
}

export interface Sifted {
  hits: number[];
  /** What would be hits without the facets, counted by their facet profile. */
  hitsByProfile: Uint32Array;
  /** Only where there are no hits: how many matches each set of filters ruled out, by their bits. */
  failures: Map<number, number>;
}

/** The low bits are the facets'. */
const bitOf = (restriction: number): number => 1 << (FACET_NAMES.length + restriction);

/** Puts every match through the facets and the other filters, in one pass. */
export function sift(
  scores: Float32Array,
  { profiles, profileOf }: FacetTable,
  filter: FacetFilter,
  restrictions: Restriction[],
): Sifted {
  const hits: number[] = [];
  const hitsByProfile = new Uint32Array(profiles.length);
  const failures = new Map<number, number>();
  for (let i = 0; i < scores.length; i++) {
    if (!scores[i]) continue;
    const profile = profileOf[i] ?? 0;
    let bits = 0;
    for (let r = 0; r < restrictions.length; r++) if (!restrictions[r]?.holds[i]) bits |= bitOf(r);
    if (bits === 0) hitsByProfile[profile] = (hitsByProfile[profile] ?? 0) + 1;
    const failed = bits | (filter.failures[profile] ?? 0);
    if (failed === 0) hits.push(i);
    else if (hits.length === 0) failures.set(failed, (failures.get(failed) ?? 0) + 1);
  }
  return { hits, hitsByProfile, failures };
}

/** What to change where nothing was found. */
export function suggest(
  state: SearchState,
  match: Match,
  restrictions: Restriction[],
  failures: Sifted['failures'],
): Suggestion[] {
  const remedies = [
    ...FACET_NAMES.map((facet) => ({
      text: `Drop the ${FACETS[facet].toLowerCase()} filter`,
      change: { facets: { ...state.facets, [facet]: [] } },
    })),
    ...restrictions.map(({ remedy }) => remedy),
  ];
  const single = remedies.flatMap((remedy, position) => {
    const count = failures.get(1 << position);
    return count ? { ...remedy, count } : [];
  });
  if (single.length > 0) return single;
  if (failures.size > 0) {
    const changes = restrictions.map(({ remedy }) => remedy.change);
    return [{ text: 'Drop all filters', change: Object.assign({ facets: {} }, ...changes) }];
  }
  return shorterQueries(match).map(({ without, query }) => ({
    text: `Search without ${without}`,
    change: { q: query },
  }));
}
