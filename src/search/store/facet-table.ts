import { FACET_NAMES, type Facet, type FacetTable } from './format.ts';
import type { Store } from './store.ts';

/** One value of a facet. */
export interface FacetEntry {
  /** What the URL holds. */
  value: string;
  /** What the page shows. */
  label: string;
  /** What else a URL may hold for it. */
  spellings: string[];
}

export const toStoredEntry = ({ value, label, spellings }: FacetEntry): string[] => [
  value,
  label,
  ...spellings,
];

export function facetEntries(table: FacetTable, facet: Facet): FacetEntry[] {
  return table.values[facet].map(([value = '', label = '', ...spellings]) => ({
    value,
    label,
    spellings,
  }));
}

export const readFacetTable = (store: Store): Promise<FacetTable> => store.table('facets');

/** The values of every facet in a site. */
export async function readFacets(store: Store): Promise<Record<Facet, FacetEntry[]>> {
  const table = await readFacetTable(store);
  const entries = FACET_NAMES.map((facet) => [facet, facetEntries(table, facet)]);
  return Object.fromEntries(entries) as Record<Facet, FacetEntry[]>;
}
