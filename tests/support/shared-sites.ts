import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { writeTree } from './scratch.ts';
import { buildInto, SAMPLE, SAMPLE_SETTINGS } from './site.ts';

/** An archive that is written once for all the test files of a run. Tests must not change it. */
export function sharedArchive(name, makeFiles) {
  const path = join(inject('sharedSites'), name);
  if (existsSync(path)) return path;
  const draft = writeTree(mkdtempSync(`${path}-`), makeFiles());
  try {
    renameSync(draft, path);
  } catch (error) {
    // Another process may have written it meanwhile.
    if (!existsSync(path)) throw error;
  }
  return path;
}

/**
 * The site of these archives and options, built once for all the test files of a run. Tests must
 * not change it.
 */
export async function sharedSite(archives, options = {}) {
  const key = JSON.stringify([[archives].flat(), options]);
  const name = createHash('sha1').update(key).digest('hex').slice(0, 12);
  const directory = join(inject('sharedSites'), name);
  const [out, outcome] = [join(directory, 'site'), join(directory, 'outcome')];
  // Whoever makes the directory builds, and the others wait for the outcome.
  if (mkdirSync(directory, { recursive: true })) {
    const building = buildInto(archives, { ...options, out });
    writeFileSync(`${outcome}.draft`, await building.then(() => '', String));
    renameSync(`${outcome}.draft`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(50);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`The build failed. ${failure}`);
  return out;
}

/** The sample with its settings. */
export const sampleSite = (options) => sharedSite(SAMPLE, { config: SAMPLE_SETTINGS, ...options });
