import { closeSync, openSync, readSync } from 'node:fs';
import { decodeText } from './encoding.ts';
import { watchedRead } from './failed-reads.ts';
import { isLfsPointer } from './lfs-pointer.ts';

/** At most `length` bytes from the start of a file. */
export function readStart(path: string, length: number): Buffer {
  return watchedRead(path, () => {
    const descriptor = openSync(path, 'r');
    try {
      const bytes = Buffer.allocUnsafe(length);
      return bytes.subarray(0, readSync(descriptor, bytes, 0, length, 0));
    } finally {
      closeSync(descriptor);
    }
  });
}

/** The start of a text file. Empty if it is unreadable or holds no text. */
export function readTextStart(file: { path: string; size: number }, limit: number): string {
  try {
    const { text } = decodeText(
      readStart(file.path, Math.min(file.size, limit)),
      file.size > limit,
    );
    return text.includes('\0') || isLfsPointer(text) ? '' : text.replace(/\r\n?/g, '\n');
  } catch {
    return '';
  }
}

export function holdsLfsPointer({ path, size }: { path: string; size: number }): boolean {
  try {
    return size > 120 && size < 200 && isLfsPointer(readStart(path, size).toString('latin1'));
  } catch {
    return false;
  }
}
