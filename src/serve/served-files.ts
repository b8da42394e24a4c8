import { createReadStream, realpathSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { createGunzip } from 'node:zlib';
import { COPIED_DATA, EXPORTS } from '../addresses/links.ts';
import { HOME } from '../addresses/pages.ts';
import { readMarker, type Marker } from '../output/marker.ts';
import { ArchiveFiles } from '../archive/files.ts';
import { isInside } from '../archive/roots.ts';
import { SITE_MARKER } from '../archive/listing.ts';

export interface ServedFile {
  path: string;
  /** It is the archive's, so it must not run as part of the site. */
  isData: boolean;
}

interface LinkedFiles {
  files: ArchiveFiles;
  /** By the path that a browser asks for: the root, and where the path from it starts. */
  places: Map<string, { root: number; start: number }>;
}

function realOrSame(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

async function readLinkedFiles(site: string, marker: Marker | undefined): Promise<LinkedFiles> {
  const ways = (marker?.linkedArchives ?? []).map(decodeURIComponent);
  const roots = ways.map((way) => {
    const path = resolve(site, way);
    return { path, real: realOrSame(path), prefix: '', named: undefined };
  });
  // A browser drops the steps that would lead above the server's root.
  const prefixes = ways.map((way) => way.replace(/^(\.\.\/)+/, ''));
  const starts = prefixes.map(({ length }, root) => ({ root, start: length }));
  const places: LinkedFiles['places'] = new Map();
  const list = join(site, EXPORTS.linkedFiles);
  if (ways.length > 0 && statSync(list, { throwIfNoEntry: false })) {
    for await (const line of createInterface(createReadStream(list).pipe(createGunzip()))) {
      const [root, ...paths] = JSON.parse(line) as [number, ...string[]];
      const place = starts[root];
      if (place) for (const path of paths) places.set(prefixes[root] + path, place);
    }
  }
  return { files: new ArchiveFiles(roots, marker?.followSymlinks ?? false), places };
}

/** Finds what may be given out: the site's files, and the archive files that its pages link to. */
export class ServedFiles {
  private readonly site: string;
  private linked: { stamp: number | undefined; files: Promise<LinkedFiles> } | undefined;

  constructor(site: string) {
    this.site = resolve(site);
  }

  async find(path: string): Promise<ServedFile | undefined> {
    if (/(^|\/)\.\.?(\/|$)|[\\\0]/.test(path)) return undefined;
    return this.inSite(path === '' ? HOME : path) ?? (await this.inArchive(path));
  }

  private inSite(path: string): ServedFile | undefined {
    try {
      const real = realpathSync(join(this.site, path));
      const site = realpathSync(this.site);
      const isData = isInside(join(site, COPIED_DATA), real);
      const isHidden = !isData && /(^|\/)\./.test(path);
      if (!isHidden && isInside(site, real) && statSync(real).isFile())
        return { path: real, isData };
    } catch {
      // It is not one of the site's files.
    }
    return undefined;
  }

  private async inArchive(path: string): Promise<ServedFile | undefined> {
    // The site may be built again while it is served.
    const stamp = statSync(join(this.site, SITE_MARKER), { throwIfNoEntry: false })?.mtimeMs;
    if (!this.linked || this.linked.stamp !== stamp)
      this.linked = { stamp, files: readLinkedFiles(this.site, readMarker(this.site)) };
    const { files, places } = await this.linked.files;
    const place = places.get(path);
    const location = place && files.locateReadable(place.root, path.slice(place.start));
    if (location?.status !== 'found' || !files.allows(realpathSync(location.path)))
      return undefined;
    return { path: location.path, isData: true };
  }
}
