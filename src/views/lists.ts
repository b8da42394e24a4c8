import { formatBytes, formatCount } from '../markup/quantities.ts';
import type { Folders, ListInput } from '../plan/inputs.ts';
import { listAddress } from '../plan/lists.ts';
import type { HolderRow, ListStart, Rows } from '../plan/rows.ts';
import type { Page } from './page.ts';
import { productTable } from './product-table.ts';
import { dayRange } from './time-text.ts';
import { component, section, type Block, type Section } from './view.ts';

type Href = string | undefined;

export interface HolderTableProps {
  heading: string;
  hasTimes: boolean;
  rows: {
    href: Href;
    name: string;
    description: string;
    note: string;
    count: string;
    span: string;
    size: string;
  }[];
}

export interface GalleryProps {
  images: { href: string; src: string; title: string }[];
}

export interface SubjectTableProps {
  rows: { href: string; name: string; lid: string; count: string }[];
}

export interface FindingTableProps {
  rows: { href: Href; place: string; message: string }[];
}

export interface ListAllProps {
  shown: string;
  count: string;
  href: string;
}

export interface PagerProps {
  range: string;
  previous: Href;
  next: Href;
  /** The present page has no address. */
  pages: { number: number; href: Href }[];
}

export interface MembersProps {
  /** The LIDVID of the bundle or collection. */
  of: string;
  /** The attributes that its table shows, as a query names them. */
  columns: string | undefined;
}

const holderTable = component<HolderTableProps>('components/HolderTable');
const gallery = component<GalleryProps>('components/Gallery');
const subjectTable = component<SubjectTableProps>('components/SubjectTable');
const findingTable = component<FindingTableProps>('components/FindingTable');
const listAll = component<ListAllProps>('components/ListAll');
const pagerBlock = component<PagerProps>('components/Pager');
const membersBlock = component<MembersProps>('components/Members');

const hrefOf = (page: Page, address: string): Href => (address ? page.href(address) : undefined);

function holders(page: Page, heading: string, rows: HolderRow[]): Block {
  return holderTable({
    heading,
    hasTimes: rows.some(({ extent }) => extent?.start),
    rows: rows.map(({ page: address, title, id = '', description = '', note = '', extent }) => ({
      href: hrefOf(page, address),
      name: title || id,
      description,
      note,
      count: extent ? formatCount(extent.count) : '',
      span: extent ? dayRange(extent) : '',
      size: extent?.count ? formatBytes(extent.bytes) : '',
    })),
  });
}

function rowsBlock(page: Page, list: Rows, count: number): Block {
  switch (list.layout) {
    case 'products':
      return productTable(page, list.rows, list.columns ?? [], list.rows.length === count);
    case 'holders':
      return holders(page, list.heading, list.rows);
    case 'gallery':
      return gallery({
        images: list.rows.map((row) => ({
          href: page.href(row.page),
          src: page.href(row.thumbnail),
          title: row.title,
        })),
      });
    case 'subjects':
      return subjectTable({
        rows: list.rows.map((row) => ({
          ...row,
          href: page.href(row.page),
          count: formatCount(row.count),
        })),
      });
    case 'findings':
      return findingTable({
        rows: list.rows.map((row) => ({ ...row, href: hrefOf(page, row.page) })),
      });
  }
}

/** The first rows of a list, and the way to the rest. */
export function listStart(page: Page, list: ListStart): Block[] {
  const { rows, count, more } = list;
  const blocks = rows.length > 0 ? [rowsBlock(page, list, count)] : [];
  if (!more) return blocks;
  const shown = rows.length > 0 ? formatCount(rows.length) : '';
  return [...blocks, listAll({ shown, count: formatCount(count), href: page.href(more) })];
}

export function foldersSection(page: Page, folders: Folders | undefined): Section | undefined {
  return folders && section('folders', folders.heading, listStart(page, folders.list));
}

/** A list of members, which a script can filter and sort in place. */
export function filterable(of: string, list: Rows, blocks: Block[]): Block {
  const names = list.layout === 'products' ? list.columns?.map(({ name }) => name) : undefined;
  return membersBlock({ of, columns: names?.join(',') || undefined }, blocks);
}

/** The ends, the neighbours and steps of ten and a hundred: any page is a few links away. */
function pager(page: Page, list: ListInput): Block {
  const { page: at, pages, directory, firstRow, shown, count } = list;
  const steps = [-1000, -100, -10, -2, -1, 0, 1, 2, 10, 100, 1000].map((step) => at + step);
  const numbers = new Set([1, ...steps.filter((n) => n > 1 && n < pages), pages]);
  const href = (number: number): Href =>
    number < 1 || number > pages || number === at
      ? undefined
      : page.href(listAddress(page.site, directory, number));
  return pagerBlock({
    range: `${formatCount(firstRow + 1)} to ${formatCount(firstRow + shown.rows.length)} of ${formatCount(count)}`,
    previous: href(at - 1),
    next: href(at + 1),
    pages: pages > 1 ? [...numbers].map((number) => ({ number, href: href(number) })) : [],
  });
}

export function listPageBlocks(page: Page, list: ListInput): Block[] {
  const blocks = [rowsBlock(page, list.shown, list.count), pager(page, list)];
  return list.membersOf ? [filterable(list.membersOf, list.shown, blocks)] : blocks;
}
