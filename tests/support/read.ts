import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { exclusionTest } from '../../src/archive/exclusions.ts';
import { ArchiveFiles } from '../../src/archive/files.ts';
import { openRoots } from '../../src/archive/roots.ts';
import { Assembly } from '../../src/scan/assemble.ts';
import { filesToHash, reportChecksum } from '../../src/checks/checksums.ts';
import { compareFindings } from '../../src/findings/finding.ts';
import { listArchive } from '../../src/archive/listing.ts';
import { findingsOf } from '../../src/catalogue/products.ts';
import { scanLabel } from '../../src/scan/scan-label.ts';
import { linkRecords, productRecord } from '../../src/exports/jsonl.ts';

/** Reads archives on this thread, by the steps that the pipeline spreads over its workers. */
export async function read(inputs, options = {}) {
  const { checksums, followSymlinks = false, exclude = [], skip = [], reversed } = options;
  const roots = openRoots([inputs].flat());
  const files = new ArchiveFiles(roots, followSymlinks);
  const context = {
    files,
    prefixes: roots.map((root) => root.prefix),
    indexFields: [],
    labelsOnly: options.labelsOnly,
  };
  const listings = [];
  for (const root of roots)
    listings.push(await listArchive(root, { files, leavesOut: exclusionTest(exclude), skip }));
  const scanned = listings.flatMap(({ candidates }, root) =>
    candidates.map((path) => scanLabel(root, path, context)),
  );
  const assembly = new Assembly();
  assembly.add(reversed ? scanned.toReversed() : scanned);
  const catalogue = await assembly.finish(roots, listings, files, options);
  for (const file of checksums ? await filesToHash(catalogue, files) : []) {
    const md5 = createHash('md5').update(readFileSync(file.path)).digest('hex');
    reportChecksum(catalogue, file, { md5 });
  }
  const findings = [...findingsOf(catalogue)].map(([finding]) => finding).sort(compareFindings);
  return {
    catalogue,
    files,
    scanned,
    findings,
    codes: findings.map(({ code }) => code),
    products: catalogue.products.map(productRecord),
    links: catalogue.products.flatMap(linkRecords),
  };
}
