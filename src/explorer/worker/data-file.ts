import { ByteWindow } from '../../data/byte-window.ts';

/** A file on the reader's disk or on a host. */
export interface DataFile {
  size: number;
  /** The bytes from `start` up to `end`, which must lie inside the file. */
  read(start: number, end: number, signal: AbortSignal): Promise<Uint8Array>;
}

export function blobFile(blob: Blob): DataFile {
  return {
    size: blob.size,
    async read(start, end) {
      try {
        return new Uint8Array(await blob.slice(start, end).arrayBuffer());
      } catch {
        throw new Error('The file has changed or gone since it was chosen. Choose it again.');
      }
    },
  };
}

/** Bytes that have been fetched, and where they lie in their file. */
export interface Piece {
  start: number;
  bytes: Uint8Array;
}

/** Lets the readers, which cannot wait for a network, read a piece that was fetched for them. */
export class PieceWindow extends ByteWindow {
  private readonly pieceStart: number;

  constructor({ start, bytes }: Piece, size: number) {
    super({ size, read: () => 0 });
    this.pieceStart = start;
    this.buffer = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  override load(position: number, length: number): number {
    const at = position - this.pieceStart;
    if (at < 0 || at + length > this.buffer.length)
      throw new RangeError(`Byte ${position} and those after it were not fetched`);
    return at;
  }
}
