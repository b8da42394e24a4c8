import { setTimeout } from 'node:timers/promises';
import { slurm } from './commands.ts';

/** The jobs of one run. Its name is its own, so nothing done by name touches any other job. */
export interface JobSet {
  name: string;
  /** The option that names another cluster, if any. */
  cluster: string[];
}

export interface QueuedTask {
  /** `123_4` in an array, else `123`. */
  id: string;
  state: string;
  /** Why it waits. */
  reason: string;
}

/** The states in which a job has ended, each with how, where the task cannot have said so itself. */
export const ENDINGS: Record<string, string | undefined> = {
  COMPLETED: undefined,
  FAILED: 'died',
  BOOT_FAIL: 'could not be launched',
  CANCELLED: 'was cancelled',
  DEADLINE: 'missed its deadline',
  NODE_FAIL: 'lost its node',
  OUT_OF_MEMORY: 'ran out of memory',
  PREEMPTED: 'was preempted',
  REVOKED: undefined,
  TIMEOUT: 'ran out of time',
};

export const hasEnded = ({ state }: QueuedTask): boolean => state in ENDINGS;

const selecting = ({ name, cluster }: JobSet): string[] => [
  ...cluster,
  `--name=${name}`,
  `--user=${process.getuid?.()}`,
];

/** It needs no accounting: Slurm remembers a job for some minutes after its end. */
export async function queueOf(jobs: JobSet): Promise<QueuedTask[]> {
  const form = ['--noheader', '--all', '--array', '--states=all', '--format=%i|%T|%r'];
  const lines = await slurm('squeue', [...selecting(jobs), ...form]);
  return [...lines.matchAll(/^(\d[^|\n]*)\|(\w+)\|(.*)$/gm)].map(
    ([, id = '', state = '', reason = '']) => ({ id, state, reason }),
  );
}

const CANCEL_SECONDS = 60;

/** Cancels the jobs, and waits a while for their tasks to clear up and end. */
export async function cancel(jobs: JobSet): Promise<void> {
  // Those that wait go first, since the end of a running job would let its dependants start.
  await slurm('scancel', [...selecting(jobs), '--quiet', '--state=PENDING']);
  await slurm('scancel', [...selecting(jobs), '--quiet']);
  for (let second = 0; second < CANCEL_SECONDS; second++) {
    if ((await queueOf(jobs)).every(hasEnded)) return;
    await setTimeout(1000);
  }
}
