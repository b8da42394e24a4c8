import { openRoots } from '../archive/roots.ts';
import type { Catalogue } from '../catalogue/model.ts';
import { findSchemas } from '../checks/schemas/directory.ts';
import { verifyChecksums } from '../checks/verify-checksums.ts';
import { verifyData } from '../checks/verify-data.ts';
import { verifySchemas } from '../checks/verify-schemas.ts';
import { settingsFor, threadsFor, type RunOptions } from '../settings/options.ts';
import { noLabels, Scan } from '../scan/scan.ts';
import { Workers } from '../workers/pool.ts';

export interface ReadOptions extends RunOptions {
  /** Also compare files with the MD5 checksums of labels and manifests. */
  checksums?: boolean | undefined;
  /** Also read every table and array, and check its records and values. */
  data?: boolean | undefined;
  /** Also check labels against the XML Schemas in this directory. */
  schemas?: string | undefined;
}

/** Reads and checks an archive, and writes nothing. */
export async function readCatalogue(
  archives: string | readonly string[],
  options: ReadOptions,
): Promise<Catalogue> {
  const settings = await settingsFor(options);
  const schemas = options.schemas === undefined ? undefined : findSchemas(options.schemas);
  const scan = await Scan.open(openRoots([archives].flat()), settings, options);
  let workers = scan.workers;
  try {
    const catalogue = await scan.catalogue();
    if (catalogue.products.length === 0 && catalogue.findings.every((f) => f.severity === 'note'))
      throw noLabels(catalogue.roots);
    if (options.data || options.checksums) {
      // The scan's workers are as many as its labels need, but a few labels may have much data.
      await workers.close();
      workers = new Workers(
        Math.min(threadsFor(options), catalogue.products.length || 1),
        options.signal,
      );
    }
    if (schemas) await verifySchemas(catalogue, schemas, workers, options);
    if (options.data)
      await verifyData(catalogue, settings.followSymlinks ?? false, workers, options);
    if (options.checksums) await verifyChecksums(catalogue, scan.files, workers, options);
    return catalogue;
  } catch (error) {
    options.signal?.throwIfAborted();
    throw error;
  } finally {
    await workers.close();
  }
}
