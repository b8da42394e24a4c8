// Installs and compiles whatever is missing or outdated. It runs on Node 20 with nothing installed.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ASTRO, ROOT, run, toolNode } from './run.mjs';

const SOURCES = ['src', 'public', 'astro.config.mjs', 'package.json', 'package-lock.json'];
const COMPILER = ['scripts/compile.mjs', 'scripts/pagefind-runtime.mjs'];
// Output for people goes to standard error, since `npm pack --json` owns the other.
const stdio = ['ignore', 2, 2];

function readJson(path) {
  return existsSync(join(ROOT, path)) ? JSON.parse(readFileSync(join(ROOT, path), 'utf8')) : {};
}

function isInstalled() {
  const locked = readJson('package-lock.json').packages ?? {};
  const { dependencies, devDependencies } = readJson('package.json');
  return (
    existsSync(ASTRO) &&
    Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
      const { version } = readJson(`node_modules/${name}/package.json`);
      return version && version === (locked[`node_modules/${name}`]?.version ?? version);
    })
  );
}

function install() {
  // `npm install -g` leaks its settings into the scripts of what it installs.
  const leaked = /^npm_config_(global|prefix|location|omit|only|production|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !leaked.test(key)));
  const args = ['ci', '--include=dev', '--no-audit', '--no-fund', '--loglevel=error'];
  const options = { env: { ...env, PDS4_INSTALLING: '1' }, stdio };
  const npm = process.env.npm_execpath;
  if (/npm-cli\.js$/.test(npm ?? '')) run(process.execPath, [npm, ...args], options);
  else run('npm', args, { ...options, shell: process.platform === 'win32' });
}

function addSources(hash, path) {
  if (statSync(join(ROOT, path)).isDirectory()) {
    for (const name of readdirSync(join(ROOT, path)).sort()) addSources(hash, `${path}/${name}`);
  } else hash.update(path).update(readFileSync(join(ROOT, path)));
}

// `npm ci` runs `prepare`, which is this script again.
if (!process.env.PDS4_INSTALLING) {
  if (!isInstalled()) install();
  const hash = createHash('sha1');
  for (const path of [...SOURCES, ...COMPILER]) addSources(hash, path);
  const id = hash.digest('hex');
  if (process.argv.includes('--force') || readJson('dist/build.json').id !== id)
    run(toolNode(), ['scripts/compile.mjs', id], { stdio });
}
