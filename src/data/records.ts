import { textAt } from '../pds4/encoding.ts';
import { byteDecoder, textDecoder, type ByteDecoder } from './decoder.ts';
import { DelimitedLines, LONGEST_RECORD } from './delimited-lines.ts';
import { fault, requireBytes } from './description.ts';
import type { Field } from './fields.ts';
import type { ByteWindow } from './byte-window.ts';
import { LF } from './line-format.ts';
import { refuseOffset } from './record-start.ts';
import { splitRecord } from './split-record.ts';
import { distanceOf } from './strides.ts';
import type { DelimitedLayout, FixedLayout, TableLayout } from './table-layout.ts';
import type { Cell } from './values.ts';

/** One record. Values are decoded on request, so a record may be larger than memory. */
export interface TableRecord {
  /** From 0. */
  row: number;
  /** The nth value of a field. */
  cell(field: Field, nth: number): Cell;
}

const byteDecoders = new WeakMap<Field, ByteDecoder>();
const textDecoders = new WeakMap<Field, (text: string) => Cell>();

/** Whether the first line is short by just what lies before the offset. */
export function startsInsideRecord(layout: FixedLayout, bytes: ByteWindow): boolean {
  const { offset, recordLength } = layout;
  const firstEnd = offset + bytes.slice(offset, recordLength).indexOf(LF) + 1;
  if (offset === 0 || firstEnd === offset || firstEnd === offset + recordLength) return false;
  const isAfterLineEnd = bytes.slice(offset - 1, 1)[0] === LF;
  return !isAfterLineEnd && bytes.slice(firstEnd, recordLength).indexOf(LF) === recordLength - 1;
}

/** A line end inside a character record means that every later value would be misread. */
function requireAlignment(layout: FixedLayout, bytes: ByteWindow, row: number): void {
  const { element, offset, recordLength } = layout;
  if (layout.format !== 'character' || recordLength > LONGEST_RECORD) return;
  const position = offset + row * recordLength;
  const length = Math.min(recordLength, bytes.size - position);
  const at = bytes.load(position, length);
  if (length === recordLength && bytes.buffer[at + length - 1] === LF) return;
  const feed = bytes.buffer.subarray(at, at + length).indexOf(LF);
  if (feed === -1) return;
  if (startsInsideRecord(layout, bytes)) refuseOffset(layout, bytes);
  fault(
    element,
    `has a line end at byte ${feed + 1} of record ${row + 1}, but record_length is ${recordLength}`,
    "Correct offset or record_length, or restore the file's line ends.",
  );
}

/** One record of a character or binary table. Throws a `DataError` if its line end is misplaced. */
export function fixedRecord(layout: FixedLayout, bytes: ByteWindow, row: number): TableRecord {
  requireAlignment(layout, bytes, row);
  const position = layout.offset + row * layout.recordLength;
  const cell = (field: Field, nth: number): Cell => {
    let decode = byteDecoders.get(field);
    if (!decode) {
      decode = byteDecoder(field.scalar, field.length, field.bits);
      byteDecoders.set(field, decode);
    }
    return decode(bytes, position + field.start + distanceOf(nth, field.shape, field.strides));
  };
  return { row, cell };
}

/** The current line as a record, or its number of values if that is not the label's. */
export function delimitedRecord(
  { columns, delimiter }: DelimitedLayout,
  lines: DelimitedLines,
  row: number,
): TableRecord | number {
  const texts = splitRecord(textAt(lines.chunk, lines.from, lines.to), delimiter);
  while (texts.length > columns && texts.at(-1)?.trim() === '') texts.pop();
  if (texts.length !== columns) return texts.length;
  const cell = (field: Field, nth: number): Cell => {
    let decode = textDecoders.get(field);
    if (!decode) {
      decode = textDecoder(field.scalar);
      textDecoders.set(field, decode);
    }
    return decode((texts[field.start + distanceOf(nth, field.shape, field.strides)] ?? '').trim());
  };
  return { row, cell };
}

/** Where reading a delimited table can resume: the next record after `position` is number `row`. */
export interface Bookmark {
  row: number;
  position: number;
}

/** Moves to the line of the record with this number, which must be the next record. */
function advance(layout: DelimitedLayout, lines: DelimitedLines, row: number): void {
  const { element, records } = layout;
  do {
    const found = lines.next();
    if (found === 'long') {
      const problem = `has no line end within ${LONGEST_RECORD} bytes in record ${row + 1}`;
      fault(element, problem, 'Check offset and record_delimiter.');
    } else if (found === 'end') {
      const problem = `has ${records} records by its label, but the file ends after ${row}`;
      fault(element, problem, 'Fetch the whole file, or correct records.');
    }
  } while (!lines.isRecord);
}

function* delimitedRecords(
  layout: DelimitedLayout,
  bytes: ByteWindow,
  rows: Iterable<number>,
): Generator<TableRecord> {
  const { element, columns } = layout;
  const lines = new DelimitedLines(layout, bytes);
  let passed = 0;
  for (const row of rows) {
    for (; passed <= row; passed++) advance(layout, lines, passed);
    const record = delimitedRecord(layout, lines, row);
    yield typeof record !== 'number'
      ? record
      : fault(
          element,
          `has ${columns} values a record by its label, but record ${row + 1} has ${record}`,
          'Check offset, field_delimiter and the fields against the file.',
        );
  }
}

/** The records with these numbers, which must ascend. Throws a `DataError`. */
export function* readRecords(
  layout: TableLayout,
  bytes: ByteWindow,
  rows: Iterable<number>,
): Generator<TableRecord> {
  requireBytes(layout, bytes.size);
  if (layout.format === 'delimited') yield* delimitedRecords(layout, bytes, rows);
  else for (const row of rows) yield fixedRecord(layout, bytes, row);
}

export function unreadableMessage(field: Field, row: number, { text = '' }: Cell): string {
  return (
    `Field "${field.name}" holds "${text.slice(0, 40)}" in record ${row + 1}, which is not ` +
    `${field.scalar.dataType}. Correct the value or the label, or declare it a special constant.`
  );
}
