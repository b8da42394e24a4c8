import { DelimitedLines, LONGEST_RECORD } from '../../data/delimited-lines.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import { delimitedRecord, readRecords, type TableRecord } from '../../data/records.ts';
import type { DelimitedLayout, TableLayout } from '../../data/table-layout.ts';
import { numberValue, type Element } from '../../pds4/element.ts';
import { spread } from '../spread.ts';

const MOST_RECORDS = 2000;
/** A delimited table up to this size is read through, so its row numbers are exact. */
const MOST_SCANNED_BYTES = 32_000_000;

export interface TableSample {
  records: Iterable<TableRecord>;
  /** Row numbers come from byte positions. */
  estimated: boolean;
}

/** Where a delimited table ends at the latest. */
function endOf({ element, offset }: DelimitedLayout, size: number, objects: Element[]): number {
  const length = numberValue(element, 'object_length');
  if (length) return Math.min(offset + length, size);
  const starts = objects.map((object) => numberValue(object, 'offset') ?? 0);
  return starts.reduce((end, start) => (start > offset && start < end ? start : end), size);
}

/** Jumps through a large delimited table, taking the first whole record after each jump. */
function* seekRecords(
  layout: DelimitedLayout,
  bytes: FileBytes,
  end: number,
): Generator<TableRecord> {
  const lines = new DelimitedLines(layout, bytes);
  const start = lines.position;
  lines.next();
  const reach = Math.min(4 * (lines.position - start) + 2048, LONGEST_RECORD);
  const jumps = Math.min(MOST_RECORDS, Math.ceil((2 * MOST_SCANNED_BYTES) / reach));
  bytes.readAhead = reach;
  let passed = -1;
  for (const distance of spread(Math.max(1, end - start - reach / 2), jumps)) {
    lines.position = start + Math.floor(distance);
    if (distance > 0 && lines.next(reach) !== 'line') continue;
    const position = lines.position;
    if (position <= passed || position >= end || lines.next(reach) !== 'line') continue;
    passed = position;
    const row = Math.round(((position - start) / (end - start)) * layout.records);
    const record = delimitedRecord(layout, lines, Math.min(row, layout.records - 1));
    if (typeof record !== 'number') yield record;
  }
}

/** Records from the whole length of a table. `objects` are all those in its file. */
export function sampleTable(
  layout: TableLayout,
  bytes: FileBytes,
  objects: Element[],
): TableSample {
  let most = MOST_RECORDS;
  if (layout.format === 'delimited') {
    const end = endOf(layout, bytes.size, objects);
    if (end - layout.offset > MOST_SCANNED_BYTES) {
      return { records: seekRecords(layout, bytes, end), estimated: true };
    }
  } else {
    if (layout.length > most * 8192) bytes.readAhead = 4096;
    // A character record is read whole, to check its line end.
    if (layout.format === 'character' && layout.recordLength <= LONGEST_RECORD) {
      most = Math.min(most, Math.ceil((8 * MOST_SCANNED_BYTES) / layout.recordLength));
    }
  }
  return { records: readRecords(layout, bytes, spread(layout.records, most)), estimated: false };
}
