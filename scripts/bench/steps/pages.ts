import { readFileSync, statSync } from 'node:fs';
import { relative } from 'node:path';
import { gzipSync } from 'node:zlib';
import { filesBelow } from '../files.ts';
import { log, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

export default async function largestPage(workspace: Workspace): Promise<Row[]> {
  const { flags } = await workspace.anySite();
  log('Compressing pages');
  const pages = [];
  for (const path of filesBelow(workspace.site)) {
    if (path.endsWith('.html')) pages.push({ path, bytes: statSync(path).size });
  }
  let largest = { path: '', bytes: 0, gzipped: 0 };
  for (const page of pages.sort((a, b) => b.bytes - a.bytes)) {
    if (page.bytes < largest.gzipped) break;
    const gzipped = gzipSync(readFileSync(page.path)).length;
    if (gzipped > largest.gzipped) largest = { ...page, gzipped };
  }
  const notes = [
    `${size(largest.gzipped)} gzipped, ${size(largest.bytes)} plain`,
    relative(workspace.site, largest.path),
    flags.join(' '),
  ];
  return [{ name: 'Largest HTML file', notes }];
}
