import type { AttributeInfo } from '../../attributes/info.ts';
import type { Period } from '../../pds4/times.ts';
import type { VocabularyTable } from '../../search/keywords/vocabulary.ts';
import type { FacetEntry } from '../../search/store/facet-table.ts';
import type { Facet } from '../../search/store/format.ts';

/** The routing index of a portal, in its `search/`. docs/portal.md lists the tables. */
export const PORTAL_FORMAT = 1;
/** The table that tells a portal from a site. */
export const PORTAL_MANIFEST = 'portal';
/** What a site adds to its own `search/`, for the merge to read. */
export const SITE_ROUTES = 'routes';

/** A key starts with the letter of its kind. */
export const KEY_KINDS = { lid: 'l', name: 'n', word: 'w' } as const;
export type KeyKind = keyof typeof KEY_KINDS;

/** Ends a key that was cut short, and so stands for every key that starts with it. */
export const CUT = '\0';

/** All that one site can match, in brief. */
export interface SiteRoutes {
  /** What its products' times cover, if any has one. */
  period: Period | undefined;
  keys: string[];
  /** Each value with its count in a search for everything. */
  facets: Record<Facet, (FacetEntry & { count: number })[]>;
  attributes: AttributeInfo[];
  vocabulary: VocabularyTable;
  /** Its products that another site has too, each with the key of its LIDVID. */
  twins: { id: string; product: number }[];
}

export interface PortalManifest {
  format: number;
  /** Changes with any table, so that no browser mixes cached and new ones. */
  digest: string;
  /** A site is known by its place here. */
  sites: { name: string; period: Period | undefined }[];
  /** The first key of each block. A block gives each of its keys the sites that have it. */
  firstKeys: string[];
  /** The lengths at which any site cut its keys, by the letter of their kind. */
  cuts: Record<string, number[]>;
}

/** For each LIDVID that several sites have, its number in each of them. */
export type TwinTable = { site: number; product: number }[][];

export interface PortalFacetEntry extends FacetEntry {
  /** Each site that has it, with its own spelling and its count in a search for everything. */
  uses: { site: number; value: string; count: number }[];
}

export type PortalFacets = Record<Facet, PortalFacetEntry[]>;

export interface AttributeUse {
  site: number;
  /** Of its numbers there, if they have no unit. */
  range: { min: number; max: number } | undefined;
}

export interface PortalAttribute extends AttributeInfo {
  uses: AttributeUse[];
}
