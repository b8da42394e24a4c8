import { spawnSync } from 'node:child_process';
import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, test } from 'vitest';
import { buildSite } from '../../dist/index.js';
import { copyShortSample } from '../support/archives.ts';
import { scratch } from '../support/scratch.ts';
import { CLI, parseLines, readText } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';

/** Preloaded into a build: the disk fails for the files that FAILING matches, but still lists them. */
const FAILING_DISK = `
const fs = require('node:fs');
for (const name of ['openSync', 'readFileSync', 'copyFileSync']) {
  const real = fs[name];
  fs[name] = (path, ...rest) => {
    if (!new RegExp(process.env.FAILING).test(path)) return real(path, ...rest);
    throw Object.assign(new Error('EIO'), { code: 'EIO', syscall: 'read' });
  };
}
require('node:module').syncBuiltinESMExports();`;

const root = scratch({ 'disk.cjs': FAILING_DISK });
const archive = join(root, 'archive');
const build = (name, options = {}) =>
  buildSite(archive, { out: join(root, name), copyData: true, jobs: 1, ...options });
const unreadable = (findings) => findings.filter(({ code }) => code === 'file-unreadable');
let clean;

beforeAll(async () => {
  copyShortSample(archive);
  await build('clean');
  clean = snapshot(join(root, 'clean'));
});

test('a directory that vanishes after the scan is reported, and leaves no gap behind', async () => {
  const [here, away] = [join(archive, 'data_derived'), join(root, 'away')];
  let hasVanished = false;
  const onProgress = ({ stage }) => {
    if (hasVanished || stage !== 'Linking products') return;
    renameSync(here, away);
    hasVanished = true;
  };
  const { findings } = await build('vanished', { onProgress });
  renameSync(away, here);
  const reported = new Set(unreadable(findings).map(({ file }) => file));
  const labels = parseLines(readText(root, 'clean/data/products.jsonl')).map(({ label }) => label);
  expect([...reported].sort()).toEqual(
    labels.filter((one) => one.startsWith('data_derived/')).sort(),
  );

  await build('vanished');
  expect(snapshot(join(root, 'vanished'))).toEqual(clean);
});

test('reads and copies that fail are each reported, and made again by the next build', async () => {
  const failing = ['mag_raw_017.xml', 'fcam_raw_012.img', 'readme.txt', 'fcam_browse_012.png'];
  const env = {
    ...process.env,
    NODE_OPTIONS: `--require "${join(root, 'disk.cjs')}"`,
    FAILING: `/archive/(\\w+/)?(${failing.join('|')})$`,
  };
  const args = [CLI, 'build', archive, '--out', join(root, 'failed'), '--copy-data', '--strict'];
  expect(spawnSync(process.execPath, args, { env }).status).toBe(1);
  const reported = JSON.stringify(
    unreadable(parseLines(readText(root, 'failed/data/findings.jsonl'))),
  );
  expect(failing.filter((name) => reported.includes(name))).toEqual(failing);

  await build('failed');
  expect(snapshot(join(root, 'failed'))).toEqual(clean);
});
