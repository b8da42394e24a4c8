import { writeFileSync } from 'node:fs';
import { isFailedRead } from '../archive/read-failures.ts';
import { keyOf, type JobCache, type JobRecord } from '../cache/job-cache.ts';
import type { RunOptions } from '../settings/options.ts';
import type { Job, Outcome, RenderSetup } from '../render/run-jobs.ts';
import type { Workers } from '../workers/pool.ts';

interface Planned<Item> {
  item: Item;
  key: string;
  json: string;
  record: string | undefined;
}

/** Of a task, in characters of JSON. A job that is kept from the last build costs far less. */
const TASK_SIZE = 150_000;
const KEPT_SHARE = 1 / 8;

/** Hands jobs to the workers, who take over from the last build whatever is unchanged. */
export class Jobs {
  /** The files in the site so far. */
  fileCount = 0;
  /** Jobs that were run, and jobs whose files were kept from the last build. */
  readonly counts = { made: 0, kept: 0 };
  private readonly workers: Workers;
  private readonly cache: JobCache;
  private readonly setupFile: string;
  private readonly signature: string;
  private readonly options: RunOptions;

  constructor(
    workers: Workers,
    cache: JobCache,
    setup: Omit<RenderSetup, 'previous'>,
    setupFile: string,
    options: RunOptions,
  ) {
    this.workers = workers;
    this.cache = cache;
    this.setupFile = setupFile;
    this.options = options;
    this.signature = keyOf(JSON.stringify(setup));
    writeFileSync(setupFile, JSON.stringify({ ...setup, previous: cache.previous }));
  }

  private *batches<Item>(
    items: Iterable<Item>,
    jobOf: (item: Item) => Job,
    most: number,
  ): Generator<Planned<Item>[]> {
    let batch: Planned<Item>[] = [];
    let size = 0;
    for (const item of items) {
      const json = JSON.stringify(jobOf(item));
      const key = keyOf(this.signature + json);
      const record = this.cache.recall(key);
      size += json.length * (record ? KEPT_SHARE : 1);
      if (batch.push({ item, key, json, record }) < most && size < TASK_SIZE) continue;
      yield batch;
      [batch, size] = [[], 0];
    }
    if (batch.length > 0) yield batch;
  }

  /** `weigh` says how much of `total` an item stands for. */
  async run<Item>(
    stage: { name: string; total: number; weigh?: (item: Item) => number },
    items: Iterable<Item>,
    jobOf: (item: Item) => Job,
    onOutcomes?: (item: Item, outcomes: Outcome[]) => void,
  ): Promise<void> {
    let done = 0;
    const send = async (batch: Planned<Item>[]): Promise<void> => {
      const records = await this.workers.run('runJobs', {
        setupFile: this.setupFile,
        jobs: batch.map(({ json, record }) => (record ? { record } : { json })),
      });
      const lost: Planned<Item>[] = [];
      for (const [i, planned] of batch.entries()) {
        const record = records[i];
        if (!record) {
          lost.push({ ...planned, record: undefined });
          continue;
        }
        const [files, outcomes] = JSON.parse(record) as JobRecord<Outcome[]>;
        if (!outcomes.some(({ findings }) => findings?.some(isFailedRead)))
          this.cache.remember(planned.key, record);
        this.fileCount += files.length;
        this.counts[planned.record ? 'kept' : 'made']++;
        onOutcomes?.(planned.item, outcomes);
        done += stage.weigh?.(planned.item) ?? 1;
      }
      this.options.onProgress?.({ stage: stage.name, done, total: stage.total });
      if (lost.length > 0) await send(lost);
    };
    // A small archive is still spread over the workers.
    await this.workers.each(this.batches(items, jobOf, Math.ceil(stage.total / 16)), send);
  }
}
