import { roomEnd } from '../../checks/layout/objects.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { DelimitedLines, LONGEST_RECORD } from '../../data/delimited-lines.ts';
import { delimitedRecord, readRecords, type TableRecord } from '../../data/records.ts';
import type { DelimitedLayout, TableLayout } from '../../data/table-layout.ts';
import { numberValue, type Element } from '../../pds4/element.ts';
import { spread } from '../spread.ts';

/** A table within both limits is read through, so that a plot misses no extreme. */
const MOST_SCANNED_RECORDS = 500_000;
const MOST_SCANNED_BYTES = 32_000_000;
const MOST_SAMPLED_RECORDS = 5000;

export interface TableSample {
  records: Iterable<TableRecord>;
  /** Row numbers come from byte positions. */
  estimated: boolean;
}

/** Where a delimited table ends at the latest. */
function endOf({ element, offset }: DelimitedLayout, size: number, objects: Element[]): number {
  const length = numberValue(element, 'object_length');
  if (length) return Math.min(offset + length, size);
  return roomEnd(offset, objects, size);
}

/** Jumps through a large delimited table, taking the first whole record after each jump. */
function* seekRecords(
  layout: DelimitedLayout,
  bytes: ByteWindow,
  end: number,
  most: number,
): Generator<TableRecord> {
  const lines = new DelimitedLines(layout, bytes);
  const start = lines.position;
  lines.next();
  const reach = Math.min(4 * (lines.position - start) + 2048, LONGEST_RECORD);
  const jumps = Math.min(most, Math.ceil((2 * MOST_SCANNED_BYTES) / reach));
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

/** At most `wanted` records from the whole length of a table. `objects` are all in its file. */
export function sampleTable(
  layout: TableLayout,
  bytes: ByteWindow,
  objects: Element[],
  wanted: number,
): TableSample {
  const isDelimited = layout.format === 'delimited';
  const length = isDelimited ? endOf(layout, bytes.size, objects) - layout.offset : layout.length;
  const isLarge = length > MOST_SCANNED_BYTES;
  const isSampled = isLarge || layout.records > MOST_SCANNED_RECORDS;
  let most = isSampled ? Math.min(wanted, MOST_SAMPLED_RECORDS) : wanted;
  if (isDelimited && isLarge) {
    return { records: seekRecords(layout, bytes, layout.offset + length, most), estimated: true };
  }
  bytes.readAhead = !isDelimited && length > most * 8192 ? 4096 : 65_536;
  // A character record is read whole, to check its line end.
  if (layout.format === 'character' && layout.recordLength <= LONGEST_RECORD) {
    most = Math.min(most, Math.ceil((8 * MOST_SCANNED_BYTES) / layout.recordLength));
  }
  return { records: readRecords(layout, bytes, spread(layout.records, most)), estimated: false };
}
