import { hash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { filesOf } from './site.ts';

/** A digest of every file below a directory, by path. */
export const snapshot = (directory) =>
  Object.fromEntries(
    filesOf(directory).map((path) => [path, hash('sha1', readFileSync(join(directory, path)))]),
  );
