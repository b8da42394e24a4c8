import { existsSync, mkdirSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { breakLock, takeLock, type Lock } from '../../output/lock.ts';
import { causeOf, UserError } from '../../pds4/user-error.ts';
import type { RunOptions } from '../../settings/options.ts';
import { readRecord, writeRecord } from '../run/files.ts';
import {
  outcomeFile,
  outcomeOf,
  siteWork,
  type Outcome,
  type Plan,
  type Task,
} from '../run/plan.ts';

export type Done = Pick<Outcome, 'status' | 'warnings'>;

/**
 * Only one run at a time has the portal, so whoever holds a site's lock is an earlier try at the
 * task, or a task of an abandoned run. Most likely it is dead, so it gets little time to show life.
 */
const SILENCE = 20_000;
const LOCK_CHECK = 1000;
/** What the merge has in place of a site's name. */
export const PORTAL_ROOT = 'portal';

async function waitForLock(directory: string, { signal, onProgress }: RunOptions): Promise<Lock> {
  for (;;) {
    const lock = await takeLock(directory, SILENCE);
    if (lock) return lock;
    onProgress?.({ stage: 'Waiting for an earlier task to end', done: 0, total: 1 });
    await setTimeout(LOCK_CHECK, undefined, { signal });
  }
}

/** Does some work alone in a site's directories, after clearing what a killed task left. */
async function alone(
  directory: string,
  options: RunOptions,
  work: () => Promise<Done>,
): Promise<Done> {
  const inner = join(directory, 'build');
  mkdirSync(inner, { recursive: true });
  const lock = await waitForLock(directory, options);
  // A task that was suspended, and taken for dead, must not even clear up after its successor.
  const guard = setInterval(() => lock.isHeld() || process.exit(1), LOCK_CHECK);
  try {
    breakLock(inner);
    for (const name of readdirSync(directory).filter((own) => own.endsWith('.draft')))
      rmSync(join(directory, name));
    return await work();
  } finally {
    clearInterval(guard);
    lock();
  }
}

/** Each step loads only its own code, since most tasks of most runs find nothing to do. */
async function perform(plan: Plan, { step, index }: Task, options: RunOptions): Promise<Done> {
  if (step === 'merge') {
    const { mergePortal } = await import('./merge.ts');
    return alone(siteWork(plan, PORTAL_ROOT), options, () => mergePortal(plan, options));
  }
  const site = plan.sites[index];
  if (!site) throw new UserError(`The plan has no task ${index}.`);
  const survey = step === 'build' && outcomeOf(plan, { step: 'survey', index });
  if (step === 'build' && (!survey || survey.status === 'failed'))
    throw new UserError('Its labels were not read.');
  const run =
    step === 'survey'
      ? (await import('./survey.ts')).surveySite
      : (await import('./build.ts')).buildSiteOf;
  return alone(siteWork(plan, site.name), options, () => run(plan, site, options));
}

/** Runs one task of a plan and records its outcome. A task that is stopped records none. */
export async function runTask(planPath: string, task: Task, options: RunOptions): Promise<Outcome> {
  const plan = readRecord<Plan>(planPath);
  if (!plan) {
    throw new UserError(
      `${planPath} is not there. Either a later run has replaced it, or this machine does not share that disk.`,
    );
  }
  let result: Done & Pick<Outcome, 'cause'>;
  try {
    result = await perform(plan, task, { ...options, labelsOnly: plan.labelsOnly });
  } catch (error) {
    options.signal?.throwIfAborted();
    if (!(error instanceof UserError)) console.error(error);
    const { path } = error as NodeJS.ErrnoException;
    result = { status: 'failed', cause: (path ? `${path}: ` : '') + causeOf(error) };
  }
  const peakBytes = process.resourceUsage().maxRSS * 1024;
  const outcome = { ...result, seconds: process.uptime(), peakBytes };
  if (existsSync(planPath)) writeRecord<Outcome>(outcomeFile(plan, task), outcome);
  return outcome;
}
