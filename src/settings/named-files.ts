import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { causeOf, UserError } from '../pds4/user-error.ts';

/** Reads a file that the settings name. */
export function readNamedFile(path: string): Buffer {
  try {
    return readFileSync(path);
  } catch (error) {
    throw new UserError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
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
