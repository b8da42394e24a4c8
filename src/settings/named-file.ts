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
