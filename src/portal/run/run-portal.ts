import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { SITE_MARKER } from '../../archive/listing.ts';
import { openRoots } from '../../archive/roots.ts';
import { takeLock } from '../../output/lock.ts';
import { readMarker, SITE_FORMAT, type Marker } from '../../output/marker.ts';
import { SiteDirectory } from '../../output/site-directory.ts';
import { causeOf, UserError } from '../../pds4/user-error.ts';
import { settingsFor, type BuildOptions } from '../../settings/options.ts';
import { requireSlurm } from '../slurm/commands.ts';
import { SbatchOptions } from '../slurm/options.ts';
import { cancelAbandoned, runOnSlurm } from '../slurm/runner.ts';
import { settingsFingerprint } from '../steps/fingerprints.ts';
import { writeRecord } from './files.ts';
import { runLocally } from './local.ts';
import { makePlan, type Setup } from './make-plan.ts';
import { planFile, runDirectory, runsDirectory } from './plan.ts';
import { resultOf, type PortalResult } from './result.ts';
import type { Runner } from './runner.ts';

export interface PortalOptions extends BuildOptions {
  slurm?: boolean | undefined;
  sbatchOptions?: string[] | undefined;
}

/** This process only waits and so is never silent for long, unlike a build. In milliseconds. */
const SILENCE = 60_000;

function runnerFor({ slurm, sbatchOptions = [] }: PortalOptions): Runner {
  if (!slurm && sbatchOptions.length > 0) throw new UserError('--sbatch-option needs --slurm.');
  if (!slurm) return runLocally;
  requireSlurm();
  return runOnSlurm(new SbatchOptions(sbatchOptions));
}

/** Sites appear in the directory before the portal's own pages, and must not pass for a stranger's. */
function markAsOurs(out: string): void {
  if (readMarker(out)) return;
  mkdirSync(out, { recursive: true });
  const marker: Marker = {
    format: SITE_FORMAT,
    entries: [],
    linkedArchives: [],
    followSymlinks: false,
  };
  writeFileSync(join(out, SITE_MARKER), JSON.stringify(marker));
}

async function run(setup: Setup, runner: Runner, options: PortalOptions): Promise<PortalResult> {
  const warnings: string[] = [];
  const plan = await makePlan(setup, options, (message) => warnings.push(message));
  await cancelAbandoned(setup.work);
  rmSync(runsDirectory(setup.work), { recursive: true, force: true, maxRetries: 3 });
  mkdirSync(runDirectory(plan), { recursive: true });
  writeRecord(planFile(plan), plan);
  markAsOurs(plan.out);
  return resultOf(plan, await runner(plan, options), warnings);
}

/** Builds a site for each bundle in the holdings, and the portal that joins them. */
export async function buildPortal(paths: string[], options: PortalOptions): Promise<PortalResult> {
  const runner = runnerFor(options);
  const settings = await settingsFor(options);
  // Tasks may run in another directory.
  settings.dictionaries = settings.dictionaries?.map((path) => resolve(path));
  // A file that the settings name and that cannot be read would otherwise fail every task.
  await settingsFingerprint(settings);
  const holdings = openRoots(paths);
  try {
    const { out, work } = new SiteDirectory(settings.out, holdings);
    mkdirSync(work, { recursive: true });
    const unlock = await takeLock(work, SILENCE);
    if (!unlock) throw new UserError(`Another build is writing to ${out}. Wait for it to end.`);
    try {
      writeFileSync(join(work, '.gitignore'), '*\n');
      return await run({ out, work, holdings, settings }, runner, options);
    } finally {
      unlock();
    }
  } catch (error) {
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UserError(`Cannot write the portal to ${settings.out}: ${causeOf(error)}.`);
  }
}
