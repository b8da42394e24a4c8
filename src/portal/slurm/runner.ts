import { readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { UserError } from '../../pds4/user-error.ts';
import type { Progress, RunOptions } from '../../settings/options.ts';
import { readRecord, writeRecord } from '../run/files.ts';
import { outcomeOf, runDirectory, STEPS, tasksOf, type Plan, type Step } from '../run/plan.ts';
import { STAGES, type Runner } from '../run/runner.ts';
import type { SbatchOptions } from './options.ts';
import { cancel, ENDINGS, hasEnded, queueOf, type JobSet, type QueuedTask } from './queue.ts';
import { submit, type Submitted } from './submit.ts';

/** Slurm's manual asks for few calls of `squeue`, so the pause grows with the time waited. */
const PAUSE = { least: 1000, most: 30_000, share: 0.05 };
/** A controller may be restarting. */
const LONGEST_OUTAGE = 10 * 60_000;
/** The longest that an NFS client, by default, goes on saying that a new file is absent. */
const DISK_DELAY_SECONDS = 60;
/** Reasons for waiting that go away by themselves. */
const PASSING = /^(None|Priority|Resources|Dependency|BeginTime|JobArrayTaskLimit)$/;

const jobsFile = (work: string): string => join(work, 'jobs.json');

/** Cancels what a run that was killed may have left in the queue. */
export async function cancelAbandoned(work: string): Promise<void> {
  const jobs = readRecord<JobSet>(jobsFile(work));
  // Without Slurm at hand they stay, and find that their plan is gone or wait for the locks.
  if (jobs) await cancel(jobs).catch(() => {});
  rmSync(jobsFile(work), { force: true });
}

function progressOf(submitted: Record<Step, Submitted[]>, live: QueuedTask[]): Progress {
  const byId = new Map(live.map((task) => [task.id, task]));
  const step = STEPS.find((one) => submitted[one].some(({ id }) => byId.has(id))) ?? 'merge';
  const left = submitted[step].flatMap(({ id }) => byId.get(id) ?? []);
  const isStuck = left.every(({ state }) => state !== 'RUNNING');
  const obstacle = isStuck && left.find(({ reason }) => !PASSING.test(reason))?.reason;
  const stage = STAGES[step] + (obstacle ? ` (Slurm waits: ${obstacle})` : '');
  const total = submitted[step].length;
  return { stage, done: total - left.length, total };
}

/** Waits until no job is left, and gives the last state that was seen of each task. */
async function watch(
  jobs: JobSet,
  submitted: Record<Step, Submitted[]>,
  { signal, onProgress }: RunOptions,
): Promise<Map<string, string>> {
  const states = new Map<string, string>();
  const start = performance.now();
  let answered = start;
  for (;;) {
    const queue = await queueOf(jobs).catch(({ message }: Error) => {
      if (performance.now() - answered < LONGEST_OUTAGE) return undefined;
      throw new UserError(`Slurm has stopped answering: ${message}`);
    });
    if (queue) {
      answered = performance.now();
      for (const { id, state } of queue) states.set(id, state);
      const live = queue.filter((task) => !hasEnded(task));
      onProgress?.(progressOf(submitted, live));
      if (live.length === 0) return states;
    }
    const pause = Math.max(PAUSE.least, (performance.now() - start) * PAUSE.share);
    await setTimeout(Math.min(PAUSE.most, pause), undefined, { signal });
  }
}

/** Gives a network disk time to show the outcomes of the tasks that Slurm saw complete. */
async function awaitOutcomes(
  plan: Plan,
  isComplete: (step: Step, index: number) => boolean,
  signal: AbortSignal | undefined,
): Promise<void> {
  let due = STEPS.flatMap((step) =>
    tasksOf(plan, step).filter(({ index }) => isComplete(step, index)),
  );
  for (let second = 0; second < DISK_DELAY_SECONDS; second++) {
    // Listing the directory makes the client look again.
    readdirSync(runDirectory(plan));
    due = due.filter((task) => !outcomeOf(plan, task));
    if (due.length === 0) return;
    await setTimeout(1000, undefined, { signal });
  }
}

/** Has Slurm run the tasks, as job arrays that depend on each other. */
export const runOnSlurm =
  (sbatchOptions: SbatchOptions): Runner =>
  async (plan, options) => {
    const jobs: JobSet = { name: `pds4-portal-${plan.id}`, cluster: sbatchOptions.cluster };
    writeRecord(jobsFile(plan.work), jobs);
    try {
      const submitted = await submit(plan, jobs, sbatchOptions, options);
      const states = await watch(jobs, submitted, options);
      rmSync(jobsFile(plan.work), { force: true });
      const stateOf = (step: Step, index: number): string =>
        states.get(submitted[step][index]?.id ?? '') ?? '';
      await awaitOutcomes(
        plan,
        (step, index) => stateOf(step, index) === 'COMPLETED',
        options.signal,
      );
      return ({ step, index }) => ({
        log: submitted[step][index]?.log ?? '',
        how: ENDINGS[stateOf(step, index)],
      });
    } catch (error) {
      await cancel(jobs).catch(({ message }: Error) => {
        // An error that came first is likely the cause of this one.
        if (!options.signal?.aborted) return;
        throw new UserError(
          `The jobs are not cancelled: ${message}. Run "scancel --name=${jobs.name}".`,
        );
      });
      throw error;
    }
  };
