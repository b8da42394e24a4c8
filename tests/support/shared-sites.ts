import { createHash } from 'node:crypto';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { inject } from 'vitest';
import { scratch, writeTree } from './scratch.ts';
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

/** A site that is built once for all the test files of a run. Tests must not change it. */
async function builtOnce(key, build) {
  const name = createHash('sha1').update(key).digest('hex').slice(0, 12);
  const directory = join(inject('sharedSites'), name);
  const [out, outcome] = [join(directory, 'site'), join(directory, 'outcome')];
  // Whoever makes the directory builds, and the others wait for the outcome.
  if (mkdirSync(directory, { recursive: true })) {
    writeFileSync(`${outcome}.draft`, await build(out).then(() => '', String));
    renameSync(`${outcome}.draft`, outcome);
  }
  while (!existsSync(outcome)) await setTimeout(50);
  const failure = readFileSync(outcome, 'utf8');
  if (failure) throw new Error(`The build failed. ${failure}`);
  return out;
}

export const sharedSite = (archives, options = {}) =>
  builtOnce(JSON.stringify([[archives].flat(), options]), (out) =>
    buildInto(archives, { ...options, out }),
  );

/** The sample with its settings. */
export const sampleSite = (options) => sharedSite(SAMPLE, { config: SAMPLE_SETTINGS, ...options });

/** The sample with its data copied in. The site was then moved, and its archive deleted. */
export const movedSampleSite = () =>
  builtOnce('moved', async (out) => {
    const archive = join(scratch(), basename(SAMPLE));
    cpSync(SAMPLE, archive, { recursive: true });
    renameSync(await buildInto(archive, { config: SAMPLE_SETTINGS, copyData: true }), out);
    rmSync(archive, { recursive: true });
  });
