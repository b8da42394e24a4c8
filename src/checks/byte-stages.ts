import type { RunOptions } from '../settings/options.ts';
import type { Workers } from '../workers/pool.ts';

const TASK = { items: 50, bytes: 8_000_000 };

/** Many small items go in one task, and a large one alone, so that all workers stay busy. */
export function* batchesByBytes<Item>(
  items: Iterable<Item>,
  sizeOf: (item: Item) => number,
): Generator<Item[]> {
  let batch: Item[] = [];
  let bytes = 0;
  for (const item of items) {
    batch.push(item);
    bytes += sizeOf(item);
    if (batch.length < TASK.items && bytes < TASK.bytes) continue;
    yield batch;
    batch = [];
    bytes = 0;
  }
  if (batch.length > 0) yield batch;
}

/** Shows the progress of work whose workers add the bytes that they read to a shared counter. */
export async function withByteProgress(
  { stage, total }: { stage: string; total: number },
  workers: Workers,
  options: RunOptions,
  work: (bytesRead: BigInt64Array) => Promise<void>,
): Promise<void> {
  const bytesRead = new BigInt64Array(new SharedArrayBuffer(8));
  const show = (done: number): void => options.onProgress?.({ stage, done, total, unit: 'bytes' });
  const timer = setInterval(() => {
    // The stage is shown as done once, when it is.
    show(Math.min(Number(Atomics.load(bytesRead, 0)), Math.max(total - 1, 0)));
    // One file can take minutes, so stopping does not wait for it.
    if (options.signal?.aborted) void workers.close();
  }, 200);
  try {
    await work(bytesRead);
    show(total);
  } finally {
    clearInterval(timer);
  }
}
