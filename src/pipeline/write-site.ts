import type { JobCache } from '../cache/job-cache.ts';
import type { Product } from '../catalogue/model.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import type { Planner } from '../plan/planner.ts';
import { browseOf } from '../plan/relations.ts';
import { sitePages } from '../plan/site-pages.ts';
import { writeSearchIndex } from '../search/indexing/index.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Jobs } from './jobs.ts';
import type { SitePlan } from './plan-site.ts';
import { writeExports } from './write-exports.ts';
import { copyData, writeOverviews, writeProductPages } from './write-pages.ts';

function thumbnailOf(planner: Planner, product: Product): string {
  const pictures = browseOf(planner, product).flatMap((browse) => browse.pictures);
  return planner.thumbnails.get(product) ?? pictures.find((one) => one.thumbnail)?.thumbnail ?? '';
}

/** The workers render while the main thread writes the exports and the search index. */
export async function writeSite(
  { settings, planner, texts }: SitePlan,
  { writer, cache, jobs }: { writer: SiteWriter; cache: JobCache; jobs: Jobs },
  options: RunOptions,
): Promise<void> {
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const pages = sitePages(planner, texts);
  const productPages = writeProductPages(planner, jobs, pages);
  const thumbnails = productPages.then(() => (product: Product) => thumbnailOf(planner, product));
  const strands = [
    thumbnails.then(async () => {
      // The Health page comes after all that can add a finding.
      if (settings.copyData) await copyData(planner, jobs);
      await writeOverviews(planner, jobs, pages);
      options.onProgress?.({ stage: 'Finishing the search index', done: 0, total: 0 });
    }),
    writeExports(
      planner,
      writer,
      settings,
      texts.map(({ path }) => path),
      signal,
    ),
    writeSearchIndex(planner.catalogue, {
      pageOf: (product) => planner.pageOf(product),
      thumbnails,
      dataBases: planner.site.dataBases,
      output: cache,
      signal,
    }),
  ];
  // All must have stopped before a failed build's files are removed.
  await Promise.all(strands.map((strand) => strand.catch((error) => failure.abort(error))));
  signal.throwIfAborted();
}
