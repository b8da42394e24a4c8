import { splitNames } from '../../attributes/names.ts';
import { FACET_NAMES, type Facet } from '../store/format.ts';

export const SORTS = {
  relevance: 'Relevance',
  time: 'Time, earliest first',
  newest: 'Time, latest first',
  title: 'Title',
} as const;
export type NamedSort = keyof typeof SORTS;
export const isNamedSort = (sort: string): sort is NamedSort => Object.hasOwn(SORTS, sort);

export const VIEWS = { list: 'List', table: 'Table', gallery: 'Gallery', map: 'Map' } as const;
export type View = keyof typeof VIEWS;

/** Everything that decides the results and how they are shown. The page's URL holds all of it. */
export interface SearchState {
  q: string;
  /** Neither corrects nor drops a word. */
  exact: boolean;
  facets: Partial<Record<Facet, string[]>>;
  from: string;
  to: string;
  /** The LID or LIDVID of a bundle or collection to search within. */
  in: string;
  /** Narrows that to its own members, or to what is neither bundle nor collection. */
  of: '' | 'members' | 'products';
  folder: string;
  /** `west,south,east,north`. */
  bbox: string;
  /** The body that the map shows and that `bbox` is on. */
  body: string;
  allVersions: boolean;
  /** One of `SORTS`, or the name of an attribute, with a minus sign for descending order. */
  sort: string;
  columns: string[];
  view: View;
  page: number;
}

const TEXT_PARAMETERS = ['q', 'in', 'of', 'from', 'to', 'folder', 'bbox', 'body'] as const;

export const PARAMETERS: readonly string[] = [
  ...TEXT_PARAMETERS,
  ...FACET_NAMES,
  ...['match', 'versions', 'sort', 'columns', 'view', 'page'],
];

export function readState(parameters: URLSearchParams): SearchState {
  const get = (name: string): string => parameters.get(name) ?? '';
  const valuesOf = (facet: Facet): string[] =>
    [...new Set(parameters.getAll(facet))].filter(Boolean);
  const chosen = FACET_NAMES.filter((facet) => valuesOf(facet).length > 0);
  const of = get('of');
  return {
    q: get('q'),
    exact: get('match') === 'exact',
    facets: Object.fromEntries(chosen.map((facet) => [facet, valuesOf(facet)])),
    from: get('from').trim(),
    to: get('to').trim(),
    in: get('in'),
    of: of === 'members' || of === 'products' ? of : '',
    folder: get('folder'),
    bbox: get('bbox').trim(),
    body: get('body'),
    allVersions: get('versions') === 'all',
    sort: get('sort').trim() || 'relevance',
    columns: splitNames(parameters.getAll('columns').join(',')),
    view: Object.hasOwn(VIEWS, get('view')) ? (get('view') as View) : 'list',
    page: Math.max(1, Math.floor(Number(get('page'))) || 1),
  };
}

export function writeState(state: SearchState): URLSearchParams {
  const parameters = new URLSearchParams();
  for (const name of TEXT_PARAMETERS) if (state[name]) parameters.set(name, state[name]);
  if (state.exact) parameters.set('match', 'exact');
  for (const facet of FACET_NAMES) {
    for (const value of state.facets[facet] ?? []) parameters.append(facet, value);
  }
  if (state.allVersions) parameters.set('versions', 'all');
  if (state.sort !== 'relevance') parameters.set('sort', state.sort);
  if (state.columns.length > 0) parameters.set('columns', state.columns.join(','));
  if (state.view !== 'list') parameters.set('view', state.view);
  if (state.page > 1) parameters.set('page', String(state.page));
  return parameters;
}
