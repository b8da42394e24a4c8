import {
  accessSync,
  constants,
  lstatSync,
  readdirSync,
  realpathSync,
  statSync,
  type Stats,
} from 'node:fs';
import { causeOf } from '../pds4/user-error.ts';
import { isInside, type ArchiveRoot } from './roots.ts';
import { append } from '../collections.ts';

export type Location =
  | { status: 'found'; relative: string; path: string; size: number; stamp: string }
  | { status: 'missing' | 'outside' | 'symlink' }
  | { status: 'unreadable'; cause: string };

// There, opening a file says nothing about the letter case of its name.
const CASE_BLIND = process.platform === 'darwin' || process.platform === 'win32';
const LISTINGS_KEPT = 64;
const fold = (name: string): string => name.normalize('NFC').toLowerCase();

/** The one way from a name in a label to bytes on disk. It never leads out of the archive. */
export class ArchiveFiles {
  private readonly roots: readonly ArchiveRoot[];
  private readonly followSymlinks: boolean;
  private readonly allowedDirectories = new Map<string, boolean>();
  private readonly listings = new Map<string, Map<string, string[]>>();

  constructor(roots: readonly ArchiveRoot[], followSymlinks: boolean) {
    this.roots = roots;
    this.followSymlinks = followSymlinks;
  }

  /** The archive directory that holds a real path. */
  rootOf(realPath: string): ArchiveRoot | undefined {
    return this.roots.find((root) => isInside(root.real, realPath));
  }

  allows(realPath: string): boolean {
    return this.followSymlinks || this.rootOf(realPath) !== undefined;
  }

  /** Finds a normalised path from an archive directory, in another letter case if need be. */
  locate(root: number, relative: string): Location {
    if (/(^|[\\/])\.\.([\\/]|$)|^\/|\0/.test(relative)) return { status: 'outside' };
    const base = this.roots[root]?.real ?? '';
    try {
      const exact = CASE_BLIND ? undefined : this.inspect(base, relative);
      if (exact) return exact;
      const spelt = this.spelling(base, relative);
      return (spelt && this.inspect(base, spelt)) || { status: 'missing' };
    } catch (error) {
      const { code = '' } = error as NodeJS.ErrnoException;
      if (['ENOENT', 'ENOTDIR', 'ENAMETOOLONG'].includes(code)) return { status: 'missing' };
      return { status: 'unreadable', cause: causeOf(error) };
    }
  }

  /** As `locate`, and sure that the file may be opened. */
  locateReadable(root: number, relative: string): Location {
    const location = this.locate(root, relative);
    try {
      if (location.status === 'found') accessSync(location.path, constants.R_OK);
      return location;
    } catch (error) {
      return { status: 'unreadable', cause: causeOf(error) };
    }
  }

  private inspect(base: string, relative: string): Location | undefined {
    const path = `${base}/${relative}`;
    let stats: Stats | undefined = lstatSync(path, { throwIfNoEntry: false });
    if (!stats) return undefined;
    if (!this.allowsDirectory(path.slice(0, path.lastIndexOf('/')))) return { status: 'symlink' };
    if (stats.isSymbolicLink()) {
      if (!this.allows(realpathSync(path))) return { status: 'symlink' };
      stats = statSync(path);
    }
    if (!stats.isFile()) return { status: 'unreadable', cause: 'it is not a regular file' };
    const stamp = `${stats.size}:${stats.mtimeMs}:${stats.ctimeMs}`;
    return { status: 'found', relative, path, size: stats.size, stamp };
  }

  private allowsDirectory(directory: string): boolean {
    let allowed = this.allowedDirectories.get(directory);
    if (allowed === undefined) {
      allowed = this.allows(realpathSync(directory));
      this.allowedDirectories.set(directory, allowed);
    }
    return allowed;
  }

  /** The path as the disk spells it, if a name fits at each step. Throws if several do. */
  private spelling(base: string, relative: string): string | undefined {
    // Most files are in the directory of their label, whose spelling is known by now.
    const parent = `/${relative}`.slice(0, relative.lastIndexOf('/') + 1);
    let spelt = this.allowedDirectories.get(base + parent) ? parent : '';
    for (const part of relative.slice(spelt.length).split('/')) {
      const directory = base + spelt;
      if (!this.allowsDirectory(directory)) return relative;
      const names = this.listing(directory).get(fold(part)) ?? [];
      const name = names.includes(part) ? part : names[0];
      if (name === undefined) return undefined;
      if (name !== part && names.length > 1) {
        throw new Error(
          `it could be "${names.sort().join('" or "')}", which differ only in letter case`,
        );
      }
      spelt += `/${name}`;
    }
    return spelt.slice(1);
  }

  private listing(directory: string): Map<string, string[]> {
    let listing = this.listings.get(directory);
    if (!listing) {
      listing = new Map();
      for (const name of readdirSync(directory)) append(listing, fold(name), name);
      if (this.listings.size >= LISTINGS_KEPT) this.listings.clear();
      this.listings.set(directory, listing);
    }
    return listing;
  }
}
