import { closeSync, fstatSync, openSync, readSync } from 'node:fs';

const NOTHING = Buffer.alloc(0);

/** A window on a file of any size, moved by positioned reads. */
export class FileBytes {
  readonly size: number;
  /** Both are replaced when the window grows, so fetch them after `load`. */
  buffer: Buffer = NOTHING;
  view: DataView = new DataView(new ArrayBuffer(0));
  /** How much a read fetches. Lower it before reading values that lie far apart. */
  readAhead = 65_536;
  private readonly descriptor: number;
  private start = 0;
  private end = 0;

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
    this.size = fstatSync(this.descriptor).size;
  }

  /** Brings these bytes into the window, and gives their index in it. */
  load(position: number, length: number): number {
    if (position < this.start || position + length > this.end) this.move(position, length);
    return position - this.start;
  }

  /** Up to `length` bytes, valid until the window next moves. */
  slice(position: number, length: number): Buffer {
    const available = Math.min(length, this.size - position);
    if (available <= 0) return NOTHING;
    const at = this.load(position, available);
    return this.buffer.subarray(at, at + available);
  }

  close(): void {
    closeSync(this.descriptor);
  }

  private move(position: number, length: number): void {
    const wanted = Math.max(length, Math.min(this.readAhead, this.size - position));
    if (wanted > this.buffer.length) {
      this.buffer = Buffer.allocUnsafe(wanted);
      this.view = new DataView(this.buffer.buffer, this.buffer.byteOffset, wanted);
    }
    let filled = 0;
    for (let got = 1; got > 0 && filled < wanted; filled += got) {
      got = readSync(this.descriptor, this.buffer, filled, wanted - filled, position + filled);
    }
    this.start = position;
    this.end = position + filled;
    if (filled < length) throw new RangeError(`The file ends at byte ${this.end}`);
  }
}

/** Yields from a file that stays open only while the loop over it runs. */
export function* fromFile<T>(path: string, read: (bytes: FileBytes) => Iterable<T>): Generator<T> {
  const bytes = new FileBytes(path);
  try {
    yield* read(bytes);
  } finally {
    bytes.close();
  }
}
