import { fileURLToPath } from 'node:url';
import { compiledFile } from '../../compiled.ts';
import type { RunOptions } from '../../settings/options.ts';
import { planFile, type Plan, type Step, type Task } from './plan.ts';

/** What a runner can tell of a task, whether or not it left an outcome. */
export interface Ending {
  log: string;
  /** Such as "ran out of time", where it did not end by itself. */
  how: string | undefined;
}

/** Runs every task of a plan, step by step. When stopped, it ends them before it throws. */
export type Runner = (plan: Plan, options: RunOptions) => Promise<(task: Task) => Ending>;

export const STAGES: Record<Step, string> = {
  survey: 'Reading bundles',
  build: 'Building sites',
  merge: 'Merging the portal',
};

/** The command of a task, less one last argument: a number to add to `first`. */
export function taskCommand(plan: Plan, step: Step, first: number, threads: number): string[] {
  const cli = fileURLToPath(compiledFile('cli.js'));
  return [process.execPath, cli, 'portal-task', planFile(plan), step, `${threads}`, `${first}`];
}
