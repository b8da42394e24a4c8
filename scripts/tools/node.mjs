// The compiled product runs on Node 20, but Astro, Vitest and our TypeScript scripts need a newer one.
import { delimiter, dirname, join } from 'node:path';
import { run } from '../run.mjs';
import { fetchPinned, onPath, versionOf } from './programs.mjs';

/** The oldest release of each line that all the tools accept. Later lines are taken on trust. */
const OLDEST = ['22.23.4', '24.16.0', '26.3.0'];

/** @param {string | undefined} version As `node --version` prints it. */
export function isNewEnough(version = '') {
  const number = version.replace(/^v/, '');
  const line = parseInt(number);
  const oldest = OLDEST.find((release) => parseInt(release) === line);
  if (oldest) return number.localeCompare(oldest, 'en', { numeric: true }) >= 0;
  return OLDEST.every((release) => line > parseInt(release));
}

function pinnedNode() {
  const name = process.platform === 'win32' ? 'node.exe' : 'node';
  const node = join(fetchPinned('node'), 'node/bin', name);
  if (versionOf(node)) return node;
  console.error(`The fetched Node does not run here. Install Node ${OLDEST[1]} or a later 24.`);
  process.exit(1);
}

/** The running Node if it is new enough, else one on the PATH that is, else the pinned copy. */
export function toolNode() {
  if (isNewEnough(process.version)) return process.execPath;
  return onPath(['node']).find((node) => isNewEnough(versionOf(node))) ?? pinnedNode();
}

/**
 * Runs a script on that Node, which its children then find first.
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function runOnToolNode(args, options = {}) {
  const node = toolNode();
  const PATH = [dirname(node), process.env.PATH].join(delimiter);
  run(node, args, { ...options, env: { ...process.env, PATH, ASTRO_TELEMETRY_DISABLED: '1' } });
}
