import type { Tinypool } from 'tinypool';
import { keepThreads, takeThreads, TASKS_PER_WORKER } from './threads.ts';
import type { Reply, Request, Tasks } from './worker.ts';

let runsStarted = 0;

/** The threads of one build or check. */
export class Workers {
  private readonly runNumber = runsStarted++;
  private readonly pool: Tinypool;
  private readonly capacity: number;
  private readonly signal: AbortSignal | undefined;

  constructor(threads: number, signal: AbortSignal | undefined) {
    this.signal = signal;
    this.capacity = threads * TASKS_PER_WORKER;
    this.pool = takeThreads(threads);
  }

  async run<Name extends keyof Tasks>(
    name: Name,
    input: Parameters<Tasks[Name]>[0],
  ): Promise<Awaited<ReturnType<Tasks[Name]>>> {
    const request: Request = { runNumber: this.runNumber, name, input };
    const reply: Reply = await this.pool.run(request);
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

  /** After a run that ended well, and so left no task behind, the threads can serve the next. */
  async close({ keep = false } = {}): Promise<void> {
    if (keep) keepThreads(this.pool);
    else await this.pool.destroy();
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
