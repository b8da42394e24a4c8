import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { inject } from 'vitest';
import { cli, SAMPLE, SAMPLE_SETTINGS } from './site.ts';

const pause = (milliseconds) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);

/**
 * The site of these archives and flags, built once for all the test files of a run. Tests must
 * not change it.
 */
export function sharedSite(archives, ...flags) {
  const args = [...[archives].flat(), ...flags];
  const name = createHash('sha1').update(JSON.stringify(args)).digest('hex').slice(0, 12);
  const directory = join(inject('sharedSites'), name);
  const [site, outcome] = [join(directory, 'site'), join(directory, 'outcome')];
  // Whoever makes the directory builds, and the others wait for the outcome.
  if (mkdirSync(directory, { recursive: true })) {
    const { status, stderr } = cli('build', ...args, '--out', site);
    writeFileSync(outcome, status === 0 ? '' : `The build ended with ${status}: ${stderr}`);
  }
  while (!existsSync(outcome)) pause(50);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(failure);
  return site;
}

/** The sample with its settings. */
export const sampleSite = (...flags) => sharedSite(SAMPLE, '--config', SAMPLE_SETTINGS, ...flags);
