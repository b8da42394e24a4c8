import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { causeOf } from '../pds4/user-error.ts';
import type { DataTask } from './data/check-product.ts';
import type { SchemaTask } from './schemas/validate.ts';

async function hashFiles(task: {
  paths: string[];
  /** Shared with the main thread, which shows progress from it. */
  bytesRead: BigInt64Array;
}): Promise<({ md5: string } | { cause: string })[]> {
  const outcomes = [];
  for (const path of task.paths) {
    try {
      const hash = createHash('md5');
      for await (const piece of createReadStream(path, { highWaterMark: 1 << 18 })) {
        hash.update(piece as Buffer);
        Atomics.add(task.bytesRead, 0, BigInt((piece as Buffer).length));
      }
      outcomes.push({ md5: hash.digest('hex') });
    } catch (error) {
      outcomes.push({ cause: causeOf(error) });
    }
  }
  return outcomes;
}

/** The checks that workers run. */
export const checkTasks = {
  hashFiles,
  // A build runs neither of these, and need not load them.
  checkData: async (task: DataTask) =>
    (await import('./data/check-product.ts')).checkProducts(task),
  checkSchemas: async (task: SchemaTask) =>
    (await import('./schemas/validate.ts')).validateLabels(task),
};
