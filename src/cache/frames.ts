import { createHash } from 'node:crypto';
import { closeSync, fstatSync, openSync, readSync, renameSync, writeFileSync } from 'node:fs';

// A cache file is a row of frames: a length, a checksum, and the bytes. The first is a signature
// of all that the rest depends on.

const HEADER = 24;
const checksum = (bytes: Uint8Array): Buffer => createHash('sha1').update(bytes).digest();

/** The frames of a cache with this signature, as far as they are sound. */
export function* readFrames(path: string, signature: string): Generator<Buffer> {
  let descriptor: number | undefined;
  try {
    descriptor = openSync(path, 'r');
    const { size } = fstatSync(descriptor);
    const header = Buffer.alloc(HEADER);
    for (let at = 0; readSync(descriptor, header, 0, HEADER, at) === HEADER;) {
      const length = header.readUInt32BE(0);
      if (at + HEADER + length > size) return;
      const frame = Buffer.alloc(length);
      readSync(descriptor, frame, 0, length, at + HEADER);
      if (!checksum(frame).equals(header.subarray(4))) return;
      if (at > 0) yield frame;
      else if (frame.toString() !== signature) return;
      at += HEADER + length;
    }
  } catch {
    // A cache that cannot be read only costs time.
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}

/** Writes a cache beside the one in use, which it replaces on `commit`. */
export class FrameWriter {
  private readonly path: string;
  private descriptor: number | undefined;

  constructor(path: string, signature: string) {
    this.path = path;
    this.descriptor = openSync(`${path}.new`, 'w');
    this.add(Buffer.from(signature));
  }

  add(frame: Uint8Array): void {
    if (this.descriptor === undefined) return;
    const length = Buffer.alloc(4);
    length.writeUInt32BE(frame.length);
    writeFileSync(this.descriptor, Buffer.concat([length, checksum(frame), frame]));
  }

  close(): void {
    if (this.descriptor !== undefined) closeSync(this.descriptor);
    this.descriptor = undefined;
  }

  commit(): void {
    this.close();
    renameSync(`${this.path}.new`, this.path);
  }
}
