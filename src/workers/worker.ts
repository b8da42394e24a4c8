import { rmSync } from 'node:fs';
import { checkTasks } from '../checks/tasks.ts';
import { startNewRun } from '../pds4/per-run.ts';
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

export interface Request {
  /** The same number for all the tasks of one build or check. */
  runNumber: number;
  name: keyof Tasks;
  input: unknown;
}

let queue: Promise<unknown> = Promise.resolve();
let currentRun: number | undefined;

async function answer({ runNumber, name, input }: Request): Promise<Reply> {
  if (runNumber !== currentRun) startNewRun();
  currentRun = runNumber;
  return { result: await tasks[name](input as never) };
}

/** Runs tasks one after another, so that a worker holds one label's data at a time. */
export default function run(request: Request): Promise<Reply> {
  const reply = queue
    .then(() => answer(request))
    // An error loses its code on the way between threads.
    .catch(({ message, code, syscall, stack }: NodeJS.ErrnoException) => ({
      failure: { message, code, syscall, stack },
    }));
  queue = reply;
  return reply;
}
