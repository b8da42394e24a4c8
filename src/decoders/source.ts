import { closeSync, openSync, readSync } from 'node:fs';
import { formatBytes } from '../markup/quantities.ts';
import { Refusal } from './failure.ts';

/** Where encoded bytes lie: `size` of them, from `offset` or else from the file's start. */
export interface Source {
  path: string;
  size: number;
  offset?: number | undefined;
}

/** The decoders take their input whole. */
export const MOST_SOURCE_BYTES = 256_000_000;

export function requireDecodableSize({ size }: Source): void {
  if (size <= MOST_SOURCE_BYTES) return;
  const limit = formatBytes(MOST_SOURCE_BYTES);
  throw new Refusal('too-large', `is too large to decode: ${formatBytes(size)}, above ${limit}`);
}

/** Reads a source into `bytes`, until either ends. */
export function readInto<Bytes extends Uint8Array>(source: Source, bytes: Bytes): Bytes {
  const descriptor = openSync(source.path, 'r');
  try {
    let filled = 0;
    while (filled < bytes.length) {
      const position = (source.offset ?? 0) + filled;
      const got = readSync(descriptor, bytes, filled, bytes.length - filled, position);
      if (got === 0) break;
      filled += got;
    }
    return bytes;
  } finally {
    closeSync(descriptor);
  }
}

export function readSource(source: Source): Buffer {
  requireDecodableSize(source);
  return readInto(source, Buffer.alloc(source.size));
}

/** Reads every byte and keeps none, so as to throw where the disk fails. */
export function readThrough({ path, size, offset = 0 }: Source): void {
  const chunk = Buffer.alloc(2 ** 20);
  for (let done = 0; done < size; done += chunk.length) {
    readInto({ path, size, offset: offset + done }, chunk);
  }
}
