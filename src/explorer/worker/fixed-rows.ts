import type { ByteWindow } from '../../data/byte-window.ts';
import { DataError } from '../../data/data-error.ts';
import { fixedRecord, type TableRecord } from '../../data/records.ts';
import { distanceOf } from '../../data/strides.ts';
import type { FixedLayout } from '../../data/table-layout.ts';
import { countPassing } from '../bisect.ts';
import type { Column } from '../../previews/tables/columns.ts';
import type { DataFile } from './data-file.ts';
import type { RowReader } from './rows.ts';
import { readScattered } from './scattered.ts';

/** The bytes of a record that these columns need. A line of an image may take megabytes. */
function partNeeded(layout: FixedLayout, columns: Column[]): { from: number; to: number } {
  // A character record is checked for a line end in the wrong place.
  if (layout.format === 'character') return { from: 0, to: layout.recordLength };
  let [from, to] = [layout.recordLength - 1, 0];
  for (const { field, nth } of columns) {
    const start = field.start + distanceOf(nth, field.shape, field.strides);
    from = Math.min(from, start);
    to = Math.max(to, start + field.length);
  }
  return { from, to: Math.max(to, from + 1) };
}

function recordOrFault(layout: FixedLayout, bytes: ByteWindow, row: number): TableRecord | string {
  try {
    return fixedRecord(layout, bytes, row);
  } catch (error) {
    if (error instanceof DataError) return error.message;
    // To name the cause the reader looks at the table's first records, which may not be at hand.
    if (error instanceof RangeError) return 'This record has a line end in the wrong place.';
    throw error;
  }
}

/** The rows of a character or binary table, whose places follow from their numbers. */
export function fixedRows(layout: FixedLayout, file: DataFile): RowReader {
  const { offset, length, records, recordLength } = layout;
  const wholeRecords = Math.max(0, Math.floor((file.size - offset) / recordLength));
  const present = offset + length <= file.size ? records : wholeRecords;
  return {
    present,
    read(rows, columns, task, visit) {
      const part = partNeeded(layout, columns);
      const items = {
        count: countPassing(rows.count, (index) => rows.at(index) < present),
        length: part.to - part.from,
        startOf: (index: number) => offset + rows.at(index) * recordLength + part.from,
      };
      return readScattered(file, items, task, (bytes, from, to) => {
        for (let index = from; index < to; index++) {
          const row = rows.at(index);
          visit(recordOrFault(layout, bytes, row), row);
        }
      });
    },
  };
}
