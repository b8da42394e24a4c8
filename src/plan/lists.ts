import { viewerAddress } from '../addresses/links.ts';
import { listPage } from '../addresses/pages.ts';
import type { ListInput, Site } from './inputs.ts';
import type { Listing, PagedList } from './paged-list.ts';
import type { Planner } from './planner.ts';
import type { ListStart, Rows } from './rows.ts';

const ROWS_PER_PAGE = 500;
const IMAGES_PER_PAGE = 120;

export function listAddress(site: Pick<Site, 'chunks'>, directory: string, page = 1): string {
  const path = listPage(directory, page);
  return site.chunks > 0 ? viewerAddress(path) : path;
}

export function listing<Item>(items: readonly Item[], toRows: (items: Item[]) => Rows): Listing {
  return { count: items.length, slice: (from, to) => toRows(items.slice(from, to)) };
}

/** Has a list's pages written, and gives the address of the first. */
export function publishList(planner: Planner, list: PagedList): string {
  planner.lists.set(list.directory, list);
  return listAddress(planner.site, list.directory);
}

export function startList(planner: Planner, list: PagedList, shown: number): ListStart {
  const more = list.count > shown ? publishList(planner, list) : undefined;
  return { ...list.slice(0, shown), count: list.count, more };
}

const pageSize = (list: Listing): number =>
  list.slice(0, 0).layout === 'gallery' ? IMAGES_PER_PAGE : ROWS_PER_PAGE;

export const pageCount = (list: Listing): number => Math.ceil(list.count / pageSize(list));

export function listInput(list: PagedList, page: number): ListInput {
  const { directory, heading, crumbs, count, membersOf } = list;
  const size = pageSize(list);
  const firstRow = (page - 1) * size;
  const shown = list.slice(firstRow, firstRow + size);
  const pages = pageCount(list);
  return {
    kind: 'list',
    directory,
    heading,
    crumbs,
    count,
    membersOf,
    page,
    pages,
    firstRow,
    shown,
  };
}
