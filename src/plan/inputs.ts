import type { DataBases, OutsideLinkRule } from '../addresses/links.ts';
import type { TreeNode } from '../addresses/tree.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import type { SupplementalValue } from '../attributes/supplemental.ts';
import type { LinkedList } from '../exports/jats/linked-lists.ts';
import type { Finding, Severity } from '../findings/finding.ts';
import type { Claim } from '../catalogue/model.ts';
import type { Graph } from '../graph/model.ts';
import type { Citation } from '../pds4/citation.ts';
import type { SubjectKind } from '../pds4/context.ts';
import type { Footprint } from '../pds4/footprints.ts';
import type { TimelineBin } from '../previews/timelines/bins.ts';
import type { Crumb, Extent, HolderRow, ListStart, Rows } from './rows.ts';

// A page depends on `Site` and on its input, and on nothing else: that is what lets a rebuild
// keep the pages whose input is unchanged. Addresses here are from the site's root.

export interface Site {
  title: string;
  logo: string | undefined;
  navigation: { text: string; url: string }[];
  publisher: string | undefined;
  contact: string | undefined;
  footer: string | undefined;
  baseUrl: string | undefined;
  dataBases: DataBases;
  outsideLinks: OutsideLinkRule[];
  previews: boolean;
  /** How many files hold the packed pages; 0 if they are not packed. */
  chunks: number;
  roots: ArchiveRoot[];
  followSymlinks: boolean;
  /** The label fields that the settings add to the attributes. */
  indexFields?: string[];
  /** What a query calls an attribute whose own name is ambiguous, by the attribute's key. */
  attributeNames?: Record<string, string>;
  /** The portal that this site is a part of. Its home page lies one directory up. */
  portal?: { title: string };
  /** Set for pages that belong to no catalogue, such as a portal's own. */
  withoutTree?: boolean;
}

export interface Link extends Crumb {
  /** The LIDVID. */
  id: string;
  class: string;
}

export interface Unresolved {
  /** Its bundle is here, so it ought to be too. */
  inside: boolean;
  versions: Link[];
}

export interface LabelPlace {
  root: number;
  label: string;
  stamp: string;
}

export interface Referrers {
  type: string;
  count: number;
  first: Link[];
  more: string | undefined;
}

export interface Tally {
  name: string;
  count: number;
  page?: string;
}

export interface ContentsSummary {
  count: number;
  files: number;
  bytes: number;
  start: string;
  stop: string;
  classes: Tally[];
  levels: Tally[];
  targets: Tally[];
  instruments: Tally[];
  timeline: TimelineBin[];
}

export interface FootprintMap {
  target: string;
  count: number;
  items: { footprint: Footprint; title: string; href: string }[];
}

/** The folders that something holds, or the groups that stand in for them. */
export interface Folders {
  heading: string;
  list: ListStart;
}

export interface ContainerInput {
  members: ListStart;
  membersKnown: boolean;
  unclaimed: ListStart;
  summary: ContentsSummary;
  documents: Link[];
  gallery: ListStart;
  footprints: FootprintMap[];
  folders: Folders | undefined;
  /** Which collections are made from which, and which refer to which. */
  flow: Graph | undefined;
  crossReferences: Graph | undefined;
  changes: { since: Link; added: ListStart; removed: ListStart; updated: ListStart } | undefined;
  introduction: string | undefined;
  publications: LinkedList[] | undefined;
  latestPage: string;
}

export interface ProductInput extends LabelPlace {
  kind: 'product';
  stem: string;
  self: Link;
  /** Other addresses at which the same page is written. */
  copies: string[];
  /** The bundle and collection above it, and then the folders that it lies in. */
  crumbs: Link[];
  folders: Crumb[];
  neighbours: { previous: Link | undefined; next: Link | undefined };
  claim: Claim;
  parents: Link[];
  /** Oldest first, where there are several. Of many, only some are here, and a list has all. */
  versions: Link[];
  allVersions: { page: string; count: number } | undefined;
  previous: LabelPlace | undefined;
  /** The bundles and collections above it whose citations it offers, nearest first. */
  cited: (LabelPlace & { link: Link })[];
  /** What each identifier in the label leads to. Those outside the archive are left out. */
  identifiers: [ref: string, to: Link | Unresolved][];
  /** The paged lists of the reference types that have too many for the page. */
  referenceLists: [type: string, page: string][];
  referrers: Referrers[];
  /** The page of each of the label's mentions. */
  subjects: string[];
  /** For a context product: the products that name it. */
  namedBy: Tally | undefined;
  /** Its attributes that stand in supplemental tables, and not in its label. */
  supplemental: SupplementalValue[];
  lineage: Graph | undefined;
  /** The browse products that depict it, with the addresses of their images. */
  browseImages: { link: Link; pictures: string[] }[];
  findings: Finding[];
  findingCount: number;
  rivals: string[];
  container: ContainerInput | undefined;
  /** On the home page only: what belongs to no bundle. */
  others: ListStart | undefined;
}

export interface ListInput {
  kind: 'list';
  directory: string;
  heading: string;
  crumbs: Crumb[];
  count: number;
  page: number;
  pages: number;
  firstRow: number;
  shown: Rows;
  /** The LIDVID whose members these are. */
  membersOf: string | undefined;
}

export interface FolderInput {
  kind: 'folder';
  path: string;
  self: Crumb;
  crumbs: Crumb[];
  /** From the archive directory. A group has none. */
  directory: string | undefined;
  extent: Extent;
  /** The parameters of the search that finds its products. */
  search: Record<string, string>;
  folders: Folders | undefined;
  products: ListStart;
  /** Whether `products` holds those of its folders too. */
  listsAll: boolean;
}

export interface SubjectInput {
  kind: 'subject';
  path: string;
  subjectKind: SubjectKind;
  name: string;
  otherNames: string[];
  lid: string;
  context: Link | undefined;
  description: string;
  summary: ContentsSummary;
  products: ListStart;
}

export interface SubjectsInput {
  kind: 'subjects';
  groups: { subjectKind: SubjectKind; list: ListStart }[];
}

export interface HealthInput {
  kind: 'health';
  /** Shown above all else. */
  notice?: string;
  counts: Record<Severity, number>;
  groups: { code: Finding['code']; list: ListStart }[];
}

export interface HomeInput {
  kind: 'home';
  bundles: { row: HolderRow; citation: Citation | undefined; collections: ListStart }[];
  folders: Folders | undefined;
  others: ListStart;
  summary: ContentsSummary;
  gallery: ListStart;
}

export interface TextInput {
  kind: 'text';
  path: string;
  title: string;
  content: string;
}

export interface ToolInput {
  kind: 'search' | 'go' | 'viewer' | 'not-found';
}

export type PageInput =
  | ProductInput
  | ListInput
  | FolderInput
  | SubjectInput
  | SubjectsInput
  | HealthInput
  | HomeInput
  | TextInput
  | ToolInput;

/** One branch of the side tree, which is a data script and not a page. */
export interface BranchInput {
  kind: 'branch';
  path: string;
  nodes: TreeNode[];
}
