import type { JobCache } from '../cache/job-cache.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import { sitePages } from '../plan/site-pages.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';
import type { Jobs } from './jobs.ts';
import type { SitePlan } from './plan-site.ts';
import { writeExports } from './write-exports.ts';
import { writeIndex } from './write-index.ts';
import { addFindings, copyData, writeLastPages, writeMainPages } from './write-pages.ts';

interface Means {
  writer: SiteWriter;
  cache: JobCache;
  jobs: Jobs;
  workers: Workers;
  /** The directory of the caches. */
  work: string;
}

/** The workers render while the main thread writes the exports and the search index. */
export async function writeSite(plan: SitePlan, means: Means, options: RunOptions): Promise<void> {
  const { settings, planner, texts } = plan;
  const { writer, jobs } = means;
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const pages = sitePages(planner, texts);
  const indexing = writeIndex(plan, means, { signal });
  const writePages = async (): Promise<void> => {
    await writeMainPages(planner, jobs, pages);
    if (settings.copyData) await copyData(planner, jobs);
    options.onProgress?.({ stage: 'Finishing the search index', done: 0, total: 0 });
    // The Health page comes after all that can add a finding.
    addFindings(await indexing);
    await writeLastPages(jobs, pages);
  };
  const strands = [indexing, writePages(), writeExports(plan, writer, signal)];
  // All must have stopped before a failed build's files are removed.
  await Promise.all(strands.map((strand) => strand.catch((error) => failure.abort(error))));
  signal.throwIfAborted();
}
