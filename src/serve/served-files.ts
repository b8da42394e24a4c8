import { readdirSync, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { COPIED_DATA } from '../addresses/links.ts';
import { SITE_MARKER } from '../archive/listing.ts';
import { isInside } from '../archive/roots.ts';
import { readMarker } from '../output/marker.ts';
import { UserError } from '../pds4/user-error.ts';
import { LinkedFiles } from './linked-files.ts';
import type { ServedFile } from './send-file.ts';
import type { FileSource } from './server.ts';

/** A file of the site in `directory`, unless it is hidden or a link leads out. */
export function siteFile(directory: string, path: string): ServedFile | undefined {
  try {
    const real = realpathSync(join(directory, path));
    const site = realpathSync(directory);
    const [first = ''] = path.split('/');
    // In a portal, each bundle's directory is a site with copies of its own.
    const isData = [site, join(site, first)].some(
      (holder) => isInside(join(holder, COPIED_DATA), real) && readMarker(holder),
    );
    const isHidden = !isData && /(^|\/)\./.test(path);
    if (!isHidden && isInside(site, real) && statSync(real).isFile()) return { path: real, isData };
  } catch {
    // It is not one of the site's files.
  }
  return undefined;
}

/** Finds what may be given out: the site's files, and the archive files that its pages link to. */
export class ServedFiles implements FileSource {
  private readonly site: string;
  private linked: { stamp: number | undefined; sites: LinkedFiles[] } | undefined;

  constructor(site: string) {
    if (!readMarker(site))
      throw new UserError(`${site} is not a site. Make one with "pds4-catalogue build".`);
    this.site = resolve(site);
  }

  async find(path: string): Promise<ServedFile | undefined> {
    const own = siteFile(this.site, path);
    if (own) return own;
    for (const site of this.linkedSites()) {
      const linked = await site.find(path);
      if (linked) return linked;
    }
    return undefined;
  }

  /** The site itself, and each site of a portal. */
  private linkedSites(): LinkedFiles[] {
    // The site may be built again while it is served.
    const stamp = statSync(join(this.site, SITE_MARKER), { throwIfNoEntry: false })?.mtimeMs;
    if (!this.linked || this.linked.stamp !== stamp) {
      const names = ['', ...readdirSync(this.site)].filter((name) =>
        readMarker(join(this.site, name)),
      );
      this.linked = {
        stamp,
        sites: names.map((name) => new LinkedFiles(join(this.site, name), name)),
      };
    }
    return this.linked.sites;
  }
}
