import { hasByteOrderMark, latin1, utf16Kind } from '../pds4/encoding.ts';
import type { ByteWindow } from './byte-window.ts';
import { fault } from './description.ts';
import { firstRecord } from './record-start.ts';
import type { DelimitedLayout } from './table-layout.ts';

export const CR = 13;
export const LF = 10;
const HEAD_BYTES = 65_536;

/** How a file really holds a delimited table, which a copy between systems may have changed. */
export interface LineFormat {
  /** The position of the first record. */
  start: number;
  /** The byte that ends a record: LF, or CR in files from old Macs. */
  ending: number;
  /** Only CR LF ends a record, so a lone line feed is part of a value. */
  crlf: boolean;
}

/** Whether a first line feed with no carriage return is inside a value: its line is too short. */
function endsInCrLf(start: Uint8Array, firstFeed: number, layout: DelimitedLayout): boolean {
  const columns = latin1(start.subarray(0, firstFeed)).split(layout.delimiter).length;
  return columns < layout.columns && latin1(start).includes('\r\n');
}

/** Looks at the head of a delimited table. Throws a `DataError` if no record starts there. */
export function lineFormat(layout: DelimitedLayout, bytes: ByteWindow): LineFormat {
  const offset = firstRecord(layout, bytes);
  const head = bytes.slice(offset, HEAD_BYTES);
  if (utf16Kind(head)) fault(layout.element, 'is in UTF-16', 'Save the file as UTF-8.');
  const firstFeed = head.indexOf(LF);
  return {
    start: offset + (hasByteOrderMark(head) ? 3 : 0),
    ending: firstFeed === -1 && head.subarray(0, -1).includes(CR) ? CR : LF,
    crlf:
      layout.crlf &&
      (firstFeed === -1 || head[firstFeed - 1] === CR || endsInCrLf(head, firstFeed, layout)),
  };
}
