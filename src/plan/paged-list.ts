import type { ListInput, ListLayout, Row } from './inputs.ts';

export interface PagedList {
  directory: string;
  heading: string;
  crumbs: ListInput['crumbs'];
  layout: ListLayout;
  count: number;
  rows(from: number, to: number): Row[];
  membersOf?: string;
}
