import { readFileSync } from 'node:fs';
import { COPIED_DATA } from '../addresses/links.ts';
import { ArchiveFiles } from '../archive/files.ts';
import { failedReadFindings } from '../archive/read-failures.ts';
import type { Finding } from '../findings/finding.ts';
import { shownPath } from '../catalogue/products.ts';
import type { BranchInput, LabelPlace, PageInput, Site } from '../plan/inputs.ts';
import { pathsOf } from '../plan/paths.ts';
import { loadPage } from './load-page.ts';
import { Page, type Environment } from '../views/page.ts';
import { Dictionary, type Definition } from '../vocabulary/dictionary.ts';
import type { JobRecord } from '../cache/job-cache.ts';
import { Chunk } from '../output/pack.ts';
import { renderPage } from './renderer.ts';
import { SiteWriter, type PreviousSite, type WrittenFile } from '../output/site-writer.ts';
import { noteFailedRead } from '../pds4/failed-reads.ts';
import { onNewRun } from '../pds4/per-run.ts';
import { branchScript } from '../views/branch.ts';
import { causeOfAbsence } from './load-label.ts';

export interface RenderSetup {
  site: Site;
  definitions: Definition[];
  stage: string;
  previous: PreviousSite | undefined;
  viewsOnly: boolean;
}

export type Job =
  | { kind: 'page'; input: PageInput }
  | { kind: 'chunk'; path: string; inputs: PageInput[] }
  | BranchInput
  | { kind: 'copy'; place: LabelPlace; paths: string[] };

/** What a job found out about a product. A chunk has one for each of its pages. */
export interface Outcome {
  findings?: Finding[] | undefined;
}

export interface JobBatch {
  setupFile: string;
  /** A job to run, or the record of one whose files are to be kept. */
  jobs: ({ json: string } | { record: string })[];
}

class JobRunner implements Environment {
  readonly site: Site;
  readonly dictionary: Dictionary;
  readonly files: ArchiveFiles;
  private readonly setup: RenderSetup;
  private readonly writer: SiteWriter;
  private written: WrittenFile[] = [];
  private writeFailure: unknown;

  constructor(setup: RenderSetup) {
    this.setup = setup;
    this.site = setup.site;
    this.dictionary = new Dictionary(setup.definitions);
    this.files = new ArchiveFiles(setup.site.roots, setup.site.followSymlinks);
    this.writer = new SiteWriter(setup.stage);
  }

  /** A preview would take a full disk for a fault of the data, so the error waits for `run`. */
  write(path: string, content: string | Uint8Array): void {
    try {
      this.written.push(this.writer.write(path, content));
    } catch (error) {
      this.writeFailure ??= error;
    }
  }

  keep(record: string): boolean {
    const { previous } = this.setup;
    return !!previous && this.writer.keep((JSON.parse(record) as JobRecord<unknown>)[0], previous);
  }

  async run(job: Job): Promise<JobRecord<Outcome[]>> {
    this.written = [];
    const outcomes: Outcome[] = [];
    if (job.kind === 'page') outcomes.push(await this.page(job.input));
    else if (job.kind === 'branch') this.write(job.path, branchScript(job));
    else if (job.kind === 'copy') outcomes.push(this.copy(job.place, job.paths));
    else {
      const chunk = new Chunk();
      for (const input of job.inputs) outcomes.push(await this.page(input, chunk));
      this.write(job.path, chunk.script());
    }
    if (this.writeFailure) throw this.writeFailure;
    return [this.written, outcomes];
  }

  private async page(input: PageInput, chunk?: Chunk): Promise<Outcome> {
    let outcome: Outcome = {};
    for (const path of pathsOf(input)) {
      const { view, findings } = await loadPage(new Page(this, path, !!chunk), input);
      if (this.setup.viewsOnly) this.write(`${path}.json`, JSON.stringify(view));
      else if (chunk) chunk.add(path, await renderPage(view));
      else this.write(path, await renderPage(view));
      outcome = { findings: findings?.length ? findings : undefined };
    }
    return input.kind === 'product' ? this.withFailedReads(input, outcome) : outcome;
  }

  private withFailedReads({ root, label }: LabelPlace, outcome: Outcome): Outcome {
    const { findings = [] } = outcome;
    const failed = failedReadFindings(shownPath(this.site, root, label), findings);
    return failed.length > 0 ? { ...outcome, findings: [...findings, ...failed] } : outcome;
  }

  private copy(place: LabelPlace, paths: string[]): Outcome {
    for (const path of paths) {
      const location = this.files.locateReadable(place.root, path);
      if (location.status !== 'found') {
        noteFailedRead(path, causeOfAbsence(location));
        continue;
      }
      const target = `${COPIED_DATA}/${shownPath(this.site, place.root, location.relative)}`;
      const failure = this.writer.copy(target, location.path);
      if (failure) noteFailedRead(path, failure);
      else this.written.push([target, location.size]);
    }
    return this.withFailedReads(place, {});
  }
}

let runner: JobRunner | undefined;
onNewRun(() => (runner = undefined));

/** Each job's record, or `undefined` where its files could not be kept. */
export async function runJobs({ setupFile, jobs }: JobBatch): Promise<(string | undefined)[]> {
  runner ??= new JobRunner(JSON.parse(readFileSync(setupFile, 'utf8')) as RenderSetup);
  const records = [];
  for (const job of jobs) {
    if ('record' in job) records.push(runner.keep(job.record) ? job.record : undefined);
    else records.push(JSON.stringify(await runner.run(JSON.parse(job.json) as Job)));
  }
  return records;
}
