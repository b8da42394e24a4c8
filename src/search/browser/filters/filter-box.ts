import type { Cells } from '../../engine/searcher.ts';
import type { QueryFilter } from '../../filters/query-filters.ts';

/** The controls of one attribute filter. They stay in the page, so that focus and typing survive. */
export interface FilterBox {
  /** `cells` are the attribute's values in what the rest of the search finds. */
  show(filter: QueryFilter, cells: Cells): void;
}

/** Puts other conditions in the place of the filter's own. */
export type SetConditions = (text: string) => void;
