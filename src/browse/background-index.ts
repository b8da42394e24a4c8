import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { JobCache } from '../cache/job-cache.ts';
import type { SiteDirectory } from '../output/site-directory.ts';
import { SiteWriter } from '../output/site-writer.ts';
import type { SitePlan } from '../pipeline/plan-site.ts';
import { writeIndex } from '../pipeline/write-index.ts';
import type { LateFindings } from '../pipeline/write-pages.ts';
import { toDataScript } from '../search/store/data-script.ts';
import { SEARCH_FORMAT, searchFile } from '../search/store/format.ts';
import type { ServedFile } from '../serve/send-file.ts';
import { siteFile } from '../serve/served-files.ts';
import { Workers } from '../workers/pool.ts';

const MANIFEST = searchFile('manifest');

/** The search index, made while pages are served. Nothing of it is given out until it is whole. */
export class BackgroundIndex {
  private readonly plan: SitePlan;
  private readonly stopping = new AbortController();
  private making: Promise<LateFindings> | undefined;
  private readonly directory: SiteDirectory;
  private readonly pendingManifest: ServedFile;
  private isPending = true;

  constructor(plan: SitePlan, directory: SiteDirectory) {
    const pending = toDataScript(
      gzipSync(JSON.stringify({ format: SEARCH_FORMAT, pending: true })),
    );
    new SiteWriter(directory.work).write('pending.js', pending);
    this.pendingManifest = { path: join(directory.work, 'pending.js'), isData: false };
    this.directory = directory;
    this.plan = plan;
  }

  /** Begins the work, unless that has been done. Settles when the index is whole. */
  made(): Promise<LateFindings> {
    this.making ??= this.make().finally(() => (this.isPending = false));
    return this.making;
  }

  async stop(): Promise<void> {
    this.stopping.abort();
    await this.making?.catch(() => {});
  }

  private async make(): Promise<LateFindings> {
    const { plan, directory } = this;
    const { signal } = this.stopping;
    const cache = new JobCache(directory, new SiteWriter(directory.stage));
    // A worker of its own, so that a long PDF never keeps a page waiting.
    const workers = new Workers(1, signal);
    try {
      const findings = await writeIndex(plan, { cache, workers, work: directory.work }, { signal });
      directory.publish({ linkedArchives: [], followSymlinks: false });
      cache.commit();
      return findings;
    } finally {
      cache.close();
      await workers.close();
    }
  }

  async find(path: string): Promise<ServedFile | undefined> {
    if (this.isPending && path === MANIFEST) return this.pendingManifest;
    // After a failure, the last start's index must not pass for this one's.
    await this.made();
    return siteFile(this.directory.out, path);
  }
}
