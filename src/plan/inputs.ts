import type { DataBases, OutsideLinkRule } from '../addresses/links.ts';
import type { TreeNode } from '../addresses/tree.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import type { Finding, Severity } from '../findings/finding.ts';
import type { Claim } from '../catalogue/model.ts';
import type { GraphNode } from '../graph/model.ts';
import type { SubjectKind } from '../pds4/context.ts';
import type { Footprint } from '../pds4/footprints.ts';
import type { TimelineBin } from '../previews/timelines/bins.ts';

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
  /** The portal that this site is a part of. Its home page lies one directory up. */
  portal?: { title: string };
  /** Set for pages that belong to no catalogue, such as a portal's own. */
  withoutTree?: boolean;
}

export interface Link {
  page: string;
  title: string;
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

export type Row = [
  page: string,
  title: string,
  id: string,
  kind: string,
  time: string,
  note: string,
  thumbnail: string,
];
export type ListLayout = 'products' | 'gallery' | 'subjects' | 'findings';

/** The first rows of a list, and the address of all of it where there are more. */
export interface ListStart {
  layout: ListLayout;
  count: number;
  rows: Row[];
  more: string | undefined;
}

export interface Referrers {
  type: string;
  count: number;
  first: Link[];
  more: string | undefined;
}

/** An image file as the site shows it, or the reason why it does not. */
export interface Picture {
  name: string;
  image?: string;
  thumbnail?: string;
  width?: number;
  height?: number;
  reason?: string;
  /** Drawn from an array, which its own page shows among its data. */
  isArray?: boolean;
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

export interface ContainerInput {
  members: ListStart;
  membersKnown: boolean;
  unclaimed: ListStart;
  summary: ContentsSummary;
  documents: Link[];
  gallery: ListStart;
  footprints: FootprintMap[];
  graph: GraphNode[];
  changes: { since: Link; added: ListStart; removed: ListStart; updated: ListStart } | undefined;
  introduction: string | undefined;
  publications: string | undefined;
  latestPage: string;
}

export interface ProductInput extends LabelPlace {
  kind: 'product';
  stem: string;
  self: Link;
  /** Other addresses at which the same page is written. */
  copies: string[];
  crumbs: Link[];
  claim: Claim;
  parents: Link[];
  /** All versions, oldest first, where there are several. */
  versions: Link[];
  previous: LabelPlace | undefined;
  /** The bundle or collection whose citation serves if the product has none. */
  cited: (LabelPlace & { link: Link }) | undefined;
  /** What each identifier in the label leads to. Those outside the archive are left out. */
  identifiers: [ref: string, to: Link | Unresolved][];
  /** The paged lists of the reference types that have too many for the page. */
  referenceLists: [type: string, page: string][];
  referrers: Referrers[];
  /** The page of each of the label's mentions. */
  subjects: string[];
  /** For a context product: the products that name it. */
  namedBy: Tally | undefined;
  lineage: GraphNode[];
  pictures: Picture[];
  browse: { link: Link; pictures: Picture[] }[];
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
  crumbs: Pick<Link, 'page' | 'title'>[];
  layout: ListLayout;
  count: number;
  page: number;
  pages: number;
  firstRow: number;
  rows: Row[];
  /** The LIDVID whose members these are. */
  membersOf: string | undefined;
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
  counts: Record<Severity, number>;
  groups: { code: Finding['code']; list: ListStart }[];
}

export interface HomeInput {
  kind: 'home';
  bundles: { link: Link; description: string; count: number }[];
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
