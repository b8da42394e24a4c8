import { latin1 } from '../pds4/encoding.ts';
import type { ByteWindow } from './byte-window.ts';
import { OffsetError } from './data-error.ts';
import { mention } from './description.ts';
import { splitRecord } from './split-record.ts';
import type { DelimitedLayout, TableLayout } from './table-layout.ts';

/** How far to look on each side of an offset. */
const REACH = 65_536;
const LINE_END = /\r\n|[\r\n]/g;

function textBefore(offset: number, bytes: ByteWindow): string {
  const from = Math.max(0, offset - REACH);
  return latin1(bytes.slice(from, offset - from));
}

/** Throws for a table whose offset is not at the start of a line. */
export function refuseOffset({ element, offset }: TableLayout, bytes: ByteWindow): never {
  const earlierLines = textBefore(offset, bytes).match(LINE_END)?.length ?? 0;
  const line = offset <= REACH ? `line ${earlierLines + 1}` : 'a line';
  throw new OffsetError(
    `${mention(element)} has offset ${offset}, which is inside ${line} of the file. Correct offset, or restore what comes before the table.`,
    element.line,
  );
}

/**
 * Converted line ends, or an added byte order mark, change a header's length. This finds the line
 * that the label's offset led to before that.
 */
function beforeConversion(offset: number, bytes: ByteWindow): number | undefined {
  if (offset > REACH) return undefined;
  const text = latin1(bytes.slice(0, 2 * offset + 4));
  for (const endLength of [2, 1]) {
    let original = text.startsWith('\xef\xbb\xbf') ? -3 : 0;
    let position = 0;
    for (const { 0: end, index } of text.matchAll(LINE_END)) {
      original += index - position + endLength;
      position = index + end.length;
      if (original === offset) return position;
    }
  }
  return undefined;
}

/** Whether a line has the table's number of values, and begins with one of the right type. */
function couldBeRecord(line: string, { columns, delimiter, fields }: DelimitedLayout): boolean {
  const [first = '', ...others] = splitRecord(line, delimiter).map((text) => text.trim());
  const type = fields[0]?.scalar.type;
  const isOfType = !first || type?.storage !== 'text' || type.parse(first) !== undefined;
  return isOfType && others.length + 1 >= columns && others.slice(columns - 1).every((t) => !t);
}

/**
 * The position of a delimited table's first record. A table may start in mid-line after binary data,
 * padding, or a header with no line end. Throws a `DataError` if it cuts a line otherwise.
 */
export function firstRecord(layout: DelimitedLayout, bytes: ByteWindow): number {
  const { offset } = layout;
  if (offset === 0 || layout.records === 0) return offset;
  const [last, next] = bytes.slice(offset - 1, 2);
  if (last === 10 || (last === 13 && next !== 10)) return offset;

  const before = textBefore(offset, bytes);
  // eslint-disable-next-line no-control-regex -- these bytes tell binary data from text
  if (/[\0-\x08\x0e-\x1f]/.test(before.slice(-256))) return offset;
  const after = latin1(bytes.slice(offset, REACH));
  const start = before.slice(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
  const [rest = ''] = after.split(LINE_END, 1);
  const followsOpenHeader =
    rest && couldBeRecord(rest, layout) && !couldBeRecord(start + rest, layout);
  if (followsOpenHeader) return offset;
  const converted = beforeConversion(offset, bytes);
  if (converted !== undefined) return converted;
  const followsPadding = start.endsWith('  ') || start === ' ';
  if (followsPadding) return offset;
  return rest ? refuseOffset(layout, bytes) : offset + (after.startsWith('\r\n') ? 2 : 1);
}
