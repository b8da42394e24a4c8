import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../../pds4/user-error.ts';
import type { RunOptions } from '../../settings/options.ts';
import { runDirectory, STEPS, tasksOf, type Plan, type Step } from '../run/plan.ts';
import { resourcesOf, type Resources } from '../run/resources.ts';
import { taskCommand } from '../run/runner.ts';
import { slurm } from './commands.ts';
import { askLimits, type Limits } from './limits.ts';
import type { SbatchOptions } from './options.ts';
import type { JobSet } from './queue.ts';

/** The only text that a shell ever reads. Paths reach it as arguments. */
const SCRIPT = '#!/bin/sh\nexec "$@" "${SLURM_ARRAY_TASK_ID:-0}"\n';

/** A run of tasks of one step that need the same resources. */
interface Batch extends Resources {
  step: Step;
  first: number;
  count: number;
}

/** Where one task went. */
export interface Submitted {
  /** As `squeue` shows it. */
  id: string;
  log: string;
}

/** Indexes start from 0 in every array, since the limit is on the index as well as the count. */
export function batchesOf(
  plan: Plan,
  step: Step,
  arraySize: number,
  threads: { least?: number; most: number },
): Batch[] {
  const batches: Batch[] = [];
  for (const task of tasksOf(plan, step)) {
    const resources = resourcesOf(plan, task, threads);
    const last = batches.at(-1);
    if (last && last.count < arraySize && last.mebibytes === resources.mebibytes) last.count++;
    else batches.push({ step, first: task.index, count: 1, ...resources });
  }
  return batches;
}

/** Slurm reads "%" as the start of a pattern anywhere in a log's path, unless it has a backslash. */
function logPattern(directory: string, name: string): string {
  if (directory.includes('\\'))
    throw new UserError(
      `Slurm cannot keep logs in ${directory}, as it has a backslash. Choose another --out.`,
    );
  return join(directory.replaceAll('%', '%%'), name);
}

interface Submission {
  plan: Plan;
  jobs: JobSet;
  options: SbatchOptions;
  limits: Limits;
  script: string;
}

async function submitBatch(
  { plan, jobs, options, limits, script }: Submission,
  { step, first, count, threads, mebibytes }: Batch,
  after: string[],
): Promise<{ job: string; tasks: Submitted[] }> {
  const directory = runDirectory(plan);
  const isArray = step !== 'merge' && limits.arraySize > 0;
  const logName = (index: string | number): string =>
    isArray ? `${step}-${first}+${index}.log` : `${step}-${first}.log`;
  const args = [
    '--parsable',
    `--job-name=${jobs.name}`,
    `--chdir=${directory}`,
    `--output=${logPattern(directory, logName('%a'))}`,
    // A task that is requeued starts again from the top, and keeps the log of its first try.
    '--open-mode=append',
    `--cpus-per-task=${threads}`,
    ...(options.setsMemory ? [] : [`--mem=${mebibytes}M`]),
    ...(isArray ? [`--array=0-${count - 1}`] : []),
    // With "afterok", one failed bundle would hold up all the others for ever.
    ...(after.length > 0 ? [`--dependency=afterany:${after.join(':')}`] : []),
    ...options.all,
    script,
    ...taskCommand(plan, step, first, threads),
  ];
  const reply = await slurm('sbatch', args).catch(({ message }: Error) => {
    throw new UserError(`Slurm refused a job that asks for ${mebibytes} MiB: ${message}`);
  });
  const job = /^\d+(?=;|$)/m.exec(reply)?.[0];
  if (!job) throw new UserError(`sbatch gave no job id, but: ${reply.trim()}`);
  const tasks = Array.from({ length: count }, (_, index) => ({
    id: isArray ? `${job}_${index}` : job,
    log: join(directory, logName(index)),
  }));
  return { job, tasks };
}

/** Submits the whole run at once, so that it goes on without the command that started it. */
export async function submit(
  plan: Plan,
  jobs: JobSet,
  options: SbatchOptions,
  { jobs: mostThreads = Infinity, signal }: RunOptions,
): Promise<Record<Step, Submitted[]>> {
  const limits = await askLimits(jobs.cluster);
  const script = join(runDirectory(plan), 'task.sh');
  writeFileSync(script, SCRIPT);
  const { processors } = options;
  const threads = {
    least: processors ?? 1,
    most: Math.min(mostThreads, processors ?? limits.processors),
  };
  const submitted: Record<Step, Submitted[]> = { survey: [], build: [], merge: [] };
  let before: string[] = [];
  for (const step of STEPS) {
    const ids: string[] = [];
    for (const batch of batchesOf(plan, step, limits.arraySize, threads)) {
      signal?.throwIfAborted();
      const { job, tasks } = await submitBatch(
        { plan, jobs, options, limits, script },
        batch,
        before,
      );
      ids.push(job);
      submitted[step].push(...tasks);
    }
    before = ids;
  }
  return submitted;
}
