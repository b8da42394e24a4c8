import { openRoots } from '../archive/roots.ts';
import type { Catalogue } from '../catalogue/model.ts';
import { verifyChecksums } from '../checks/verify-checksums.ts';
import { settingsFor, type RunOptions } from '../settings/options.ts';
import { noLabels, Scan } from '../scan/scan.ts';

export interface ReadOptions extends RunOptions {
  /** Also compare files with the MD5 checksums of labels and manifests. */
  checksums?: boolean | undefined;
}

/** Reads and checks an archive, and writes nothing. */
export async function readCatalogue(
  archives: string | readonly string[],
  options: ReadOptions,
): Promise<Catalogue> {
  const settings = await settingsFor(options);
  const scan = await Scan.open(openRoots([archives].flat()), settings, options);
  try {
    const catalogue = await scan.catalogue();
    if (catalogue.products.length === 0 && catalogue.findings.every((f) => f.severity === 'note'))
      throw noLabels(catalogue.roots);
    if (options.checksums) await verifyChecksums(catalogue, scan.files, scan.workers, options);
    return catalogue;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await scan.workers.close();
  }
}
