import { deserialize, serialize } from 'node:v8';
import { ArchiveFiles } from '../archive/files.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import { isCurrent, type Stamped } from '../archive/stamps.ts';
import { onNewRun } from '../pds4/per-run.ts';
import { hadFailedRead, scanLabel, type Scanned } from './scan-label.ts';
import { Sharing } from '../catalogue/sharing.ts';

export interface ScanSetup {
  roots: ArchiveRoot[];
  followSymlinks: boolean;
  indexFields: readonly string[];
  labelsOnly: boolean;
}

let files: ArchiveFiles | undefined;
onNewRun(() => (files = undefined));

/** All the tasks of a run have the same setup. */
const filesOf = ({ roots, followSymlinks }: ScanSetup): ArchiveFiles =>
  (files ??= new ArchiveFiles(roots, followSymlinks));

/** A serialised `Scanned[]`, which the main thread both caches and reads. */
export function scanLabels(task: { setup: ScanSetup; root: number; paths: string[] }): Uint8Array {
  const { setup, root, paths } = task;
  const prefixes = setup.roots.map(({ prefix }) => prefix);
  const context = { ...setup, files: filesOf(setup), prefixes };
  const batch = paths.map((path) => scanLabel(root, path, context));
  new Sharing().shareBatch(batch.map(({ summary }) => summary));
  return serialize(batch);
}

/** The places, in a cached batch, of the labels that have changed. */
export function staleLabels({ setup, frame }: { setup: ScanSetup; frame: Uint8Array }): number[] {
  const batch = deserialize(frame) as Scanned[];
  return batch.flatMap((scanned, at) =>
    isCurrent(scanned, filesOf(setup)) && !hadFailedRead(scanned) ? [] : [at],
  );
}

/** Whether every label of a frame, which holds `Stamped[]` as JSON, is as it was. */
export function areCurrent({ setup, frame }: { setup: ScanSetup; frame: Uint8Array }): boolean {
  const batch = JSON.parse(new TextDecoder().decode(frame)) as Stamped[];
  return batch.every((stamped) => isCurrent(stamped, filesOf(setup)));
}
