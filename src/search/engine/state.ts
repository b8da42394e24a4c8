import { FACET_NAMES, type Facet } from '../store/format.ts';

export const SORTS = {
  relevance: 'Relevance',
  time: 'Time, earliest first',
  newest: 'Time, latest first',
  title: 'Title',
} as const;
export type Sort = keyof typeof SORTS;

/** Everything that decides the results. The page's URL holds all of it. */
export interface SearchState {
  q: string;
  facets: Partial<Record<Facet, string[]>>;
  from: string;
  to: string;
  /** The LID or LIDVID of a bundle or collection to search within. */
  in: string;
  /** Narrows that to its own members, or to what is neither bundle nor collection. */
  of: '' | 'members' | 'products';
  allVersions: boolean;
  sort: Sort;
  page: number;
}

export function readState(parameters: URLSearchParams): SearchState {
  const get = (name: string): string => parameters.get(name) ?? '';
  const valuesOf = (facet: Facet): string[] =>
    [...new Set(parameters.getAll(facet))].filter(Boolean);
  const chosen = FACET_NAMES.filter((facet) => valuesOf(facet).length > 0);
  const of = get('of');
  return {
    q: get('q'),
    facets: Object.fromEntries(chosen.map((facet) => [facet, valuesOf(facet)])),
    from: get('from').trim(),
    to: get('to').trim(),
    in: get('in'),
    of: of === 'members' || of === 'products' ? of : '',
    allVersions: get('versions') === 'all',
    sort: Object.hasOwn(SORTS, get('sort')) ? (get('sort') as Sort) : 'relevance',
    page: Math.max(1, Math.floor(Number(get('page'))) || 1),
  };
}

export function writeState(state: SearchState): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const name of ['q', 'in', 'of', 'from', 'to'] as const) {
    if (state[name]) parameters.set(name, state[name]);
  }
  for (const facet of FACET_NAMES) {
    for (const value of state.facets[facet] ?? []) parameters.append(facet, value);
  }
  if (state.allVersions) parameters.set('versions', 'all');
  if (state.sort !== 'relevance') parameters.set('sort', state.sort);
  if (state.page > 1) parameters.set('page', String(state.page));
  return parameters;
}
