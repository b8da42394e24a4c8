import { spawnSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { buildSite } from '../../dist/index.js';
import { scratch } from './scratch.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');
export const SAMPLE = join(ROOT, 'content/archive');
export const SAMPLE_SETTINGS = join(ROOT, 'content/settings.json');

/** Runs the compiled command: `{ status, stdout, stderr }`. */
export function cli(...args) {
  return spawnSync(process.execPath, [CLI, ...args], { encoding: 'utf8', maxBuffer: 1 << 28 });
}

/** Builds into a new temporary directory, and gives its path. One warm thread is the quickest. */
export async function buildInto(archives, { out = join(scratch(), 'site'), ...options } = {}) {
  return (await buildSite(archives, { out, jobs: 1, ...options })).out;
}

/** As `buildInto`, for the tests of flags. A command takes far longer to start. */
export function buildByCommand(archives, ...flags) {
  const site = join(scratch(), 'site');
  const { status, stderr } = cli('build', ...[archives].flat(), '--out', site, ...flags);
  if (status !== 0) throw new Error(`The build ended with ${status}: ${stderr}`);
  return site;
}

export const readText = (...path) => readFileSync(join(...path), 'utf8');

export const parseLines = (text) =>
  text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));

export const productsOf = (site) => parseLines(readText(site, 'data/products.jsonl'));

/** The line of products.jsonl whose LIDVID, or else whose LID, ends so. A LID gives the latest. */
export function productOf(site, ending) {
  const found = productsOf(site).findLast(
    ({ lid, vid }) => lid.endsWith(ending) || `${lid}::${vid}`.endsWith(ending),
  );
  if (!found) throw new Error(`The site has no product ${ending}.`);
  return found;
}

export const pageOf = (site, ending) => readText(site, productOf(site, ending).page);

/** Every file below a directory, as sorted paths from it. */
export function filesOf(directory) {
  return readdirSync(directory, { recursive: true, withFileTypes: true })
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(directory, join(entry.parentPath, entry.name)))
    .sort();
}
