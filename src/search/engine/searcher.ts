import type { AttributeInfo } from '../../attributes/info.ts';
import type { Value } from '../../attributes/model.ts';
import type { Description } from '../keywords/excerpt.ts';
import type { MatchOptions } from '../keywords/match.ts';
import type { Reading } from '../keywords/reading.ts';
import type { PlacedFootprint } from '../store/places.ts';
import type { Row } from '../store/rows.ts';
import type { FacetCounts } from './facets.ts';
import type { SearchState } from './state.ts';

export type { PlacedFootprint };

/** A row whose addresses start at the page that searches. */
export interface ProductRow extends Row {
  /** What goes before the paths of its label and files, or `undefined` if they are not linked. */
  dataBase: string | undefined;
}

export interface Hit extends Description {
  row: ProductRow;
  /** The product class in plain words. */
  kind: string;
  superseded: boolean;
}

/** A change that turns an empty result into some hits. */
export interface Suggestion {
  text: string;
  change: Partial<SearchState>;
  /** How many, where that is known. */
  count?: number;
}

/** Ascending keys give the order of hits, also between sites. `undefined` comes last. */
export type SortKey = number | string | undefined;

export interface Results {
  /** In order. */
  products: number[];
  /** There may be more hits than these. */
  isPartial?: boolean;
  facets: FacetCounts;
  /** The title of the bundle or collection that was searched within. */
  within: string | undefined;
  reading: Reading;
  notices: string[];
  suggestions: Suggestion[];
  hit(product: number): Promise<Hit>;
  /** One for each of `products`, where the order is one of `SORTS`. */
  sortKeys(): Promise<SortKey[]>;
}

export interface SearchOptions {
  /** The attributes of a larger whole. They decide which names exist, and their kinds and units. */
  attributes?: readonly AttributeInfo[] | undefined;
  keywords?: Omit<MatchOptions, 'attributes'> | undefined;
  /** A searcher that takes long may show what it has so far. */
  onPartial?: ((results: Results) => void) | undefined;
}

/** Values as two parallel lists. Equal values are often one object. */
export interface Cells {
  products: number[];
  values: Value[];
}

/** The values that one attribute has in a sample of some products. */
export interface SampledAttribute {
  /** Its `AttributeInfo.path`. */
  path: string;
  /** How many products the sample has. */
  size: number;
  cells: Cells;
}

/**
 * What the search page and the commands search: one site, or several as one. A product is a whole
 * number from 0 that means nothing outside its searcher.
 */
export interface Searcher {
  attributes(): Promise<readonly AttributeInfo[]>;
  /** Throws a `QueryError` where the state itself is at fault. */
  search(state: SearchState, options?: SearchOptions): Promise<Results>;
  /** In the order of `products`. */
  rows(products: readonly number[]): Promise<ProductRow[]>;
  find(lidvid: string): Promise<number | undefined>;
  /** The values under a name, which may have brackets. There are none under an unknown name. */
  cells(name: string, products: readonly number[]): Promise<Cells>;
  /** Enough to tell which attributes divide these products. */
  sample(products: readonly number[]): Promise<SampledAttribute[]>;
  /** A few of the text values that hold some typed words, with the paths of their attributes. */
  findValues(typed: string): Promise<{ path: string; value: string }[]>;
  footprints(products: readonly number[]): Promise<PlacedFootprint[]>;
}
