import type { LabelSummary } from '../catalogue/label-summary.ts';
import type { Catalogue, Product } from '../catalogue/model.ts';
import { finding } from '../findings/finding.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';
import { batchesByBytes, withByteProgress } from './byte-stages.ts';
import { EveryLabel } from './every-label.ts';

const bytesOf = ({ files }: LabelSummary): number =>
  files.reduce((sum, { size = 0 }) => sum + size, 0);

/** A catalogue loses nothing by a repeated member, but a delivery is refused for it. */
function refuseDuplicates(container: Product): void {
  container.findings = container.findings?.map((own) =>
    own.code === 'member-duplicate'
      ? finding('inventory-duplicate', own.file, own.line, own.message)
      : own,
  );
}

/** Adds a finding for each fault in the tables, arrays and files of every product. */
export async function verifyData(
  catalogue: Catalogue,
  followSymlinks: boolean,
  workers: Workers,
  options: RunOptions,
): Promise<void> {
  const { roots, products } = catalogue;
  for (const product of products) if (product.container) refuseDuplicates(product);
  const all = new EveryLabel(catalogue);
  const total = all.labels.reduce((sum, label) => sum + bytesOf(label), 0);
  await withByteProgress({ stage: 'Checking data', total }, workers, options, (bytesRead) =>
    workers.each(batchesByBytes(all.labels, bytesOf), async (batch) => {
      const labels = batch.map(({ root, label }) => ({ root, label }));
      const found = await workers.run('checkData', { roots, followSymlinks, labels, bytesRead });
      batch.forEach((label, at) => all.report(label, found[at]));
    }),
  );
}
