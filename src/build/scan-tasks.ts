import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { deserialize, serialize } from 'node:v8';
import { ArchiveFiles } from '../catalogue/archive-files.ts';
import type { ArchiveRoot } from '../catalogue/archive-roots.ts';
import { isCurrent, scanLabel, type Scanned } from '../catalogue/scan-label.ts';
import { Sharing } from '../catalogue/sharing.ts';
import { causeOf } from '../pds4/user-error.ts';

export interface ScanSetup {
  roots: ArchiveRoot[];
  followSymlinks: boolean;
  indexFields: readonly string[];
}

let files: ArchiveFiles | undefined;

/** A worker serves one run, so the first setup holds for all its tasks. */
const filesOf = ({ roots, followSymlinks }: ScanSetup): ArchiveFiles =>
  (files ??= new ArchiveFiles(roots, followSymlinks));

/** A serialised `Scanned[]`, which the main thread both caches and reads. */
export function scanLabels(task: { setup: ScanSetup; root: number; paths: string[] }): Uint8Array {
  const { setup, root, paths } = task;
  const prefixes = setup.roots.map(({ prefix }) => prefix);
  const context = { files: filesOf(setup), prefixes, indexFields: setup.indexFields };
  const batch = paths.map((path) => scanLabel(root, path, context));
  new Sharing().shareBatch(batch.map(({ summary }) => summary));
  return serialize(batch);
}

/** The places, in a cached batch, of the labels that have changed. */
export function staleLabels({ setup, frame }: { setup: ScanSetup; frame: Uint8Array }): number[] {
  const batch = deserialize(frame) as Scanned[];
  return batch.flatMap((scanned, at) => (isCurrent(scanned, filesOf(setup)) ? [] : [at]));
}

export async function hashFiles(task: {
  paths: string[];
  /** Shared with the main thread, which shows progress from it. */
  bytesRead: BigInt64Array;
}): Promise<({ md5: string } | { cause: string })[]> {
  const outcomes = [];
  for (const path of task.paths) {
    try {
      const hash = createHash('md5');
      for await (const piece of createReadStream(path, { highWaterMark: 1 << 18 })) {
        hash.update(piece as Buffer);
        Atomics.add(task.bytesRead, 0, BigInt((piece as Buffer).length));
      }
      outcomes.push({ md5: hash.digest('hex') });
    } catch (error) {
      outcomes.push({ cause: causeOf(error) });
    }
  }
  return outcomes;
}
