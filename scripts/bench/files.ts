import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** The path of every file below a directory. */
export function* filesBelow(directory: string): Generator<string> {
  for (const entry of readdirSync(directory, { withFileTypes: true })) {
    const path = join(directory, entry.name);
    if (entry.isDirectory()) yield* filesBelow(path);
    else yield path;
  }
}

export const isLabelName = (path: string): boolean => /\.(xml|lblx)$/i.test(path);

/** How many files lie below a directory, and their bytes. */
export function sizeBelow(
  directory: string,
  counts: (path: string) => boolean = () => true,
): { files: number; bytes: number } {
  const total = { files: 0, bytes: 0 };
  for (const path of filesBelow(directory)) {
    if (!counts(path)) continue;
    total.files++;
    total.bytes += statSync(path).size;
  }
  return total;
}
