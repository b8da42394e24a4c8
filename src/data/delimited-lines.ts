import { utf16Kind } from '../pds4/encoding.ts';
import { fault } from './description.ts';
import type { FileBytes } from './file-bytes.ts';
import type { DelimitedLayout } from './table-layout.ts';

export const LONGEST_RECORD = 4_000_000;
const CHUNK = 65_536;
const [CR, LF] = [13, 10];

/**
 * Converted line ends, or an added byte order mark, change a header's length. Where the label's
 * offset falls inside a line, this finds the line that it led to before.
 */
function firstRecord(offset: number, bytes: FileBytes): number {
  if (offset === 0 || offset > CHUNK) return offset;
  const text = bytes.slice(0, 2 * offset + 4).toString('latin1');
  if (text[offset - 1] === '\n' || (text[offset - 1] === '\r' && text[offset] !== '\n'))
    return offset;
  for (const endLength of [2, 1]) {
    let original = text.startsWith('\xef\xbb\xbf') ? -3 : 0;
    let position = 0;
    for (const { 0: end, index } of text.matchAll(/\r\n|[\r\n]/g)) {
      original += index - position + endLength;
      position = index + end.length;
      if (original === offset) return position;
    }
  }
  return offset;
}

/** Finds the records of a delimited table. Their text is decoded only when it is wanted. */
export class DelimitedLines {
  /** Where the next line starts in the file. */
  position: number;
  /** The current line is `chunk[from..to]`. */
  chunk: Buffer = Buffer.alloc(0);
  from = 0;
  to = 0;
  private chunkStart = 0;
  private readonly bytes: FileBytes;
  private readonly ending: number;
  private readonly crlf: boolean;

  constructor(layout: DelimitedLayout, bytes: FileBytes) {
    const offset = firstRecord(layout.offset, bytes);
    const start = bytes.slice(offset, CHUNK);
    if (utf16Kind(start)) fault(layout.element, 'is in UTF-16', 'Save the file as UTF-8.');
    const byteOrderMark = start[0] === 0xef && start[1] === 0xbb && start[2] === 0xbf;
    this.bytes = bytes;
    this.position = offset + (byteOrderMark ? 3 : 0);
    // Copying between systems changes line ends without changing the label.
    const firstFeed = start.indexOf(LF);
    this.crlf = layout.crlf && (firstFeed === -1 || start[firstFeed - 1] === CR);
    this.ending = firstFeed === -1 && start.subarray(0, -1).includes(CR) ? CR : LF;
    if (layout.crlf && !this.crlf) this.crlf = endsInCrLf(start, firstFeed, layout);
  }

  /** Moves to the next line. One that does not end within `longest` bytes is `'long'`. */
  next(longest = LONGEST_RECORD): 'line' | 'end' | 'long' {
    if (this.position >= this.bytes.size) return 'end';
    let from = this.position - this.chunkStart;
    let end = from >= 0 ? this.findEnd(from) : -1;
    for (
      let length = Math.min(CHUNK, longest);
      end === -1;
      length = Math.min(length * 4, longest)
    ) {
      // A copy, because other readers move the file's window.
      this.chunk = Buffer.from(this.bytes.slice(this.position, length));
      this.chunkStart = this.position;
      from = 0;
      end = this.findEnd(0);
      if (end === -1 && this.position + length >= this.bytes.size) end = this.chunk.length;
      if (end === -1 && length === longest) return 'long';
    }
    this.position = this.chunkStart + end + 1;
    this.from = from;
    // DOS programs end a file with Ctrl-Z.
    while (end > from && [CR, LF, 26].includes(this.chunk[end - 1] ?? 0)) end--;
    this.to = end;
    return 'line';
  }

  private findEnd(from: number): number {
    let at = this.chunk.indexOf(this.ending, from);
    while (this.crlf && this.ending === LF && at !== -1 && this.chunk[at - 1] !== CR) {
      at = this.chunk.indexOf(LF, at + 1);
    }
    return at;
  }
}

/** Whether a first line feed with no carriage return is inside a value: its line is too short. */
function endsInCrLf(start: Buffer, firstFeed: number, layout: DelimitedLayout): boolean {
  const columns = start.toString('latin1', 0, firstFeed).split(layout.delimiter).length;
  return columns < layout.columns && start.includes('\r\n');
}

/** Where the quoted value that opens at `open` closes, or -1 if the quote is just a character. */
function closingQuote(line: string, open: number, delimiter: string): number {
  for (let at = line.indexOf('"', open + 1); at !== -1; at = line.indexOf('"', at + 2)) {
    if (line[at + 1] === '"') continue;
    let after = at + 1;
    while (line[after] === ' ') after++;
    if (after === line.length || line[after] === delimiter) return at;
  }
  return -1;
}

/** Splits a record. Quotes that do not enclose a whole value are kept as characters. */
export function splitRecord(line: string, delimiter: string): string[] {
  if (!line.includes('"')) return line.split(delimiter);
  const values: string[] = [];
  let closable = true;
  for (let from = 0; from <= line.length;) {
    while (line[from] === ' ') from++;
    const quoted: boolean = closable && line[from] === '"';
    const close: number = quoted ? closingQuote(line, from, delimiter) : -1;
    // Searching the rest of the line again for each later quote would take quadratic time.
    if (quoted && close === -1) closable = false;
    const found = line.indexOf(delimiter, Math.max(from, close));
    const end = found === -1 ? line.length : found;
    values.push(
      close === -1 ? line.slice(from, end) : line.slice(from + 1, close).replaceAll('""', '"'),
    );
    from = end + 1;
  }
  return values;
}
