import type { ByteWindow } from '../../data/byte-window.ts';
import type { Field } from '../../data/fields.ts';
import type { TableRecord } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { toNumber } from '../../data/values.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { child, numberValue } from '../../pds4/element.ts';
import { parseTime } from '../../pds4/times.ts';
import { MOST_COMPONENTS } from '../arrays/form.ts';
import { withUnit } from '../format-value.ts';
import { oncePerList } from '../once.ts';
import type { Quantity } from '../plots/scale.ts';
import { meaningOf, type Meaning } from '../roles.ts';
import type { SpectralBins } from '../spectral.ts';
import { columnName, type Column } from './columns.ts';
import type { TableSample } from './sample.ts';

/** A table, and what its plots draw on. */
export interface TableSource {
  layout: TableLayout;
  bytes: ByteWindow;
  /** At most this many records, spread over the table. */
  sample(wanted: number): TableSample;
  /** The product's title, whose words hint at what was measured. */
  title: string;
  bins: SpectralBins | undefined;
}

/** A column that a plot can use. */
export interface Candidate extends Column {
  meaning: Meaning;
}

/** A column with its values at the rows that were read. */
export interface Series extends Candidate {
  values: number[];
}

export interface Reading {
  series: Series[];
  rows: number[];
  /** Row numbers come from byte positions. */
  estimated: boolean;
}

/** To choose among columns, this many rows are read, or fewer if the columns are many. */
const SURVEY = { rows: 2000, cells: 50_000, columns: 250 };

export function fieldMeaning({ name, scalar, element }: Field): Meaning {
  const description = child(element, 'description')?.text.trim() ?? '';
  return meaningOf({ name, unit: scalar.unit, kind: scalar.type.kind, description });
}

function isPlottable({ scalar, element }: Field, { role }: Meaning): boolean {
  const { kind } = scalar.type;
  const isNumeric = kind === 'integer' || kind === 'real';
  return (isNumeric || role === 'time') && !child(element, 'Packed_Data_Fields');
}

/** The plain columns and the components of vectors that hold numbers or times. */
export const candidatesOf = oncePerList((fields: Field[]): Candidate[] => {
  const candidates: Candidate[] = [];
  for (const field of fields) {
    if (field.count > MOST_COMPONENTS || candidates.length >= SURVEY.columns) continue;
    const meaning = fieldMeaning(field);
    if (!isPlottable(field, meaning)) continue;
    for (let nth = 0; nth < field.count; nth++) candidates.push({ field, nth, meaning });
  }
  return candidates;
});

export function holdsDates({ scalar }: Field): boolean {
  return scalar.type.kind === 'time' || scalar.type.kind === 'string';
}

/** A value as a number: NaN if there is none, and milliseconds since 1970 for a date. */
export function numberAt(record: TableRecord, field: Field, nth: number): number {
  const { value } = record.cell(field, nth);
  if (typeof value !== 'string') return toNumber(value);
  // In a plain string, four digits alone need not be a year.
  const isVague = value.length <= 5 && field.scalar.type.kind === 'string';
  return isVague ? NaN : (parseTime(value)?.from ?? NaN);
}

/** Reads every row, unless the table is too large or fewer are `wanted`. */
export function readSeries(table: TableSource, columns: Candidate[], wanted = Infinity): Reading {
  const series = columns.map(({ field, nth, meaning }): Series => ({
    field,
    nth,
    meaning,
    values: [],
  }));
  const rows: number[] = [];
  const { records, estimated } = table.sample(wanted);
  for (const record of records) {
    rows.push(record.row);
    for (const { field, nth, values } of series) values.push(numberAt(record, field, nth));
  }
  return { series, rows, estimated };
}

/** Enough of each column to see how it behaves. */
export function survey(table: TableSource, columns: Candidate[]): Series[] {
  if (columns.length === 0) return [];
  const rows = Math.min(SURVEY.rows, Math.floor(SURVEY.cells / columns.length));
  return readSeries(table, columns, rows).series;
}

export function titleOf(column: Column): string {
  const name = columnName(column);
  return holdsDates(column.field) ? name : withUnit(name, column.field.scalar.unit);
}

export function quantityOf(series: Series): Quantity {
  const { role } = series.meaning;
  const kind = holdsDates(series.field)
    ? 'dates'
    : role === 'time' || role === 'calendar'
      ? 'clock'
      : role === 'channel' || role === 'counter'
        ? 'index'
        : undefined;
  return { title: titleOf(series), values: series.values, kind };
}

/** Which rows a plot is drawn from, for its caption. */
export function rowWords(read: number, { records, element }: TableLayout): string {
  const isCut = records !== numberValue(element, 'records');
  const all = counted(records, 'row') + (isCut ? ' that the file holds' : '');
  if (read === records) return `from all ${all}`;
  return `sampled at ${formatCount(read)} places across the ${all}`;
}
