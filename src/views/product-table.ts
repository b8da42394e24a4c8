import { lastField, parseIdentifier } from '../pds4/identifiers.ts';
import type { Column, ProductRow } from '../plan/rows.ts';
import { plainName } from '../vocabulary/plain-words.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import type { Page } from './page.ts';
import { toSecond } from './time-text.ts';
import { component, type Block } from './view.ts';

export interface ProductTableProps {
  /** What every row has in common, said once. */
  caption: string;
  /** Those after the first. */
  headings: string[];
  rows: {
    href: string | undefined;
    name: string;
    /** As much of its identifier as tells it from the other rows, unless the name does. */
    id: string;
    description: string | undefined;
    cells: string[];
  }[];
}

const tableBlock = component<ProductTableProps>('components/ProductTable');

const LONG_OPENING = 30;

const differ = (values: unknown[]): boolean => values.some((value) => value !== values[0]);

/** The fields of a LID that the rows do not share, and its version where that tells them apart. */
function shortIds(rows: ProductRow[]): (row: ProductRow) => string {
  const ids = rows.map(({ id }) => parseIdentifier(id));
  const showsVersion = rows.length === 1 || differ(ids.map(({ vid }) => vid));
  let shared = ids[0]?.lid.replace(/[^:]*$/, '') ?? '';
  for (const { lid } of ids) while (!lid.startsWith(shared)) shared = shared.replace(/[^:]*:$/, '');
  return ({ id }) => (showsVersion ? id : parseIdentifier(id).lid).slice(shared.length);
}

/** The words that all the titles start with, if they are enough to hide what follows. */
function commonOpening(titles: string[]): string {
  let shared = titles.length > 1 ? (titles[0] ?? '') : '';
  for (const title of titles) {
    while (shared && (!title.startsWith(shared) || title === shared || !/[\s:]$/.test(shared)))
      shared = shared.slice(0, -1);
  }
  return shared.length >= LONG_OPENING ? shared : '';
}

const columnHeading = ({ term, entries, unit }: Column): string =>
  [plainName(term), ...entries].join(', ') + (unit && ` (${unit})`);

/** A table with the columns that tell its rows apart. `isWhole` is false for a part of a list. */
export function productTable(
  page: Page,
  rows: ProductRow[],
  columns: Column[],
  isWhole: boolean,
): Block {
  const present = rows.filter(({ title, id }) => title && id);
  const titles = present.map(({ title }) => title);
  const sharesTitle = present.length > 1 && !differ(titles);
  const titleStart = sharesTitle ? '' : commonOpening(titles);
  const shortId = shortIds(present);
  const kindOf = (row: ProductRow): string => (row.class ? describeClass(row.class).name : '');
  const startOf = (row: ProductRow): string => toSecond(row.start ?? '');
  const sharedTime =
    isWhole &&
    present.length > 1 &&
    !differ(present.map(startOf)) &&
    startOf(present[0] as ProductRow);

  const shown: { heading: string; cellOf: (row: ProductRow) => string }[] = [];
  if (present.length === 1 || differ(present.map(kindOf)))
    shown.push({ heading: 'Class', cellOf: kindOf });
  if (!sharedTime && present.some(startOf)) shown.push({ heading: 'Start (UTC)', cellOf: startOf });
  columns.forEach((column, at) =>
    shown.push({ heading: columnHeading(column), cellOf: (row) => row.values?.[at] ?? '' }),
  );
  if (rows.some(({ note }) => note))
    shown.push({ heading: 'Note', cellOf: (row) => row.note ?? '' });

  function names(row: ProductRow): { name: string; id: string } {
    if (!row.title || !row.id) return { name: row.title || row.id, id: '' };
    const id = shortId(row);
    if (sharesTitle) return { name: id, id: '' };
    const isSaid = id === lastField(id) && row.title.toLowerCase().includes(id.toLowerCase());
    return { name: row.title.slice(titleStart.length), id: isSaid ? '' : id };
  }
  return tableBlock({
    caption: [
      sharesTitle && `Each has the title “${titles[0]}”.`,
      titleStart && `Each title starts with “${titleStart.trim()}”.`,
      sharedTime && `Each starts at ${sharedTime} UTC.`,
    ]
      .filter(Boolean)
      .join(' '),
    headings: shown.map(({ heading }) => heading),
    rows: rows.map((row) => ({
      href: row.page ? page.href(row.page) : undefined,
      ...names(row),
      description: row.description,
      cells: shown.map(({ cellOf }) => cellOf(row)),
    })),
  });
}
