/** Where the readers get their bytes: a file in Node, or a blob or an address in a browser. */
export interface ByteSource {
  size: number;
  /** Copies bytes from `position` to the start of `target`. Gives their count, or 0 at the end. */
  read(target: Uint8Array, position: number): number;
  close?(): void;
}

const NOTHING = new Uint8Array(0);

/** A window on a source of any size, moved by positioned reads. */
export class ByteWindow {
  readonly size: number;
  /** Both are replaced when the window grows, so fetch them after `load`. */
  buffer: Uint8Array = NOTHING;
  view: DataView = new DataView(NOTHING.buffer);
  /** How much a read fetches. Lower it before reading values that lie far apart. */
  readAhead = 65_536;
  private readonly source: ByteSource;
  private start = 0;
  private end = 0;

  constructor(source: ByteSource) {
    this.source = source;
    this.size = source.size;
  }

  /** Brings these bytes into the window, and gives their index in it. */
  load(position: number, length: number): number {
    if (position < this.start || position + length > this.end) this.move(position, length);
    return position - this.start;
  }

  /** Up to `length` bytes, valid until the window next moves. */
  slice(position: number, length: number): Uint8Array {
    const available = Math.min(length, this.size - position);
    if (available <= 0) return NOTHING;
    const at = this.load(position, available);
    return this.buffer.subarray(at, at + available);
  }

  close(): void {
    this.source.close?.();
  }

  private move(position: number, length: number): void {
    const wanted = Math.max(length, Math.min(this.readAhead, this.size - position));
    if (wanted > this.buffer.length) {
      this.buffer = new Uint8Array(wanted);
      this.view = new DataView(this.buffer.buffer);
    }
    // A read that throws must not leave half-replaced bytes under the old position.
    this.start = position;
    this.end = position;
    while (this.end < position + wanted) {
      const got = this.source.read(this.buffer.subarray(this.end - position, wanted), this.end);
      if (got === 0) break;
      this.end += got;
    }
    if (this.end < position + length) throw new RangeError(`The file ends at byte ${this.end}`);
  }
}

export type OpenBytes = () => ByteWindow;

/** Yields from bytes that stay open only while the loop over them runs. */
export function* whileOpen<Item>(
  open: OpenBytes,
  read: (bytes: ByteWindow) => Iterable<Item>,
): Generator<Item> {
  const bytes = open();
  try {
    yield* read(bytes);
  } finally {
    bytes.close();
  }
}
