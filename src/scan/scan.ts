import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import { exclusionTest } from '../archive/exclusions.ts';
import { ArchiveFiles } from '../archive/files.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import { Assembly } from './assemble.ts';
import { listArchive, type Listing } from '../archive/listing.ts';
import type { Stamped } from '../archive/stamps.ts';
import type { Catalogue } from '../catalogue/model.ts';
import type { Scanned } from './scan-label.ts';
import { UserError } from '../pds4/user-error.ts';
import type { Settings } from '../settings/schema.ts';
import { FrameWriter, readFrames } from '../cache/frames.ts';
import type { Elsewhere } from '../catalogue/elsewhere.ts';
import {
  FINDING_LABELS,
  READING_LABELS,
  threadsFor,
  type RunOptions,
} from '../settings/options.ts';
import type { ScanSetup } from './tasks.ts';
import { inBatches, Workers } from '../workers/pool.ts';

const LABELS_PER_TASK = 200;
const LABELS_PER_THREAD = 40;

export function noLabels(roots: ArchiveRoot[]): UserError {
  const names = roots.map(({ path }) => path).join(' or ');
  return new UserError(
    `There are no PDS4 labels in ${names}: a label is an .xml or .lblx file whose root element is a Product class.`,
  );
}

/** What lies in an archive's directories, but is not part of it. */
interface Boundary {
  /** The real paths of our own directories. */
  skip?: string[];
  leavesOut?: ((root: number, path: string) => boolean) | undefined;
}

interface CatalogueOptions {
  /** Labels that are unchanged in the cache in this directory are not read again. */
  work?: string;
  elsewhere?: Elsewhere | undefined;
  onBatch?: ((batch: Stamped[]) => void) | undefined;
}

/** One reading of an archive: its listing, and the workers that suit its size. */
export class Scan {
  readonly workers: Workers;
  readonly setup: ScanSetup;
  readonly files: ArchiveFiles;
  /** They are used up by `catalogue`. */
  readonly listings: Listing[];
  private readonly options: RunOptions;
  private readonly total: number;

  private constructor(
    setup: ScanSetup,
    files: ArchiveFiles,
    listings: Listing[],
    options: RunOptions,
  ) {
    this.setup = setup;
    this.files = files;
    this.listings = listings;
    this.options = options;
    this.total = listings.reduce((sum, { candidates }) => sum + candidates.length, 0);
    if (this.total === 0 && listings.every(({ findings }) => findings.length === 0))
      throw noLabels(setup.roots);
    options.onProgress?.({ stage: FINDING_LABELS, done: this.total, total: 0 });
    const useful = Math.ceil((this.total + 1) / LABELS_PER_THREAD);
    this.workers = new Workers(Math.min(threadsFor(options), useful), options.signal);
  }

  static async open(
    roots: ArchiveRoot[],
    { followSymlinks = false, indexFields = [], exclude = [] }: Settings,
    options: RunOptions,
    { skip = [], leavesOut }: Boundary = {},
  ): Promise<Scan> {
    options.onProgress?.({ stage: FINDING_LABELS, done: 0, total: 0 });
    const files = new ArchiveFiles(roots, followSymlinks);
    const listings: Listing[] = [];
    const isExcluded = exclusionTest(exclude);
    for (const [number, root] of roots.entries()) {
      const isLeftOut = (path: string): boolean => isExcluded(path) || !!leavesOut?.(number, path);
      listings.push(
        await listArchive(root, { files, leavesOut: isLeftOut, skip, signal: options.signal }),
      );
    }
    const labelsOnly = options.labelsOnly ?? false;
    return new Scan({ roots, followSymlinks, indexFields, labelsOnly }, files, listings, options);
  }

  /** Reads the labels, and links their products. */
  async catalogue({ work, elsewhere, onBatch }: CatalogueOptions = {}): Promise<Catalogue> {
    const cachePath = work && join(work, 'scan');
    const { setup, workers, total } = this;
    const signature = JSON.stringify([BUILD_ID, process.version, process.getuid?.(), setup]);
    const cache = cachePath ? new FrameWriter(cachePath, signature) : undefined;
    const assembly = new Assembly(elsewhere);
    const unread = this.listings.map(({ candidates }) => new Set(candidates.splice(0)));
    let [done, isArchive] = [0, false];
    const add = (batch: Scanned[], frame: Uint8Array): void => {
      cache?.add(frame);
      onBatch?.(batch);
      assembly.add(batch);
      done += batch.length;
      // Until a label turns up, there may be only an error to show.
      if ((isArchive ||= batch.some(({ summary }) => summary)))
        this.options.onProgress?.({ stage: READING_LABELS, done, total });
    };
    try {
      await workers.each(cachePath ? readFrames(cachePath, signature) : [], async (frame) => {
        const stale = new Set(await workers.run('staleLabels', { setup, frame }));
        const batch = deserialize(frame) as Scanned[];
        const kept = batch.filter(
          ({ root, label }, at) => !stale.has(at) && unread[root]?.delete(label),
        );
        if (kept.length > 0) add(kept, kept.length === batch.length ? frame : serialize(kept));
      });
      const size = Math.min(LABELS_PER_TASK, Math.ceil(total / 16));
      for (const [root, all] of unread.entries()) {
        await workers.each(inBatches(all, size), async (paths) => {
          const frame = await workers.run('scanLabels', { setup, root, paths });
          add(deserialize(frame) as Scanned[], frame);
        });
        all.clear();
      }
      cache?.commit();
    } finally {
      cache?.close();
    }
    this.options.onProgress?.({ stage: 'Linking products', done: 0, total: 0 });
    return assembly.finish(setup.roots, this.listings.splice(0), this.files, this.options);
  }
}
