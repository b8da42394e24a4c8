import type { Citation } from '../pds4/citation.ts';
import type { Mention, SubjectKind } from '../pds4/context.ts';
import type { Passage } from '../pds4/passages.ts';
import type { MemberEntry, Reference } from '../pds4/references.ts';
import type { Footprint } from '../previews/footprints.ts';
import type { ArchiveRoot } from './archive-roots.ts';
import type { Finding } from './findings.ts';

export interface FileSummary {
  /** From the label's directory, spelt as on disk. */
  name: string;
  /** On disk; `undefined` if the file cannot be read. */
  size: number | undefined;
  /** As the label declares it. */
  md5: string;
  role: 'image' | 'inventory' | 'manifest' | undefined;
}

/** What the main thread keeps of a label. Products that are alike share the objects in it. */
export interface LabelSummary {
  lid: string;
  vid: string;
  class: string;
  title: string;
  /** Which archive directory, and the path from it. */
  root: number;
  label: string;
  labelSize: number;
  /** Changes whenever the label or one of its files does. */
  stamp: string;
  start: string;
  stop: string;
  levels: string[];
  mentions: Mention[];
  references: Reference[];
  files: FileSummary[];
  passages: Passage[];
  /** The words with digits that were lifted out of `passages`, in order, joined by spaces. */
  numbers: string;
  /** Aliases and DOIs. */
  aliases: string[] | undefined;
  footprints: Footprint[] | undefined;
  /** The values of the label fields that the settings name. */
  fields: string[] | undefined;
  findings: Finding[] | undefined;
  container: ContainerSummary | undefined;
}

export interface ContainerSummary {
  citation: Citation;
  entries: MemberEntry[];
  /** The inventory's row count as the label declares it. */
  records: { count: number; line: number } | undefined;
}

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
  /** Findings that belong to no product. */
  findings: Finding[];
  /** Schemas and `Ingest_LDD` files in the archive. */
  dictionaries: string[];
  /** Files that no label names, but whose name suggests a checksum manifest. */
  looseManifests?: { root: number; path: string }[];
}

export const isBundle = (product: LabelSummary): boolean => product.class === 'Product_Bundle';
export const isCollection = (product: LabelSummary): boolean =>
  product.class === 'Product_Collection';
export const isContainer = (product: LabelSummary): boolean => product.container !== undefined;
export const isLatest = (product: Product): boolean => product.versions.at(-1) === product;

/** The path of one of a product's files from the archive directory. */
export function filePath(product: Pick<LabelSummary, 'label'>, name: string): string {
  const joined = product.label.slice(0, product.label.lastIndexOf('/') + 1) + name;
  if (!name.includes('/')) return joined;
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** Adds to the list that a map holds under a key. */
export function append<Key, Item>(map: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}
