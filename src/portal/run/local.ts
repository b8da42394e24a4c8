import { spawn } from 'node:child_process';
import { closeSync, openSync } from 'node:fs';
import { availableParallelism, totalmem } from 'node:os';
import { join } from 'node:path';
import type { RunOptions } from '../../settings/options.ts';
import { runDirectory, STEPS, taskName, tasksOf, type Plan, type Step, type Task } from './plan.ts';
import { resourcesOf, type Resources } from './resources.ts';
import { STAGES, taskCommand, type Runner } from './runner.ts';

const logOf = (plan: Plan, task: Task): string =>
  join(runDirectory(plan), `${taskName(plan, task)}.log`);

/** In a process of its own, so that one that dies costs no other. Gives how it died, if it did. */
function runTask(
  plan: Plan,
  task: Task,
  threads: number,
  signal: AbortSignal | undefined,
): Promise<string | undefined> {
  const [program = '', ...args] = taskCommand(plan, task.step, task.index, threads);
  const log = openSync(logOf(plan, task), 'a');
  const child = spawn(program, [...args, '0'], { stdio: ['ignore', log, log] });
  closeSync(log);
  const stop = (): void => void child.kill();
  signal?.addEventListener('abort', stop);
  return new Promise<string | undefined>((resolve) => {
    child.on('error', ({ message }) => resolve(`could not start (${message})`));
    child.on('exit', (_, killer) => resolve(killer ? `was killed by ${killer}` : undefined));
  }).finally(() => signal?.removeEventListener('abort', stop));
}

function capacityOf({ jobs }: RunOptions): Resources {
  const bytes = Math.min(totalmem(), process.constrainedMemory() || Infinity);
  return { threads: jobs ?? availableParallelism(), mebibytes: bytes / 2 ** 20 };
}

async function runStep(
  plan: Plan,
  step: Step,
  options: RunOptions,
  deaths: Map<string, string | undefined>,
): Promise<void> {
  const free = capacityOf(options);
  const most = free.threads;
  const allLabels = plan.sites.reduce((sum, { labels }) => sum + labels, 0);
  const tasks = tasksOf(plan, step);
  const running = new Set<Promise<void>>();
  let done = 0;
  const report = (): void =>
    options.onProgress?.({ stage: STAGES[step], done, total: tasks.length });
  report();
  for (const task of tasks) {
    // A bundle that is most of the holdings gets most of the machine.
    const least = Math.round((most * (plan.sites[task.index]?.labels ?? 0)) / (allLabels || 1));
    const { threads, mebibytes } = resourcesOf(plan, task, { least, most });
    while (running.size > 0 && (threads > free.threads || mebibytes > free.mebibytes))
      await Promise.race(running);
    if (options.signal?.aborted) break;
    free.threads -= threads;
    free.mebibytes -= mebibytes;
    const ended = runTask(plan, task, threads, options.signal).then((how) => {
      deaths.set(taskName(plan, task), how);
      free.threads += threads;
      free.mebibytes += mebibytes;
      running.delete(ended);
      done++;
      report();
    });
    running.add(ended);
  }
  await Promise.all(running);
  options.signal?.throwIfAborted();
}

/** Runs as many tasks side by side as this machine's cores and memory allow. */
export const runLocally: Runner = async (plan, options) => {
  const deaths = new Map<string, string | undefined>();
  for (const step of STEPS) await runStep(plan, step, options, deaths);
  return (task) => ({ log: logOf(plan, task), how: deaths.get(taskName(plan, task)) });
};
