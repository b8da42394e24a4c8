import { readdirSync, realpathSync, statSync, type Dirent } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import { compareText } from '../pds4/identifiers.ts';
import { LABEL_EXTENSION } from '../pds4/label.ts';
import { causeOf } from '../pds4/user-error.ts';
import type { ArchiveFiles } from './files.ts';
import { isInside, type ArchiveRoot } from './roots.ts';
import { finding, type Finding, type FindingCode } from '../findings/finding.ts';

/** Marks a directory as a site that we made. */
export const SITE_MARKER = '.pds4-catalogue.json';
export const CACHE_SUFFIX = '.pds4-cache';

const LITTER =
  /^(\._.*|\.DS_Store|\.git.*|\.svn|\.hg|\.Trash.*|\.Spotlight-V100|\.fseventsd|__MACOSX|Thumbs\.db|desktop\.ini|\$RECYCLE\.BIN|System Volume Information|lost\+found|\.AppleDouble|@eaDir|\.snapshots?|\.ipynb_checkpoints|\.#.*|\.~lock\..*)$/i;

/** What operating systems and tools, this one included, leave among an archive's files. */
export const isLitter = (name: string): boolean => LITTER.test(name) || name.endsWith(CACHE_SUFFIX);

export interface Listing {
  /** Files that may be labels, and all the others, from the archive directory. */
  candidates: string[];
  others: Set<string>;
  findings: Finding[];
}

export interface ListOptions {
  files: ArchiveFiles;
  /** Asked of each path from the archive directory. */
  leavesOut: (path: string) => boolean;
  /** Real paths of directories that are ours, not the archive's. */
  skip: readonly string[];
  signal?: AbortSignal | undefined;
}

/** Lists an archive directory in a fixed order, each real directory once. */
export async function listArchive(root: ArchiveRoot, options: ListOptions): Promise<Listing> {
  const listing: Listing = { candidates: [], others: new Set(), findings: [] };
  const visited = new Set<string>();
  const report = (code: FindingCode, path: string, message: string): void => {
    listing.findings.push(finding(code, root.prefix + path, undefined, message));
  };

  /** Whether the walk gets there without this link. */
  const isListedAnyway = (real: string): boolean => {
    const holder = options.files.rootOf(real);
    const way = holder && relative(holder.real, real).split(sep);
    return !!way && !way.some((name) => LITTER.test(name));
  };

  async function follow(path: string): Promise<void> {
    try {
      const real = realpathSync(join(root.real, path));
      if (!options.files.allows(real)) {
        const advice = 'If you trust the archive, pass --follow-symlinks.';
        report(
          'symlink-outside',
          path,
          `This link leaves the archive and is not followed. ${advice}`,
        );
      } else if (statSync(real).isDirectory()) {
        if (!isListedAnyway(real) && !isInside(real, root.real)) await enter(path, real);
      } else if (
        !isListedAnyway(real) ||
        (LABEL_EXTENSION.test(path) && !LABEL_EXTENSION.test(real))
      ) {
        addFile(path);
      }
    } catch (error) {
      options.signal?.throwIfAborted();
      report(
        'symlink-broken',
        path,
        `This link cannot be followed: ${causeOf(error)}. Mend or remove it.`,
      );
    }
  }

  function addFile(path: string): void {
    if (LABEL_EXTENSION.test(path)) listing.candidates.push(path);
    else listing.others.add(path);
  }

  async function enter(directory: string, real: string): Promise<void> {
    if (visited.has(real) || options.skip.includes(real)) return;
    if (visited.add(real).size % 200 === 0) await setImmediate();
    options.signal?.throwIfAborted();
    let entries: Dirent[];
    try {
      entries = readdirSync(real, { withFileTypes: true });
    } catch (error) {
      const message = `This directory cannot be listed: ${causeOf(error)}. Check its permissions.`;
      return report('file-unreadable', directory, message);
    }
    if (directory && entries.some((entry) => entry.name === SITE_MARKER)) return;
    for (const entry of entries.sort((a, b) => compareText(a.name, b.name))) {
      if (isLitter(entry.name)) continue;
      const path = directory ? directory + posix.sep + entry.name : entry.name;
      if (options.leavesOut(path)) continue;
      if (entry.isDirectory()) await enter(path, join(real, entry.name));
      else if (entry.isSymbolicLink()) await follow(path);
      else addFile(path);
    }
  }

  await enter('', root.real);
  return listing;
}
