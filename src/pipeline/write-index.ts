import { join } from 'node:path';
import { ArchiveFiles } from '../archive/files.ts';
import type { JobCache } from '../cache/job-cache.ts';
import { thumbnailOf } from '../plan/pictures.ts';
import { indexDocuments } from '../search/documents/index-documents.ts';
import { writeSearchIndex } from '../search/indexing/index.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';
import type { SitePlan } from './plan-site.ts';
import type { LateFindings } from './write-pages.ts';

/** Writes the search index, and gives what was found wrong in the documents that it read. */
export async function writeIndex(
  { planner, definitions }: SitePlan,
  { cache, workers, work }: { cache: JobCache; workers: Workers; work: string },
  { signal }: RunOptions,
): Promise<LateFindings> {
  const { catalogue, site } = planner;
  const documents = indexDocuments(catalogue, {
    workers,
    files: new ArchiveFiles(catalogue.roots, site.followSymlinks),
    output: cache,
    cacheDirectory: join(work, 'pdf-text'),
  });
  const index = writeSearchIndex(catalogue, {
    documents,
    pageOf: (product) => planner.pageOf(product),
    thumbnailOf: (product) => thumbnailOf(planner, product),
    dataBases: site.dataBases,
    definitions,
    output: cache,
    signal,
  });
  // Neither may outlive a failure of the other.
  await Promise.allSettled([documents, index]);
  await index;
  return (await documents).findings;
}
