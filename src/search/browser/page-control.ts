import type { Searcher } from '../engine/searcher.ts';
import type { SearchState } from '../engine/state.ts';

/** What the parts of the search page may ask of the whole. */
export interface PageControl {
  readonly state: SearchState;
  searcher(): Promise<Searcher>;
  /** Takes a step that Back undoes, and resolves when its results show. */
  go(change: Partial<SearchState>): Promise<void>;
  /** Those of the newest search, once it has ended. */
  hits(): Promise<number[]>;
}
