import { readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { filesBelow } from '../files.ts';
import { fullBuild, median, removeSite } from '../measure.ts';
import { duration, log, size, type Row } from '../report.ts';
import { LARGE_OBJECTS, writeSparseProduct } from '../sparse-product.ts';
import type { Workspace } from '../workspace.ts';

function requirePreview(site: string, name: string): void {
  const shows = (path: string): boolean =>
    path.endsWith('.html') && /<(table|figure) class="preview"/.test(readFileSync(path, 'utf8'));
  if (![...filesBelow(site)].some(shows)) throw new Error(`The ${name} got no preview.`);
}

/** What a preview adds to the memory of building one product with a sparse 10 GB file. */
export default async function largeFile(workspace: Workspace): Promise<Row[]> {
  const archive = join(workspace.directory, 'bench-large');
  const site = `${archive}-site`;
  const rows: Row[] = [];
  for (const object of LARGE_OBJECTS) {
    log(`Previewing a ${size(object.bytes)} ${object.name}`);
    try {
      writeSparseProduct(archive, object);
      const without = await median(3, 'memory', () => fullBuild(archive, site, ['--no-previews']));
      const result = await median(3, 'memory', () => fullBuild(archive, site, []));
      requirePreview(site, object.name);
      const notes = [
        result.memory &&
          `${size(result.memory - (without.memory ?? 0))} more than with --no-previews`,
        `${duration(without.seconds)} without the preview`,
      ];
      rows.push({ ...result, name: `${size(object.bytes)} ${object.name}`, notes });
    } finally {
      removeSite(site);
      rmSync(archive, { recursive: true, force: true });
    }
  }
  return rows;
}
