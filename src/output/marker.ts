import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { SITE_MARKER } from '../archive/listing.ts';

export const SITE_FORMAT = 1;

/** The file that tells a directory is a site of ours. */
export interface Marker {
  format: number;
  /** What we put at the top of the directory. Anything else there is the user's. */
  entries: string[];
  /** From the site to each archive directory, if files are linked in place. */
  linkedArchives: readonly string[];
  followSymlinks: boolean;
}

const isPlainName = (name: unknown): boolean =>
  typeof name === 'string' && /^(?!\.+$)[\w.-]+$/.test(name);

export function readMarker(site: string): Marker | undefined {
  try {
    const marker = JSON.parse(readFileSync(join(site, SITE_MARKER), 'utf8')) as Marker;
    return marker.entries.every(isPlainName) ? marker : undefined;
  } catch {
    return undefined;
  }
}
