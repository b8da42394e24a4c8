import { outsideAddress, viewerAddress } from '../addresses/links.ts';
import { listPage } from '../addresses/pages.ts';
import { pointsInside } from '../catalogue/link-references.ts';
import type { Product } from '../catalogue/model.ts';
import { versionsOf } from '../catalogue/products.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import type { ListInput, ListLayout, ListStart, Row, Site } from './inputs.ts';
import type { PagedList } from './paged-list.ts';
import type { Planner } from './planner.ts';

const ROWS_PER_PAGE: Record<ListLayout, number> = {
  products: 500,
  subjects: 500,
  findings: 500,
  gallery: 120,
};

export function listAddress(site: Pick<Site, 'chunks'>, directory: string, page = 1): string {
  const path = listPage(directory, page);
  return site.chunks > 0 ? viewerAddress(path) : path;
}

/** The `count` and `rows` of a list of items. */
export function rowsOf<Item>(
  items: readonly Item[],
  toRow: (item: Item) => Row,
): Pick<PagedList, 'count' | 'rows'> {
  return {
    count: items.length,
    rows: (from, to) => items.slice(from, to).map((item) => toRow(item)),
  };
}

/** Has a list's pages written, and gives the address of the first. */
export function publishList(planner: Planner, list: PagedList): string {
  planner.lists.push(list);
  return listAddress(planner.site, list.directory);
}

export function startList(planner: Planner, list: PagedList, shown: number): ListStart {
  const more = list.count > shown ? publishList(planner, list) : undefined;
  return { layout: list.layout, count: list.count, rows: list.rows(0, shown), more };
}

export const pageCount = ({ count, layout }: Pick<PagedList, 'count' | 'layout'>): number =>
  Math.ceil(count / ROWS_PER_PAGE[layout]);

export function listInput({ rows, membersOf, ...list }: PagedList, page: number): ListInput {
  const size = ROWS_PER_PAGE[list.layout];
  const firstRow = (page - 1) * size;
  const pages = pageCount(list);
  return {
    kind: 'list',
    ...list,
    membersOf,
    page,
    pages,
    firstRow,
    rows: rows(firstRow, firstRow + size),
  };
}

export function* listPages(list: PagedList): Generator<ListInput> {
  for (let page = 1; page <= pageCount(list); page++) yield listInput(list, page);
}

export function productRow(planner: Planner, product: Product, note = ''): Row {
  return [
    planner.pageOf(product),
    product.title || product.lid,
    lidvidOf(product),
    product.class,
    product.start,
    note,
    '',
  ];
}

export function galleryRow(planner: Planner, product: Product): Row {
  return [
    planner.pageOf(product),
    product.title || product.lid,
    '',
    '',
    '',
    '',
    planner.thumbnails.get(product) ?? '',
  ];
}

/** A row for an identifier that resolves to nothing. It leads to another version if there is one. */
export function absentRow(planner: Planner, ref: string, expected: boolean, note = ''): Row {
  const { catalogue, site } = planner;
  const versions = versionsOf(catalogue, ref);
  const latest = versions.at(-1);
  const notes = (state: string): string => (note ? `${note}; ${state}` : state);
  if (latest) {
    const present = versions.map(({ vid }) => vid).join(', ');
    return [
      planner.pageOf(latest),
      '',
      ref,
      '',
      '',
      notes(`this version is absent (present: ${present})`),
      '',
    ];
  }
  if (expected || pointsInside(catalogue, ref))
    return ['', '', ref, '', '', notes('absent from this copy'), ''];
  return [
    outsideAddress(ref, site.outsideLinks) ?? '',
    '',
    ref,
    '',
    '',
    notes('outside this archive'),
    '',
  ];
}
