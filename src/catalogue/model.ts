import type { Mention, SubjectKind } from '../pds4/context.ts';
import type { MemberEntry } from '../pds4/references.ts';
import type { LabelSummary } from './label-summary.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import type { AttributeTable } from '../attributes/table.ts';
import type { Finding } from '../findings/finding.ts';
import type { Elsewhere } from './elsewhere.ts';

export interface Member extends MemberEntry {
  product: Product | undefined;
}

/** How a product belongs to its `home`. */
export type Claim = 'listed' | 'other-version' | 'unclaimed';

export interface Product extends LabelSummary {
  /** Its place in `Catalogue.products`. */
  index: number;
  /** Every version of its LID, oldest first. */
  versions: Product[];
  /** What each of `references` resolves to. */
  targets: (Product | undefined)[];
  /** The products that refer to it, by reference type. */
  referrers: Map<string, Product[]> | undefined;
  /** The bundles or collections that list it. */
  parents: Product[];
  /** The parent in its breadcrumbs. */
  home: Product | undefined;
  claim: Claim;
  members: Member[] | undefined;
  /** Products that it does not list, but whose LID points here. */
  unclaimed: Product[] | undefined;
  /** The products it was made from, and those made from it. */
  sources: Product[] | undefined;
  derived: Product[] | undefined;
  /** Other labels that claim its LIDVID. */
  rivals: LabelSummary[] | undefined;
}

/** One investigation, instrument or target, however labels spell it. */
export interface Subject {
  kind: SubjectKind;
  name: string;
  lid: string;
  otherNames: string[];
  products: Product[];
}

export interface Catalogue {
  roots: ArchiveRoot[];
  /** By LID, then by version. */
  products: Product[];
  /** The versions of each LID, by LID in lower case. */
  byLid: Map<string, Product[]>;
  subjects: Map<Mention, Subject>;
  attributes: AttributeTable;
  /** Findings that belong to no product. */
  findings: Finding[];
  /** Schemas and `Ingest_LDD` files in the archive. */
  dictionaries: string[];
  /** In a portal: what its other sites have to do with this one. */
  elsewhere?: Elsewhere | undefined;
  /** Files that no label names, but whose name suggests a checksum manifest. */
  looseManifests?: { root: number; path: string }[];
}

export const isBundle = (product: LabelSummary): boolean => product.class === 'Product_Bundle';
export const isCollection = (product: LabelSummary): boolean =>
  product.class === 'Product_Collection';
export const isContainer = (product: LabelSummary): boolean => product.container !== undefined;
export const isLatest = (product: Product): boolean => product.versions.at(-1) === product;
