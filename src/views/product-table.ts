import { lastField, parseIdentifier } from '../pds4/identifiers.ts';
import type { Column, ProductRow } from '../plan/rows.ts';
import { plainName } from '../vocabulary/plain-words.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import type { Page } from './page.ts';
import { toSecond } from './time-text.ts';
import { component, type Block } from './view.ts';

interface Names {
  name: string;
  /** As much of its identifier as tells it from the other rows, unless the name does. */
  id: string;
}

export interface ProductTableProps {
  /** What every row has in common, said once. */
  caption: string;
  /** Those after the first. */
  headings: string[];
  rows: (Names & { href: string | undefined; remark: string; cells: string[] })[];
}

const tableBlock = component<ProductTableProps>('components/ProductTable');

const LONG_OPENING = 30;

function tally(values: string[]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  return counts;
}

/** The last field of a LID, or all from its bundle on where that is ambiguous, and a version that differs. */
function shortIds(rows: ProductRow[]): (row: ProductRow) => string {
  const ids = rows.map(({ id }) => parseIdentifier(id));
  const showsVersion = rows.length === 1 || ids.some(({ vid }) => vid !== ids[0]?.vid);
  const lidsByName = tally([...new Set(ids.map(({ lid }) => lid))].map(lastField));
  return ({ id }) => {
    const { lid, vid } = parseIdentifier(id);
    const name =
      lidsByName.get(lastField(lid)) === 1 ? lastField(lid) : lid.split(':').slice(3).join(':');
    return showsVersion && vid ? `${name}::${vid}` : name;
  };
}

/** The words that all the titles start with, if they are enough to hide what follows. */
function commonOpening(titles: string[]): string {
  let shared = titles.length > 1 ? (titles[0] ?? '') : '';
  const opens = (title: string): boolean =>
    title.startsWith(shared) && title !== shared && /[\s:]$/.test(shared);
  for (const title of titles) while (shared && !opens(title)) shared = shared.slice(0, -1);
  return shared.length >= LONG_OPENING ? shared : '';
}

/** What to call each row, and what is said once in place of each. */
function naming(
  rows: ProductRow[],
  isCrowded: boolean,
): { caption: string; namesOf(row: ProductRow): Names } {
  const titles = tally(rows.map(({ title }) => title));
  const shortId = shortIds(rows);
  if (rows.length > 1 && titles.size === 1)
    return {
      caption: `Each has the title “${rows[0]?.title}”.`,
      namesOf: (row) => ({ name: shortId(row), id: '' }),
    };
  const opening = commonOpening([...titles.keys()]);
  return {
    caption: opening && `Each title starts with “${opening.trim()}”.`,
    namesOf(row) {
      const id = shortId(row);
      const isNeedless =
        titles.get(row.title) === 1 &&
        (isCrowded || row.title.toLowerCase().includes(id.toLowerCase()));
      return { name: row.title.slice(opening.length), id: isNeedless ? '' : id };
    },
  };
}

const columnHeading = ({ term, entries, unit }: Column): string =>
  [plainName(term), ...entries].join(', ') + (unit && ` (${unit})`);

const isPresent = ({ title, id }: ProductRow): boolean => !!title && !!id;
const startOf = (row: ProductRow): string => toSecond(row.start ?? '');

/** A table with the columns that tell its rows apart. `isWhole` is false for a part of a list. */
export function productTable(
  page: Page,
  rows: ProductRow[],
  columns: Column[],
  isWhole: boolean,
): Block {
  const present = rows.filter(isPresent);
  const { caption, namesOf } = naming(present, columns.length > 1);
  const starts = [...new Set(present.map(startOf))];
  const sharedStart = isWhole && present.length > 1 && starts.length === 1 && starts[0];
  const hasStarts = !sharedStart && starts.some(Boolean);
  // Only a product of another class than most says which.
  const classes = [...tally(present.map((row) => row.class ?? ''))];
  const usualClass = classes.find(([, count]) => count > 1 && count > present.length / 2)?.[0];
  const kindOf = (row: ProductRow): string =>
    row.class && row.class !== usualClass ? describeClass(row.class).name : '';
  return tableBlock({
    caption: [caption, sharedStart && `Each starts at ${sharedStart} UTC.`]
      .filter(Boolean)
      .join(' '),
    headings: [...(hasStarts ? ['Start (UTC)'] : []), ...columns.map(columnHeading)],
    rows: rows.map((row) => {
      const { name, id } = isPresent(row) ? namesOf(row) : { name: row.title || row.id, id: '' };
      const values = row.values ?? columns.map(() => '');
      return {
        href: row.page ? page.href(row.page) : undefined,
        name,
        id,
        remark: [kindOf(row), row.note, row.description].filter(Boolean).join(' · '),
        cells: hasStarts ? [startOf(row), ...values] : values,
      };
    }),
  });
}
