import type { ArchiveFiles } from '../archive/files.ts';
import type { Catalogue } from '../catalogue/model.ts';
import type { RunOptions } from '../settings/options.ts';
import { inBatches, type Workers } from '../workers/pool.ts';
import { filesToHash, reportChecksum } from './checksums.ts';

/** Adds a finding for each file whose MD5 is not what a label or a manifest says. */
export async function verifyChecksums(
  catalogue: Catalogue,
  archive: ArchiveFiles,
  workers: Workers,
  options: RunOptions,
): Promise<void> {
  const files = await filesToHash(catalogue, archive);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  const bytesRead = new BigInt64Array(new SharedArrayBuffer(8));
  const report = (): void => {
    const done = Number(Atomics.load(bytesRead, 0));
    options.onProgress?.({ stage: 'Verifying checksums', done, total, unit: 'bytes' });
    // One file can take minutes, so stopping does not wait for it.
    if (options.signal?.aborted) void workers.close();
  };
  const timer = setInterval(report, 200);
  try {
    const size = Math.min(50, Math.ceil(files.length / 64));
    await workers.each(inBatches(files, size), async (batch) => {
      const paths = batch.map(({ path }) => path);
      const outcomes = await workers.run('hashFiles', { paths, bytesRead });
      outcomes.forEach((outcome, i) => batch[i] && reportChecksum(catalogue, batch[i], outcome));
    });
    report();
  } finally {
    clearInterval(timer);
  }
}
