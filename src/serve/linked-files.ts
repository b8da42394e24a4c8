import { createReadStream, existsSync, realpathSync } from 'node:fs';
import { join, posix, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { createGunzip } from 'node:zlib';
import { EXPORTS } from '../addresses/links.ts';
import { ArchiveFiles } from '../archive/files.ts';
import { readMarker } from '../output/marker.ts';
import type { ServedFile } from './send-file.ts';

function realOrSame(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return path;
  }
}

/** A file that a label names, if it may be read. Its links are followed anew for each request. */
export function archiveFile(
  files: ArchiveFiles,
  root: number,
  path: string,
): ServedFile | undefined {
  const location = files.locateReadable(root, path);
  if (location.status !== 'found' || !files.allows(realpathSync(location.path))) return undefined;
  return { path: location.path, isData: true };
}

/** The archive files that one site links to in place. */
export class LinkedFiles {
  private readonly site: string;
  private readonly files: ArchiveFiles;
  /** What a browser asks for to reach each archive directory. */
  private readonly prefixes: string[];
  private named: Promise<Set<string>> | undefined;

  /** `address` is the site's own, from the server's root: empty, or a directory of a portal. */
  constructor(site: string, address: string) {
    const marker = readMarker(site);
    const ways = (marker?.linkedArchives ?? []).map(decodeURIComponent);
    const roots = ways.map((way) => {
      const path = resolve(site, way);
      return { path, real: realOrSame(path), prefix: '', named: undefined };
    });
    this.site = site;
    this.files = new ArchiveFiles(roots, marker?.followSymlinks ?? false);
    // A browser drops the steps that would lead above the server's root.
    this.prefixes = ways.map((way) => posix.join('/', address, way).slice(1));
  }

  private async readNamed(): Promise<Set<string>> {
    const named = new Set<string>();
    const list = join(this.site, EXPORTS.linkedFiles);
    if (!existsSync(list)) return named;
    for await (const line of createInterface(createReadStream(list).pipe(createGunzip()))) {
      const [root, ...paths] = JSON.parse(line) as [number, ...string[]];
      for (const path of paths) named.add(`${root} ${path}`);
    }
    return named;
  }

  async find(address: string): Promise<ServedFile | undefined> {
    for (const [root, prefix] of this.prefixes.entries()) {
      if (!address.startsWith(prefix)) continue;
      const path = address.slice(prefix.length);
      this.named ??= this.readNamed();
      if ((await this.named).has(`${root} ${path}`)) return archiveFile(this.files, root, path);
    }
    return undefined;
  }
}
