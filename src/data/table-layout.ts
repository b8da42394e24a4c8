import { numberValue, oncePerElement, value, type Element } from '../pds4/element.ts';
import { fault, recordOf, wholeNumber, type Extent } from './description.ts';
import { addDelimited, fixedFields, type Field } from './fields.ts';
import { distanceOf } from './strides.ts';

interface AnyTable extends Extent {
  records: number;
  fields: Field[];
}

export interface FixedLayout extends AnyTable {
  format: 'character' | 'binary';
  recordLength: number;
}

export interface DelimitedLayout extends AnyTable {
  format: 'delimited';
  columns: number;
  delimiter: string;
  /** The label says that records end in CR LF, so a lone CR or LF is part of a value. */
  crlf: boolean;
}

export type TableLayout = FixedLayout | DelimitedLayout;

const DELIMITERS = new Map([
  ['comma', ','],
  ['horizontaltab', '\t'],
  ['semicolon', ';'],
  ['verticalbar', '|'],
]);

/** Model versions differ in the case and punctuation of these names. */
const letters = (text: string): string => text.toLowerCase().replace(/[^a-z]/g, '');

/** The characters that end each record by the label, if it says. */
export function recordDelimiter(table: Element): '\r\n' | '\n' | undefined {
  const name = letters(value(table, 'record_delimiter'));
  if (name === 'carriagereturnlinefeed') return '\r\n';
  return name === 'linefeed' ? '\n' : undefined;
}

// Sibling labels that differ in their count of records still share the description of one.
const delimitedRecordOf = oncePerElement((record) => {
  const fields: Field[] = [];
  const columns = addDelimited(record, fields);
  return { fields, columns };
});

function delimitedLayout(element: Element, record: Element, offset: number): DelimitedLayout {
  const records = wholeNumber(element, 'records', 0);
  const written = value(element, 'field_delimiter');
  const delimiter =
    DELIMITERS.get(letters(written)) ??
    fault(
      element,
      `has field_delimiter "${written}"`,
      'Use Comma, Horizontal Tab, Semicolon or Vertical Bar.',
    );
  const crlf = recordDelimiter(element) === '\r\n';
  const { fields, columns } = delimitedRecordOf(record);
  // Even an empty value has a delimiter after it, unless it is the last.
  const fewest = records * columns - 1;
  // Labels often give the whole file's length, and a copy may have lost each carriage return.
  const stated = (numberValue(element, 'object_length') ?? 0) - offset - (crlf ? records : 0);
  const length = Math.max(fewest, stated);
  const format = 'delimited';
  return { format, element, offset, length, records, fields, columns, delimiter, crlf };
}

/** The position in a record just after a field's last value. */
export const endOf = ({ start, count, shape, strides, length }: Field): number =>
  start + distanceOf(count - 1, shape, strides) + length;

const fixedRecordOf = oncePerElement((record) => {
  const recordLength = wholeNumber(record, 'record_length', 1);
  const fields = fixedFields(record, recordLength);
  const used = fields.reduce((end, field) => Math.max(end, endOf(field)), 0);
  return { recordLength, fields, used };
});

function fixedLayout(element: Element, record: Element, offset: number): FixedLayout {
  const records = wholeNumber(element, 'records', 0);
  const { recordLength, fields, used } = fixedRecordOf(record);
  const format = record.name === 'Record_Binary' ? 'binary' : 'character';
  // Many files leave out the last record's line end, which holds no value.
  const lineEnd = format === 'character' && records > 0 ? Math.min(2, recordLength - used) : 0;
  const length = records * recordLength - lineEnd;
  return { format, element, offset, length, records, fields, recordLength };
}

/** Works out where every value lies, without reading the file. Throws a `DataError`. */
export const tableLayout = oncePerElement((element): TableLayout => {
  const record = recordOf(element) ?? fault(element, 'does not describe its records');
  const offset = wholeNumber(element, 'offset', 0);
  const describe = record.name === 'Record_Delimited' ? delimitedLayout : fixedLayout;
  const layout = describe(element, record, offset);
  return layout.fields.length > 0 ? layout : fault(element, 'has no fields');
});
