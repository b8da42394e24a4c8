import type { ByteWindow } from './byte-window.ts';
import { CR, LF, lineFormat } from './line-format.ts';
import type { DelimitedLayout } from './table-layout.ts';

export const LONGEST_RECORD = 4_000_000;
const CHUNK = 65_536;
/** DOS programs end a file with Ctrl-Z. */
const END_OF_FILE = 26;

export const isLineEnd = (byte: number | undefined): boolean =>
  byte === CR || byte === LF || byte === END_OF_FILE;

/** Finds the records of a delimited table. Their text is decoded only when it is wanted. */
export class DelimitedLines {
  /** Where the next line starts in the file. */
  position: number;
  /** The current line is `chunk[from..to]`. */
  chunk: Uint8Array = new Uint8Array(0);
  from = 0;
  to = 0;
  private chunkStart = 0;
  private readonly bytes: ByteWindow;
  private readonly columns: number;
  private readonly ending: number;
  private readonly crlf: boolean;

  constructor(layout: DelimitedLayout, bytes: ByteWindow, format = lineFormat(layout, bytes)) {
    this.bytes = bytes;
    this.columns = layout.columns;
    this.position = format.start;
    this.ending = format.ending;
    this.crlf = format.crlf;
  }

  /** A blank line is no record, except as the empty value of a table of one column. */
  get isRecord(): boolean {
    return this.to > this.from || this.columns === 1;
  }

  /** The characters that end the current line. There are none where the file ends without them. */
  get lineEnd(): string {
    const end = Math.min(this.position - this.chunkStart, this.chunk.length);
    let characters = '';
    for (let at = this.to; at < end && characters.length < 3; at++) {
      characters += String.fromCharCode(this.chunk[at] ?? 0);
    }
    return characters;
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
      // A copy, because other readers move the file's window. Made this way, a copy of a Buffer
      // keeps its faster indexOf.
      this.chunk = Uint8Array.prototype.slice.call(this.bytes.slice(this.position, length));
      this.chunkStart = this.position;
      from = 0;
      end = this.findEnd(0);
      if (end === -1 && this.position + length >= this.bytes.size) end = this.chunk.length;
      if (end === -1 && length === longest) return 'long';
    }
    this.position = this.chunkStart + end + 1;
    this.from = from;
    while (end > from && isLineEnd(this.chunk[end - 1])) end--;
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
