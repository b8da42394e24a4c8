import type { Field } from '../../data/fields.ts';
import { indicesOf } from '../../data/strides.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { child } from '../../pds4/element.ts';
import { statesUnit } from '../format-value.ts';
import type { ColumnHeading } from '../model.ts';
import { oncePerList } from '../once.ts';

/** A table with no more columns than this is shown at its full width. */
export const NARROW = 64;
const MOST_COLUMNS = 250;
const FIRST_REPETITIONS = 4;

export interface Column {
  field: Field;
  nth: number;
}

/** A bit string that is split into bit fields says nothing that they do not. */
function isShown({ scalar, element }: Field): boolean {
  const packed = scalar.type.storage === 'bits' && child(element, 'Packed_Data_Fields');
  return !packed || !child(packed, 'Field_Bit');
}

function chooseColumns(all: Field[]): { columns: Column[]; omitted: string } {
  const fields = all.filter(isShown);
  const total = fields.reduce((sum, field) => sum + field.count, 0);
  const repetitions = total <= NARROW ? NARROW : FIRST_REPETITIONS;
  const columns: Column[] = [];
  for (const field of fields) {
    const count = Math.min(field.count, repetitions, MOST_COLUMNS - columns.length);
    for (let nth = 0; nth < count; nth++) columns.push({ field, nth });
  }
  if (columns.length === total) return { columns, omitted: '' };
  const repeats = fields.some((field) => field.count > repetitions);
  const rule = repeats ? `: repeated fields show their first ${repetitions} values` : '';
  return {
    columns,
    omitted: `${formatCount(columns.length)} of ${counted(total, 'column')}${rule}.`,
  };
}

/** A field's name, with the place of one of its repeated values: `Counts [2,1]`. */
export function columnName({ field, nth }: Column): string {
  const name = field.name || 'Unnamed';
  if (field.shape.length === 0) return name;
  const indices = indicesOf(nth, field.shape).map((index) => index + 1);
  return `${name} [${indices.join(',')}]`;
}

function columnHeading(column: Column): ColumnHeading {
  const { unit, type } = column.field.scalar;
  const name = columnName(column);
  return { name, unit: statesUnit(name, unit) ? '' : unit, isText: type.kind === 'string' };
}

/** The columns of a preview with their headings, and a sentence on those left out. */
export const shownColumns = oncePerList((fields: Field[]) => {
  const { columns, omitted } = chooseColumns(fields);
  return { columns, headings: columns.map(columnHeading), omitted };
});
