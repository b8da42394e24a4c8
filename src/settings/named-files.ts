import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { decodeText } from '../pds4/encoding.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';

/** Reads a file that the settings name. */
export function readNamedFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}

export interface TextReading {
  read(path: string): Buffer;
  warn?(message: string): void;
}

export function readNamedText(path: string, reading: TextReading): string {
  const { text, guessed } = decodeText(reading.read(path));
  if (guessed)
    reading.warn?.(`${path} is not UTF-8, so it is read as Windows-1252. Save it as UTF-8.`);
  return text;
}

const digestOf = (bytes: Buffer): string => hash('sha1', bytes, 'base64');

/** By path, a digest of each file as it was read. */
export type NamedFileDigests = Record<string, string>;

/** Reads the files that the settings name, directly or through Markdown, and remembers which. */
export class NamedFiles {
  readonly digests: NamedFileDigests = {};

  readonly read = (path: string): Buffer => {
    const bytes = readNamedFile(path);
    this.digests[path] = digestOf(bytes);
    return bytes;
  };
}

export function areUnchanged(digests: NamedFileDigests): boolean {
  try {
    return Object.entries(digests).every(([path, was]) => digestOf(readFileSync(path)) === was);
  } catch {
    return false;
  }
}
