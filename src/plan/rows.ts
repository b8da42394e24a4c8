// The rows of lists. Addresses are from the site's root, and empty where there is no page.

export interface Crumb {
  page: string;
  title: string;
  /** Its name in the side tree, if it stands there. */
  treeTitle?: string;
}

/** How many products there are, over what time, and their bytes in this copy of the archive. */
export interface Extent {
  count: number;
  start: string;
  stop: string;
  bytes: number;
}

export interface ProductRow {
  page: string;
  /** Empty for an identifier that resolves to nothing. */
  title: string;
  id: string;
  class?: string;
  start?: string;
  description?: string;
  note?: string;
  /** One for each of the list's `columns`. */
  values?: string[];
}

/** An attribute, or one entry of it, that tells the rows of a list apart. */
export interface Column {
  /** As a query writes it. */
  name: string;
  /** The element's own name. */
  term: string;
  entries: readonly string[];
  /** Where all its values have the same. */
  unit: string;
}

/** A collection, a folder or a group. */
export interface HolderRow {
  page: string;
  title: string;
  id?: string;
  description?: string;
  note?: string;
  extent?: Extent;
}

export interface GalleryRow {
  page: string;
  title: string;
  thumbnail: string;
}

export interface SubjectRow {
  page: string;
  name: string;
  lid: string;
  count: number;
}

export interface FindingRow {
  page: string;
  place: string;
  message: string;
}

export type Rows =
  | { layout: 'products'; rows: ProductRow[]; columns?: Column[] }
  | { layout: 'holders'; rows: HolderRow[]; heading: string }
  | { layout: 'gallery'; rows: GalleryRow[] }
  | { layout: 'subjects'; rows: SubjectRow[] }
  | { layout: 'findings'; rows: FindingRow[] };

/** The first rows of a list, and the address of all of it where there are more. */
export type ListStart = Rows & { count: number; more: string | undefined };
