import { numberValue, value, type Element } from '../pds4/element.ts';
import { fault, recordOf, wholeNumber, type Extent } from './description.ts';
import { addDelimited, fixedFields, type Field } from './fields.ts';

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
  const crlf = letters(value(element, 'record_delimiter')) === 'carriagereturnlinefeed';
  const fields: Field[] = [];
  const columns = addDelimited(record, fields);
  // Even an empty value has a delimiter after it, unless it is the last.
  const length = Math.max(records * columns - 1, numberValue(element, 'object_length') ?? 0);
  const format = 'delimited';
  return { format, element, offset, length, records, fields, columns, delimiter, crlf };
}

function fixedLayout(element: Element, record: Element, offset: number): FixedLayout {
  const records = wholeNumber(element, 'records', 0);
  const recordLength = wholeNumber(record, 'record_length', 1);
  const format = record.name === 'Record_Binary' ? 'binary' : 'character';
  const fields = fixedFields(record, recordLength);
  return { format, element, offset, length: records * recordLength, records, fields, recordLength };
}

/** Works out where every value lies, without reading the file. Throws a `DataError`. */
export function tableLayout(element: Element): TableLayout {
  const record = recordOf(element) ?? fault(element, 'does not describe its records');
  const offset = wholeNumber(element, 'offset', 0);
  const describe = record.name === 'Record_Delimited' ? delimitedLayout : fixedLayout;
  const layout = describe(element, record, offset);
  return layout.fields.length > 0 ? layout : fault(element, 'has no fields');
}
