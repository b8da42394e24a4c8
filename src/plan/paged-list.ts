import type { Crumb, Rows } from './rows.ts';

/** A list of any length, whose rows are made only when they are shown. */
export interface Listing {
  count: number;
  slice(from: number, to: number): Rows;
}

export interface PagedList extends Listing {
  directory: string;
  heading: string;
  crumbs: Crumb[];
  /** The LIDVID whose members these are. */
  membersOf?: string;
}
