import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { productPage } from '../addresses/pages.ts';
import { isFailedRead } from '../archive/read-failures.ts';
import type { JobRecord } from '../cache/job-cache.ts';
import type { Product } from '../catalogue/model.ts';
import type { Finding } from '../findings/finding.ts';
import type { SiteWriter } from '../output/site-writer.ts';
import type { SitePlan } from '../pipeline/plan-site.ts';
import { plannedExports, type PlannedExport } from '../pipeline/write-exports.ts';
import { jobOf } from '../pipeline/write-pages.ts';
import { sitePages, type PlannedPage, type SitePages } from '../plan/site-pages.ts';
import type { Outcome, RenderSetup } from '../render/run-jobs.ts';
import type { Workers } from '../workers/pool.ts';

/** A product's page writes its previews and citations, whose addresses begin with its stem. */
const WRITTEN_BY_PAGE = /^(?:previews|downloads)\/(\w\w\/[\w-]+)/;

/** Makes the files of a site in a directory, each when it is first asked for, as a build would. */
export class MadeOnRequest {
  readonly pages: SitePages;
  /** What making each page has found in its product's data. */
  readonly dataFindings = new Map<Product, Finding[]>();
  private readonly plan: SitePlan;
  private readonly workers: Workers;
  private readonly writer: SiteWriter;
  private readonly setupFile: string;
  private readonly begun = new Map<string, Promise<void>>();
  /** The files of pages that were made while a read failed, and are made again next time. */
  private readonly faulty = new Map<string, string[]>();
  private unwrittenExports: PlannedExport[] | undefined;

  constructor(plan: SitePlan, workers: Workers, writer: SiteWriter) {
    const { planner, texts, definitions } = plan;
    this.plan = plan;
    this.workers = workers;
    this.writer = writer;
    this.pages = sitePages(planner, texts);
    this.setupFile = join(writer.stage, '.render.json');
    const setup: RenderSetup = {
      site: planner.site,
      definitions,
      stage: writer.stage,
      previous: undefined,
      viewsOnly: false,
    };
    writeFileSync(this.setupFile, JSON.stringify(setup));
  }

  /** Settles when the file at this address is whole, or when it is clear that there is none. */
  async make(address: string): Promise<void> {
    if (/^(data|downloads)\//.test(address) && this.writeExport(address)) return;
    const page = this.pages.find(address) ?? this.pageThatWrites(address);
    if (page) await this.makePage(page);
  }

  private writeExport(address: string): boolean {
    this.unwrittenExports ??= plannedExports(this.plan);
    const planned = this.unwrittenExports.find(({ addresses }) => addresses.includes(address));
    planned?.write(this.writer);
    this.unwrittenExports = this.unwrittenExports.filter((other) => other !== planned);
    return planned !== undefined;
  }

  private pageThatWrites(address: string): PlannedPage | undefined {
    const parts = WRITTEN_BY_PAGE.exec(address)?.[1]?.split('-') ?? [];
    for (; parts.length > 0; parts.pop()) {
      const page = this.pages.find(productPage(parts.join('-')));
      if (page) return page;
    }
    return undefined;
  }

  makePage(page: PlannedPage): Promise<void> {
    const [key = ''] = page.addresses;
    let making = this.begun.get(key);
    if (!making) {
      making = this.render(key, page);
      this.begun.set(key, making);
      making.catch(() => this.begun.delete(key));
    }
    return making;
  }

  private async render(key: string, page: PlannedPage): Promise<void> {
    for (const path of this.faulty.get(key) ?? [])
      rmSync(join(this.writer.stage, path), { force: true });
    const jobs = [{ json: JSON.stringify(jobOf([page])) }];
    const [record = ''] = await this.workers.run('runJobs', { setupFile: this.setupFile, jobs });
    const [files, [outcome]] = JSON.parse(record) as JobRecord<Outcome[]>;
    const findings = outcome?.findings ?? [];
    if (page.product && (findings.length > 0 || this.faulty.has(key)))
      this.dataFindings.set(page.product, findings);
    if (!findings.some(isFailedRead)) return;
    this.faulty.set(
      key,
      files.map(([path]) => path),
    );
    this.begun.delete(key);
  }
}
