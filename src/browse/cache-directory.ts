import { hash } from 'node:crypto';
import { homedir } from 'node:os';
import { isAbsolute, join } from 'node:path';
import type { ArchiveRoot } from '../archive/roots.ts';
import { SiteBusy, SiteDirectory } from '../output/site-directory.ts';

/** Where this system keeps a user's caches. */
export function cacheHome(): string {
  const { XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const usual =
    process.platform === 'win32'
      ? (LOCALAPPDATA ?? join(homedir(), 'AppData', 'Local'))
      : join(homedir(), process.platform === 'darwin' ? 'Library/Caches' : '.cache');
  return join(
    XDG_CACHE_HOME && isAbsolute(XDG_CACHE_HOME) ? XDG_CACHE_HOME : usual,
    'pds4-catalogue',
  );
}

/**
 * Takes the cache of these archives, whose site holds only the search index. While another process
 * browses them too, this one gets a cache of its own.
 */
export async function openCache(roots: ArchiveRoot[]): Promise<SiteDirectory> {
  const name = hash('sha1', JSON.stringify(roots.map(({ real }) => real)), 'hex').slice(0, 16);
  for (let copy = 1; ; copy++) {
    const place = join(cacheHome(), `${name}-${copy}`);
    const directory = new SiteDirectory(join(place, 'index'), roots, join(place, 'work'));
    try {
      await directory.open();
      return directory;
    } catch (error) {
      if (!(error instanceof SiteBusy)) throw error;
    }
  }
}
