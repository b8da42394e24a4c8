// Installs and compiles whatever is missing or outdated. It runs on Node 20 with nothing installed.
// `--types` adds the library's declarations, and `--force` compiles even if nothing has changed.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { installLocked, readJson, ROOT, TO_STANDARD_ERROR } from './run.mjs';
import { runOnToolNode } from './tools/node.mjs';

const SOURCES = ['src', 'public', 'astro.config.mjs', 'package.json', 'package-lock.json'];
const COMPILER = ['scripts/compile.ts', 'scripts/compile'];

function isInstalled() {
  const locked = readJson('package-lock.json').packages ?? {};
  const { dependencies, devDependencies } = readJson('package.json');
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const { version } = readJson(`node_modules/${name}/package.json`);
    return version && version === (locked[`node_modules/${name}`]?.version ?? version);
  });
}

/**
 * @param {import('node:crypto').Hash} hash
 * @param {string} path
 */
function addSources(hash, path) {
  if (statSync(join(ROOT, path)).isDirectory()) {
    for (const name of readdirSync(join(ROOT, path)).sort()) addSources(hash, `${path}/${name}`);
  } else hash.update(path).update(readFileSync(join(ROOT, path)));
}

function compile() {
  const hash = createHash('sha1');
  for (const path of [...SOURCES, ...COMPILER]) addSources(hash, path);
  const id = hash.digest('hex');
  if (process.argv.includes('--force') || readJson('dist/build.json').id !== id) {
    runOnToolNode(['scripts/compile.ts', id], { stdio: TO_STANDARD_ERROR });
  }
}

/** These take longer than all the rest, and the command does without them. */
function declareTypes() {
  if (existsSync(join(ROOT, readJson('package.json').exports['.'].types))) return;
  const args = ['-p', 'tsconfig.types.json', '--outDir', 'dist/types'];
  runOnToolNode(['node_modules/typescript/bin/tsc', ...args], { stdio: TO_STANDARD_ERROR });
}

// `npm ci` runs `prepare`, which is this script again.
if (!process.env.PDS4_INSTALLING) {
  if (!isInstalled()) installLocked(ROOT);
  compile();
  if (process.argv.includes('--types')) declareTypes();
}
