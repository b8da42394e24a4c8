import { csvRow } from '../../exports/csv.ts';
import type { ProductRow, Searcher } from '../engine/searcher.ts';
import { cellText, splitByEntry, type ChosenColumn } from './chosen-columns.ts';

/** Enough that each file of rows is loaded few times, and few enough to hold in memory. */
const ROWS_AT_ONCE = 100_000;

export async function* rowsOf(
  searcher: Searcher,
  products: readonly number[],
): AsyncGenerator<{ product: number; row: ProductRow }[]> {
  for (let first = 0; first < products.length; first += ROWS_AT_ONCE) {
    const part = products.slice(first, first + ROWS_AT_ONCE);
    const rows = await searcher.rows(part);
    yield rows.map((row, i) => ({ product: part[i] ?? 0, row }));
  }
}

/** What every table of hits starts with. */
export const OWN_COLUMNS: Record<string, (row: ProductRow) => string> = {
  lid: (row) => row.lid,
  vid: (row) => row.vid,
  title: (row) => row.title,
  class: (row) => row.className,
  start: (row) => row.start,
  stop: (row) => row.stop,
  label: (row) => row.label,
  files: (row) => row.files.join('; '),
  page: (row) => row.page,
};

/** An attribute that is called `title`, say, must not be taken for the product's own. */
export const headingOf = ({ name }: ChosenColumn): string =>
  Object.hasOwn(OWN_COLUMNS, name.toLowerCase()) ? `${name}.attribute` : name;

/** The unit has a column of its own, so that the numbers read as numbers. */
export const unitHeadingOf = (column: ChosenColumn): string => `${headingOf(column)}.unit`;

export const unitCell = ({ values, unit }: ChosenColumn, product: number): string =>
  values.get(product)?.some((value) => value.unit === unit) ? unit : '';

/** The lines of a CSV file, some at a time. */
export async function* csvLines(
  searcher: Searcher,
  products: readonly number[],
  chosen: ChosenColumn[],
): AsyncGenerator<string[]> {
  const columns = chosen.flatMap(splitByEntry);
  const headings = columns.flatMap((column) =>
    column.unit ? [headingOf(column), unitHeadingOf(column)] : headingOf(column),
  );
  yield [csvRow([...Object.keys(OWN_COLUMNS), ...headings])];
  for await (const rows of rowsOf(searcher, products)) {
    yield rows.map(({ product, row }) => {
      const cells = columns.flatMap((column) => {
        const text = cellText(column, product, column.unit);
        return column.unit ? [text, unitCell(column, product)] : text;
      });
      return csvRow([...Object.values(OWN_COLUMNS).map((cell) => cell(row)), ...cells]);
    });
  }
}
