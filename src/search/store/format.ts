import type { PassageKind } from '../../pds4/passages.ts';

/** The search tables of a site. docs/search-index.md lists them. */
export const SEARCH_FORMAT = 2;
export const SEARCH_DIRECTORY = 'search';
export const searchFile = (name: string): string => `${SEARCH_DIRECTORY}/${name}.js`;
/** Pagefind's engine, which every shard uses. */
export const WASM_FILE = 'text/0/wasm.en.pagefind';

export const FACETS = {
  bundle: 'Bundle',
  collection: 'Collection',
  class: 'Product class',
  level: 'Processing level',
  investigation: 'Investigation',
  instrument: 'Instrument',
  target: 'Target',
  filetype: 'File type',
} as const;
export type Facet = keyof typeof FACETS;
export const FACET_NAMES = Object.keys(FACETS) as Facet[];

/** Products are numbered in order of LID and version, and stored this many to a file. */
export const ROWS_PER_BLOCK = 512;

export interface Manifest {
  format: number;
  /** Changes with any table, so that no browser mixes cached and new ones. */
  digest: string;
  count: number;
  /** The first key of each block of the three sorted tables. */
  firstLids: string[];
  firstNames: string[];
  firstWords: string[];
  /** The number of the first passage in each Pagefind index. */
  shardStarts: number[];
  dataBases: readonly string[] | null;
  /** Absent in format 1, and where no product has an attribute. */
  attributes?: { firstWords: string[] } | undefined;
  /** The blocks of products that have footprints. Absent in format 1. */
  footprintBlocks?: number[];
  /** `browse` answers with only this and the format until the index is complete. */
  pending?: true;
}

/** A block of a sorted table: each key, and its products as differences. */
export type KeyBlock = [key: string, steps: number[]][];

/** Marks a whole title in the table of names. It sorts apart from every file name. */
export const TITLE_MARK = '\t';

/** How a product ranks against a crowd of siblings. */
export type Standing = 'bundle' | 'collection' | 'document' | 'context' | 'basic';

/** Products with the same facet values share a profile. */
export interface FacetTable {
  /** As `facetEntries` reads them. */
  values: Record<Facet, string[][]>;
  profiles: { values: number[][]; latest: boolean; standing: Standing }[];
  profileOf: number[];
}

/** Products with the same passages share a profile. */
export interface PassageTable {
  kinds: PassageKind[];
  /** The passages whose numbers are lifted out. */
  gapped: number[];
  profiles: number[][];
  profileOf: number[];
}

export interface ShardTable {
  /** Pagefind's id of each passage. */
  ids: string[];
  /** The first passage in each file of texts. */
  textStarts: number[];
}

/** Each start is the difference from the one before. `null` means no time. */
export interface TimeTable {
  steps: (number | null)[];
  lengths: number[];
}

/** What a bundle or collection holds. The products are given as differences. */
export interface ScopeTable {
  members: number[];
  /** Listed, but not below it: a collection in an inventory, say. */
  peers: number[];
  secondary: number[];
  absent: string[];
}

/** The relation from a bundle or collection to what it lists. */
export const MEMBERSHIP = 'member';

/** The products that one product is related to in one way. */
export interface Relation {
  type: string;
  isIncoming: boolean;
  count: number;
  /** At most the first few: each a product's number, or an identifier outside the archive. */
  first: (number | string)[];
}

/** One product's relations as they are stored. */
export type Neighbours = [
  type: string,
  incoming: 0 | 1,
  count: number,
  ...first: (number | string)[],
][];

export function toSteps(numbers: readonly number[]): number[] {
  return numbers.map((number, i) => (i === 0 ? number : number - (numbers[i - 1] ?? 0)));
}

export function fromSteps(steps: readonly number[]): number[] {
  let number = 0;
  return steps.map((step) => {
    number += step;
    return number;
  });
}
