import type { TableRecord } from '../../data/records.ts';
import { CSV_START, csvRow } from '../../exports/csv.ts';
import { withUnit } from '../../previews/format-value.ts';
import { columnName, type Column } from '../../previews/tables/columns.ts';
import { valueText } from './cell-text.ts';

/** Lines go to the browser in parts of this many characters, which it may keep on disk. */
const PART = 2_000_000;
/** Browsers fail without a word when their store for such files is full. */
const MOST_CHARACTERS = 1_000_000_000;

/** A CSV file of some columns, built up in bounded memory. */
export class CsvFile {
  private readonly columns: Column[];
  private readonly parts: Blob[] = [];
  private pending: string;
  private length = 0;

  constructor(columns: Column[]) {
    this.columns = columns;
    const names = columns.map((column) => withUnit(columnName(column), column.field.scalar.unit));
    this.pending = CSV_START + csvRow(names);
  }

  /** A special constant is an empty cell. A record that cannot be read stops the file. */
  lineOf(record: TableRecord | string, row: number): string {
    if (typeof record === 'string') {
      throw new Error(`Row ${row + 1} cannot be saved, so choose rows without it. ${record}`);
    }
    const texts = this.columns.map(({ field, nth }) =>
      valueText(record.cell(field, nth), field.scalar),
    );
    // Readers of CSV skip blank lines, which would lose the row.
    return texts.length === 1 && texts[0] === '' ? '""\r\n' : csvRow(texts);
  }

  add(line: string): void {
    this.pending += line;
    this.length += line.length;
    if (this.length > MOST_CHARACTERS) {
      throw new Error('The CSV file would be larger than 1 GB. Choose fewer rows or columns.');
    }
    if (this.pending.length < PART) return;
    this.parts.push(new Blob([this.pending]));
    this.pending = '';
  }

  finish(): Blob {
    return new Blob([...this.parts, this.pending], { type: 'text/csv' });
  }
}
