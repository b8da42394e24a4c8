import { Tinypool } from 'tinypool';
import { compiledFile } from '../compiled.ts';
import type { Reply, Tasks } from './worker.ts';

/** Enough queued work for a worker to stay busy while the main thread does its own. */
const TASKS_PER_WORKER = 6;

export class Workers {
  private readonly pool: Tinypool;
  private readonly capacity: number;
  private readonly signal: AbortSignal | undefined;

  constructor(threads: number, signal: AbortSignal | undefined) {
    this.signal = signal;
    this.capacity = threads * TASKS_PER_WORKER;
    this.pool = new Tinypool({
      filename: compiledFile('worker.js').href,
      minThreads: threads,
      maxThreads: threads,
      concurrentTasksPerWorker: TASKS_PER_WORKER,
      useAtomics: false,
      // A caller's flags, such as --input-type, can keep a worker from starting.
      execArgv: [],
      // Parsing makes much short-lived garbage, which a large nursery frees cheaply.
      resourceLimits: { maxYoungGenerationSizeMb: 48 },
    });
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const reply: Reply = await this.pool.run({ name, input });
    if ('failure' in reply) throw Object.assign(new Error(), reply.failure);
    return reply.result as Awaited<ReturnType<Tasks[Name]>>;
  }

  /** Works through items, drawing the next only when there is room for it. */
  async each<Item>(items: Iterable<Item>, work: (item: Item) => Promise<void>): Promise<void> {
    const iterator = items[Symbol.iterator]();
    let failed = false;
    const lane = async (): Promise<void> => {
      try {
        for (let next = iterator.next(); !next.done && !failed; next = iterator.next()) {
          this.signal?.throwIfAborted();
          await work(next.value);
        }
      } catch (error) {
        failed = true;
        iterator.return?.();
        throw error;
      }
    };
    await Promise.all(Array.from({ length: this.capacity }, lane));
  }

  close(): Promise<void> {
    return this.pool.destroy();
  }
}

export function* inBatches<Item>(items: Iterable<Item>, size: number): Generator<Item[]> {
  let batch: Item[] = [];
  for (const item of items) {
    if (batch.push(item) < size) continue;
    yield batch;
    batch = [];
  }
  if (batch.length > 0) yield batch;
}
