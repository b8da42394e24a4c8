import { DelimitedLines, LONGEST_RECORD } from '../../data/delimited-lines.ts';
import { mention, recordOf } from '../../data/description.ts';
import { lineFormat } from '../../data/line-format.ts';
import { delimitedRecord } from '../../data/records.ts';
import type { DelimitedLayout } from '../../data/table-layout.ts';
import type { FindingCode } from '../../findings/finding.ts';
import { counted } from '../../markup/quantities.ts';
import { numberValue } from '../../pds4/element.ts';
import { recordCheck } from './delimited-record.ts';
import { lineEndCheck } from './line-ends.ts';
import type { Reading } from './reading.ts';
import { reportBytesBeyond, reportRowsBeyond, surplusBytes } from './surplus.ts';

/** Reads the declared records, and tells whether it reached the end of them. */
function checkRecords(layout: DelimitedLayout, lines: DelimitedLines, reading: Reading): boolean {
  const { element, offset, records } = layout;
  const { bytes, end, limits, faults, onProgress } = reading;
  const complain = (code: FindingCode, text: string): void =>
    faults.add(code, element.line, () => text);
  const longest = numberValue(recordOf(element), 'maximum_record_length') ?? Infinity;
  const checkLineEnd = lineEndCheck(element, faults);
  const checkValues = recordCheck(layout, faults);

  for (let row = 0; row < records;) {
    const start = lines.position;
    if (start - offset >= limits.records) return false;
    const found = start < end ? lines.next() : 'end';
    if (found === 'long') {
      const advice = 'Check offset and record_delimiter.';
      complain(
        'record-length',
        `record ${row + 1} has no line end within ${LONGEST_RECORD} bytes. ${advice}`,
      );
      return false;
    }
    if (found === 'end') {
      const ending = end < bytes.size ? 'the next object starts' : 'the file ends';
      complain(
        'record-count',
        `${mention(element)} has ${counted(records, 'record')} by its label, but ${ending} after ${row}. Fetch the whole file, or correct records.`,
      );
      return false;
    }
    if (!lines.isRecord) {
      if (lines.position < end) {
        complain('record-fields', `a blank line comes before record ${row + 1}. Remove it.`);
      }
      continue;
    }
    const length = Math.min(lines.position, bytes.size) - start;
    if (length > longest) {
      complain(
        'record-length',
        `record ${row + 1} has ${length} bytes with its line end, but maximum_record_length is ${longest}. Correct the label.`,
      );
    }
    checkLineEnd(lines.lineEnd, row);
    if (start - offset < limits.values) checkValues(lines, row);
    if (row % 256 === 0) onProgress?.(start);
    row++;
  }
  return true;
}

/** Compares where the last record ends with `object_length` and with the next object. */
function checkEnd({ element, offset }: DelimitedLayout, reached: number, reading: Reading): void {
  const { bytes, end, faults } = reading;
  const declared = numberValue(element, 'object_length');
  if (reached > end) {
    faults.add(
      'object-overlap',
      element.line,
      () =>
        `the records of ${mention(element)} run to offset ${reached}, but the next object starts at ${end}. Correct that offset, or restore the file.`,
    );
  } else if (declared !== undefined && offset + declared > bytes.size) {
    faults.add(
      'object-unreadable',
      element.line,
      () =>
        `${mention(element)} has offset ${offset} and object_length ${declared}, but the file has ${bytes.size} bytes. Its records take ${reached - offset}: correct object_length, or restore the file.`,
    );
  } else if (declared !== undefined && declared !== reached - offset) {
    faults.add(
      'object-length',
      element.line,
      () =>
        `the records of ${mention(element)} take ${reached - offset} bytes, but object_length is ${declared}. Correct records or object_length.`,
    );
  }
}

/** Counts the lines after the declared records, for as long as they could be records too. */
function countRowsBeyond(layout: DelimitedLayout, lines: DelimitedLines, reading: Reading): number {
  const start = lines.position;
  let rows = 0;
  while (lines.position < reading.end && lines.next() === 'line') {
    // A count that is cut short would mislead, so the rest is then given in bytes.
    if (lines.position - start > reading.limits.records) return 0;
    if (lines.to === lines.from) continue;
    if (typeof delimitedRecord(layout, lines, 0) === 'number') break;
    rows++;
  }
  return rows;
}

/** Checks a delimited table, and gives the count of rows that follow the declared ones. */
export function checkDelimitedTable(layout: DelimitedLayout, reading: Reading): number {
  const { element, offset } = layout;
  const { bytes, faults } = reading;
  const format = lineFormat(layout, bytes);
  if (offset > 0 && format.start !== offset) {
    faults.add(
      'object-offset',
      element.line,
      () =>
        `${mention(element)} has offset ${offset}, but its first record is at ${format.start}, and is read from there. Correct offset, or copy the file again as binary.`,
    );
  }
  const lines = new DelimitedLines(layout, bytes, format);
  if (!checkRecords(layout, lines, reading)) return 0;
  const reached = Math.min(lines.position, bytes.size);
  checkEnd(layout, reached, reading);
  const rows = countRowsBeyond(layout, lines, reading);
  const surplus = surplusBytes(reading, reached, Infinity);
  if (surplus === 0) return 0;
  if (rows > 0) reportRowsBeyond(layout, rows, reading);
  else reportBytesBeyond(element, surplus, reading);
  return rows;
}
