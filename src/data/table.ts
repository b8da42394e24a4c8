import { value, type Element } from '../pds4/element.ts';
import { DataError } from './data-error.ts';
import { fault } from './description.ts';
import type { Field } from './fields.ts';
import { whileOpen, type OpenBytes } from './byte-window.ts';
import { readRecords, unreadableMessage, type TableRecord } from './records.ts';
import { tableLayout } from './table-layout.ts';
import { bounds, type Cell, type Range, type Value } from './values.ts';

const MOST_ROW_VALUES = 10_000_000;

export interface TableField {
  name: string;
  dataType: string;
  unit: string;
  description: string;
  /** The repetitions of the groups around it, outermost first. Empty outside any group. */
  shape: readonly number[];
}

/** One entry a field. A field in a group gives a flat array, last index fastest. */
export type Row<T = Value> = (T | T[])[];

export interface Table {
  kind: 'table';
  format: 'character' | 'binary' | 'delimited';
  records: number;
  fields: TableField[];
  /** Throws a `DataError` at text that is not of its field's type. */
  rows(range?: Range): Generator<Row>;
  /** The same for one field, by name or by index in `fields`. */
  column(field: string | number, range?: Range): Generator<Value | Value[]>;
  /** Rows with stored values and the names of constants. Unreadable text is marked, not thrown. */
  cells(range?: Range): Generator<Row<Cell>>;
}

function* countUp(from: number, to: number): Generator<number> {
  for (let row = from; row < to; row++) yield row;
}

type Read<T> = (record: TableRecord, field: Field, nth: number) => T;

const readCell: Read<Cell> = (record, field, nth) => record.cell(field, nth);
const readValue: Read<Value> = (record, field, nth) => {
  const cell = record.cell(field, nth);
  if (!cell.unreadable) return cell.value;
  throw new DataError(unreadableMessage(field, record.row, cell), field.element.line);
};

/** The table that `element` describes, in the bytes that `open` gives. Reads nothing until asked. */
export function tableIn(open: OpenBytes, element: Element): Table {
  const layout = tableLayout(element);

  function* select<T>(fields: Field[], range: Range, read: Read<T>): Generator<Row<T>> {
    if (fields.reduce((sum, field) => sum + field.count, 0) > MOST_ROW_VALUES) {
      const advice = 'Read its smaller fields one at a time.';
      fault(element, `has more than ${MOST_ROW_VALUES} values in a row`, advice);
    }
    const rows = countUp(...bounds(range, layout.records));
    for (const record of whileOpen(open, (bytes) => readRecords(layout, bytes, rows))) {
      yield fields.map((field) =>
        field.shape.length === 0
          ? read(record, field, 0)
          : Array.from({ length: field.count }, (_, nth) => read(record, field, nth)),
      );
    }
  }

  return {
    kind: 'table',
    format: layout.format,
    records: layout.records,
    fields: layout.fields.map(({ name, scalar, shape, element: field }) => ({
      name,
      dataType: scalar.dataType,
      unit: scalar.unit,
      description: value(field, 'description'),
      shape,
    })),
    rows: (range = {}) => select(layout.fields, range, readValue),
    cells: (range = {}) => select(layout.fields, range, readCell),
    *column(which, range = {}) {
      const field = layout.fields.find(({ name }, index) => which === name || which === index);
      if (!field) throw new RangeError(`The table has no field ${JSON.stringify(which)}`);
      for (const row of select([field], range, readValue)) yield* row;
    },
  };
}
