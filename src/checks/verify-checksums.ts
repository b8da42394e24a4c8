import type { ArchiveFiles } from '../archive/files.ts';
import type { Catalogue } from '../catalogue/model.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';
import { batchesByBytes, withByteProgress } from './byte-stages.ts';
import { filesToHash, reportChecksum } from './checksums.ts';

/** Adds a finding for each file whose MD5 is not what a label or a manifest says. */
export async function verifyChecksums(
  catalogue: Catalogue,
  archive: ArchiveFiles,
  workers: Workers,
  options: RunOptions,
): Promise<void> {
  const files = await filesToHash(catalogue, archive, options.labelsOnly);
  const total = files.reduce((sum, { size }) => sum + size, 0);
  await withByteProgress({ stage: 'Verifying checksums', total }, workers, options, (bytesRead) =>
    workers.each(
      batchesByBytes(files, ({ size }) => size),
      async (batch) => {
        const paths = batch.map(({ path }) => path);
        const outcomes = await workers.run('hashFiles', { paths, bytesRead });
        outcomes.forEach((outcome, i) => batch[i] && reportChecksum(catalogue, batch[i], outcome));
      },
    ),
  );
}
