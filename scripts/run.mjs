import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * What people read goes to standard error, since `npm pack --json` owns standard output.
 * @type {import('node:child_process').StdioOptions}
 */
export const TO_STANDARD_ERROR = ['ignore', 2, 2];

/**
 * A JSON file of the checkout, or an empty object if it is absent.
 * @param {string} path
 */
export function readJson(path) {
  const file = join(ROOT, path);
  return existsSync(file) ? JSON.parse(readFileSync(file, 'utf8')) : {};
}

/**
 * Runs a command in the checkout, and ends this process if it fails.
 * @param {string} command
 * @param {string[]} args
 * @param {import('node:child_process').SpawnSyncOptions} [options]
 */
export function run(command, args, options = {}) {
  const { status, error } = spawnSync(command, args, { cwd: ROOT, stdio: 'inherit', ...options });
  if (error) throw error;
  if (status !== 0) process.exit(status ?? 1);
}

/**
 * Installs exactly what the lock file in a directory names.
 * @param {string} directory
 */
export function installLocked(directory) {
  // An outer npm, such as `npm install -g`, leaks its settings into the scripts that it runs.
  const leaked =
    /^npm_config_(global|(local_)?prefix|location|omit|only|production|dry_run|json)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([key]) => !leaked.test(key)));
  // `npm ci` starts afresh, where `npm install` changes only what differs.
  const isUpdate = existsSync(join(directory, 'node_modules'));
  const args = isUpdate ? ['install', '--no-save'] : ['ci'];
  args.push('--include=dev', '--prefer-offline', '--no-audit', '--no-fund', '--loglevel=error');
  const options = {
    cwd: directory,
    env: { ...env, PDS4_INSTALLING: '1' },
    stdio: TO_STANDARD_ERROR,
  };
  const npm = process.env.npm_execpath;
  if (npm?.endsWith('npm-cli.js')) run(process.execPath, [npm, ...args], options);
  else run('npm', args, { ...options, shell: process.platform === 'win32' });
}
