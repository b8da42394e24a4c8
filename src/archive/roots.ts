import { readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, relative, resolve, sep } from 'node:path';
import { LABEL_EXTENSION } from '../pds4/label.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';

export interface ArchiveRoot {
  /** Absolute, as the user named it. */
  path: string;
  /** With symbolic links resolved. */
  real: string;
  /** Tells several archive directories apart: empty, or a name and a slash. */
  prefix: string;
  /** The label that the user named in place of the directory. */
  named: string | undefined;
}

export const PACKED_EXTENSION = /\.(zip|gz|tgz|tar|bz2|tbz2?|xz|txz|zst|7z|z|fz)$/i;

/** Whether `path` is `directory` or lies below it. */
export function isInside(directory: string, path: string): boolean {
  const way = relative(directory, path);
  return way !== '..' && !way.startsWith(`..${sep}`) && !isAbsolute(way);
}

function openRoot(input: string): ArchiveRoot {
  const given = resolve(input);
  try {
    const isDirectory = statSync(given).isDirectory();
    if (!isDirectory && PACKED_EXTENSION.test(given)) {
      throw new UserError(`${input} is packed: unpack it, and name the directory that it gives.`);
    }
    if (!isDirectory && !LABEL_EXTENSION.test(given)) {
      throw new UserError(`${input} is neither a directory nor a label (.xml or .lblx).`);
    }
    const path = isDirectory ? given : dirname(given);
    readdirSync(path);
    const named = isDirectory ? undefined : basename(given);
    return { path, real: realpathSync(path), prefix: '', named };
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot read the archive ${input}: ${causeOf(error)}.`);
  }
}

/** The distinct directories to scan. One that lies inside another is scanned as part of it. */
export function openRoots(inputs: readonly string[]): ArchiveRoot[] {
  if (inputs.length === 0) throw new UserError('Name at least one archive directory.');
  const roots = inputs.map(openRoot).filter((root, index, all) => {
    const covers = (other: ArchiveRoot, at: number): boolean =>
      other.real === root.real ? at < index : isInside(other.real, root.real);
    return !all.some(covers);
  });
  if (roots.length === 1) return roots;
  const taken = new Set<string>();
  for (const root of roots) {
    const name = basename(root.path) || 'archive';
    let unique = name;
    for (let copy = 2; taken.has(unique.toLowerCase()); copy++) unique = `${name}-${copy}`;
    taken.add(unique.toLowerCase());
    root.prefix = `${unique}/`;
  }
  return roots;
}
