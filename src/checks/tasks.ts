import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { causeOf } from '../pds4/user-error.ts';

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
export const checkTasks = { hashFiles };
