import type { JobCache } from '../cache/job-cache.ts';
import { thumbnailOf } from '../plan/pictures.ts';
import { writeSearchIndex } from '../search/indexing/index.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';
import type { SitePlan } from './plan-site.ts';
import type { LateFindings } from './write-pages.ts';

/** Writes the search index, and gives what was found wrong in the documents that it read. */
export async function writeIndex(
  { planner, definitions }: SitePlan,
  { cache }: { cache: JobCache; workers: Workers; work: string },
  { signal }: RunOptions,
): Promise<LateFindings> {
  await writeSearchIndex(planner.catalogue, {
    pageOf: (product) => planner.pageOf(product),
    thumbnails: Promise.resolve((product) => thumbnailOf(planner, product)),
    dataBases: planner.site.dataBases,
    definitions,
    output: cache,
    signal,
  });
  return [];
}
