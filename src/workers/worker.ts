import { rmSync } from 'node:fs';
import { checkTasks } from '../checks/tasks.ts';
import { areCurrent, scanLabels, staleLabels } from '../scan/tasks.ts';
import { searchTasks } from '../search/indexing/tasks.ts';
import type { JobBatch } from '../render/run-jobs.ts';

const tasks = {
  scanLabels,
  staleLabels,
  areCurrent,
  ...checkTasks,
  ...searchTasks,
  remove: (paths: string[]) =>
    paths.forEach((path) => rmSync(path, { recursive: true, force: true })),
  // `check` renders nothing, and need not load the views.
  runJobs: async (batch: JobBatch) => (await import('../render/run-jobs.ts')).runJobs(batch),
};

export type Tasks = typeof tasks;
export type Reply = { result: unknown } | { failure: Partial<NodeJS.ErrnoException> };

let queue: Promise<unknown> = Promise.resolve();

/** Runs tasks one after another, so that a worker holds one label's data at a time. */
export default function run({ name, input }: { name: keyof Tasks; input: never }): Promise<Reply> {
  const reply = queue
    .then(async (): Promise<Reply> => ({ result: await tasks[name](input) }))
    // An error loses its code on the way between threads.
    .catch(({ message, code, syscall, stack }: NodeJS.ErrnoException) => ({
      failure: { message, code, syscall, stack },
    }));
  queue = reply;
  return reply;
}
