import type { Field } from '../../data/fields.ts';
import { indicesOf } from '../../data/strides.ts';
import { html, type Markup } from '../../markup/html.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { child } from '../../pds4/element.ts';

/** A table with no more columns than this is shown at its full width. */
export const NARROW = 64;
const MOST_COLUMNS = 250;
const FIRST_REPETITIONS = 4;
/** Wrapped to the width of its values, a longer name would make the heading very tall. */
const LONG_NAME = 24;

export interface Column {
  field: Field;
  nth: number;
}

/** A bit string that is split into bit fields says nothing that they do not. */
function isShown({ scalar, element }: Field): boolean {
  const packed = scalar.type.storage === 'bits' && child(element, 'Packed_Data_Fields');
  return !packed || !child(packed, 'Field_Bit');
}

/** The columns of a preview, and a sentence on those left out. */
export function chooseColumns(all: Field[]): { columns: Column[]; omitted: string } {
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
    omitted: ` ${formatCount(columns.length)} of ${counted(total, 'column')}${rule}.`,
  };
}

export function columnHeading({ field, nth }: Column): Markup {
  const { name, shape, scalar } = field;
  const index =
    shape.length > 0 &&
    ` [${indicesOf(nth, shape)
      .map((i) => i + 1)
      .join(',')}]`;
  const style = [scalar.type.kind === 'string' && 'text', name.length > LONG_NAME && 'long'];
  const classes = style.filter(Boolean).join(' ');
  return html`<th scope="col"${classes && html` class="${classes}"`}>${name || 'Unnamed'}${index}${scalar.unit && html` <span class="unit">${scalar.unit}</span>`}</th>`;
}
