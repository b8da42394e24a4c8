import { arrayLayout, type ArrayLayout, type Axis } from '../data/array-layout.ts';
import { objectKind } from '../data/description.ts';
import type { Field } from '../data/fields.ts';
import { indicesOf } from '../data/strides.ts';
import { tableLayout, type FixedLayout, type TableLayout } from '../data/table-layout.ts';
import { formatCount } from '../markup/quantities.ts';
import type { Element } from '../pds4/element.ts';
import type { Column } from '../previews/tables/columns.ts';
import { fieldMeaning, holdsDates } from '../previews/tables/series.ts';
import { lastAtMost } from './bisect.ts';

/** An array's fastest long axis runs across the sheet, unless it is the only long one. */
function columnAxis({ axes }: ArrayLayout): Axis | undefined {
  const long = axes.filter(({ elements }) => elements > 1);
  return long.length > 1 ? long.at(-1) : undefined;
}

/** An array is stored exactly as a binary table of one repeated field would be. */
function asTable(array: ArrayLayout): FixedLayout {
  const { element, offset, length, scalar, elementBytes } = array;
  const across = columnAxis(array);
  const count = across?.elements ?? 1;
  const field: Field = {
    name: across ? across.name || 'Column' : 'Value',
    element,
    scalar,
    shape: across ? [count] : [],
    count,
    start: 0,
    strides: across ? [elementBytes] : [],
    length: elementBytes,
    bits: undefined,
  };
  const records = array.count / count;
  const recordLength = count * elementBytes;
  return { format: 'binary', element, offset, length, records, recordLength, fields: [field] };
}

/** A table or an array as rows and columns. The constructor throws a `DataError`. */
export class Sheet {
  readonly layout: TableLayout;
  readonly array: ArrayLayout | undefined;
  readonly columns: number;
  /** The first column of each field. A list of all columns could have millions of entries. */
  readonly firstColumns: number[] = [];
  /** The axes of an array that run down the sheet. */
  readonly rowAxes: Axis[];

  constructor(object: Element) {
    this.array = objectKind(object) === 'array' ? arrayLayout(object) : undefined;
    this.layout = this.array ? asTable(this.array) : tableLayout(object);
    let columns = 0;
    for (const { count } of this.layout.fields) {
      this.firstColumns.push(columns);
      columns += count;
    }
    this.columns = columns;
    const across = this.array && columnAxis(this.array);
    this.rowAxes = this.array?.axes.filter((axis) => axis !== across && axis.elements > 1) ?? [];
  }

  column(index: number): Column {
    const place = lastAtMost(this.firstColumns, index);
    const field = this.layout.fields[place];
    if (!field || index >= this.columns) throw new RangeError(`There is no column ${index + 1}.`);
    return { field, nth: index - (this.firstColumns[place] ?? 0) };
  }

  indexOf({ field, nth }: Column): number {
    return (this.firstColumns[this.layout.fields.indexOf(field)] ?? 0) + nth;
  }

  columnsFrom(first: number, count: number): Column[] {
    const length = Math.min(count, this.columns - first);
    return Array.from({ length }, (_, offset) => this.column(first + offset));
  }

  /** What the numbers beside the rows count. */
  get rowTitle(): string {
    return this.rowAxes.map(({ name }) => name || 'Index').join(' / ') || 'Row';
  }

  /** A row's number, or its index on each axis of an array, from 1. */
  rowName(row: number): string {
    const shape = this.rowAxes.map(({ elements }) => elements);
    const indices = shape.length > 1 ? indicesOf(row, shape) : [row];
    return indices.map((index) => formatCount(index + 1)).join(' / ');
  }
}

/** Tables migrated from PDS3 often declare their dates as plain strings. */
export function holdsTimes(field: Field): boolean {
  return (
    holdsDates(field) && (field.scalar.type.kind === 'time' || fieldMeaning(field).role === 'time')
  );
}

export const hasNumbers = (field: Field): boolean => !holdsDates(field) || holdsTimes(field);
