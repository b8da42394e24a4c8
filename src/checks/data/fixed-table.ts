import { CR, LF } from '../../data/line-format.ts';
import { refuseOffset } from '../../data/record-start.ts';
import { startsInsideRecord } from '../../data/records.ts';
import { LONGEST_RECORD } from '../../data/delimited-lines.ts';
import { distanceOf } from '../../data/strides.ts';
import { endOf, recordDelimiter, type FixedLayout } from '../../data/table-layout.ts';
import type { Faults } from './faults.ts';
import { byteCheck } from './field-values.ts';
import { lineEndCheck } from './line-ends.ts';
import type { Reading } from './reading.ts';
import { reportBytesBeyond, reportRowsBeyond, surplusBytes } from './surplus.ts';

/** Checks the end of a character record, and tells whether the records after it can be found. */
function alignmentCheck(layout: FixedLayout, { bytes, faults }: Reading): (row: number) => boolean {
  const { element, offset, recordLength } = layout;
  const checkLineEnd = lineEndCheck(element, faults);
  return (row) => {
    const start = offset + row * recordLength;
    const end = start + recordLength;
    if (end <= bytes.size && recordLength >= 2) {
      // The whole record is brought in, because its values are read next.
      const length = recordLength <= LONGEST_RECORD ? recordLength : 2;
      const at = bytes.load(end - length, length) + length;
      if (bytes.buffer[at - 1] === LF) {
        checkLineEnd(bytes.buffer[at - 2] === CR ? '\r\n' : '\n', row);
        return true;
      }
    }
    const line = bytes.slice(start, Math.min(2 * recordLength, LONGEST_RECORD)).indexOf(LF) + 1;
    // A line of twice the length is two records, the first of which has lost its line end.
    if (line === 0 || line === 2 * recordLength) {
      checkLineEnd(bytes.slice(end - 1, 1)[0] === CR ? '\r' : '', row);
      return true;
    }
    if (row === 0 && startsInsideRecord(layout, bytes)) refuseOffset(layout, bytes);
    faults.add(
      'record-length',
      element.line,
      () =>
        `record ${row + 1} has ${line} bytes with its line end, but record_length is ${recordLength}, so no later record can be checked. Correct offset or record_length, or restore the file.`,
    );
    return false;
  };
}

function checkLineEndRoom({ element, fields, recordLength }: FixedLayout, faults: Faults): void {
  const room = recordLength - (recordDelimiter(element)?.length ?? 0);
  for (const field of fields) {
    if (endOf(field) <= room) continue;
    const advice = 'Correct field_length, or count the line end in record_length.';
    faults.add(
      'record-length',
      field.element.line,
      () =>
        `field "${field.name}" ends at byte ${endOf(field)}, which leaves no room for the line end in a record of ${recordLength} bytes. ${advice}`,
    );
  }
}

function checkSurplus(layout: FixedLayout, reading: Reading): number {
  const { element, offset, records, recordLength } = layout;
  const from = offset + records * recordLength;
  const surplus = surplusBytes(reading, from, recordLength);
  if (surplus === 0) return 0;
  const isText = layout.format === 'character';
  // The last line of a text file may lack its line end.
  const rows = Math.floor((surplus + (isText ? Math.min(2, recordLength - 1) : 0)) / recordLength);
  const nextEnd = reading.bytes.slice(from + recordLength - 1, 1)[0] ?? LF;
  const areRows = rows > 0 && (isText ? nextEnd === LF : surplus % recordLength === 0);
  if (areRows) reportRowsBeyond(layout, rows, reading);
  else reportBytesBeyond(element, surplus, reading);
  return areRows ? rows : 0;
}

/** Checks a character or binary table, and gives the count of rows that follow the declared ones. */
export function checkFixedTable(layout: FixedLayout, reading: Reading): number {
  const { offset, records, recordLength } = layout;
  const { bytes, limits, faults, onProgress } = reading;
  const isAligned = layout.format === 'character' ? alignmentCheck(layout, reading) : undefined;
  if (isAligned) checkLineEndRoom(layout, faults);
  const checks = layout.fields.flatMap((field) => {
    const check = byteCheck(field, faults);
    return check ? [{ field, check }] : [];
  });
  const valuesEnd = checks.length > 0 ? offset + limits.values : offset;
  const readEnd = isAligned ? offset + limits.records : valuesEnd;

  for (
    let row = 0, start = offset;
    row < records && start < readEnd;
    row++, start += recordLength
  ) {
    if (isAligned && !isAligned(row)) return 0;
    if (row % 256 === 0) onProgress?.(start);
    if (start >= valuesEnd) continue;
    for (const { field, check } of checks) {
      for (let nth = 0; nth < field.count; nth++) {
        const position = start + field.start + distanceOf(nth, field.shape, field.strides);
        if (position >= valuesEnd) break;
        check(bytes, position, row, nth);
      }
    }
  }
  return checkSurplus(layout, reading);
}
