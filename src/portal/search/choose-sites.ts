import type { SearchState } from '../../search/engine/state.ts';
import { readRange } from '../../search/engine/time-range.ts';
import { QueryError } from '../../search/keywords/query.ts';
import type { FacetChoice } from './facets.ts';
import { locate } from './identifiers.ts';
import { sitesForQuery } from './route-query.ts';
import type { RoutingIndex } from './routing-index.ts';

export interface Choice {
  searched: number[];
  /** Sites without hits, whose facet counts the routing index has. */
  counted: Set<number>;
  /** Whether a filter ruled out a site that the query may match. */
  isNarrowed: boolean;
}

async function siteOfScope(index: RoutingIndex, id: string): Promise<number> {
  const { product } = await locate(index, id);
  if (product) return product.site;
  throw new QueryError(`This archive has no bundle or collection ${id} to search within.`);
}

/** The sites whose own index a search needs. */
export async function chooseSites(
  index: RoutingIndex,
  state: SearchState,
  facets: FacetChoice,
): Promise<Choice> {
  const range = readRange(state);
  const scope = state.in ? await siteOfScope(index, state.in) : undefined;
  const matching = [...(await sitesForQuery(index, state.q))];
  const isInRange = (site: number): boolean => {
    const period = index.manifest.sites[site]?.period;
    return !range || (!!period && period.from <= range.to && period.to >= range.from);
  };
  // A site that just one facet rules out has no hits, but adds to the counts of that facet's values.
  const needed = matching.filter(
    (site) => (scope ?? site) === site && isInRange(site) && facets.failuresOf(site) <= 1,
  );
  const { q, folder, bbox, allVersions } = state;
  const isOneFacet =
    facets.facets.length === 1 && !(q.trim() || range || state.in || folder || bbox || allVersions);
  const counted = new Set(needed.filter((site) => isOneFacet && facets.failuresOf(site) === 1));
  const searched = needed.filter((site) => !counted.has(site));
  const isNarrowed = searched.length < matching.length;
  // Even where none can match, one is asked: it finds the faults of a query, and advises on it.
  const isEmpty = searched.length === 0 && index.manifest.sites.length > 0;
  const witness = scope ?? matching[0] ?? 0;
  if (isEmpty) counted.delete(witness);
  return { searched: isEmpty ? [witness] : searched, counted, isNarrowed };
}
