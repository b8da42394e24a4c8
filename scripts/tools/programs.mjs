// Finds a program on this machine, or fetches the copy that a lock file beside this one pins.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { installLocked, ROOT } from '../run.mjs';

/**
 * Every program of one of these names on the PATH, in the order of the names.
 * @param {string[]} names
 */
export function onPath(names) {
  const directories = (process.env.PATH ?? '').split(delimiter).filter(Boolean);
  const ending = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => directories.map((directory) => join(directory, name + ending)))
    .filter((path) => existsSync(path));
}

/**
 * What a program prints for `--version`, or nothing if it does not run here.
 * @param {string} program
 */
export function versionOf(program) {
  const { status, stdout } = spawnSync(program, ['--version'], { encoding: 'utf8' });
  return status === 0 ? stdout.trim() : undefined;
}

/** @param {string} directory */
function lockFileIn(directory) {
  const file = join(directory, 'package-lock.json');
  return existsSync(file) ? readFileSync(file, 'utf8') : undefined;
}

/**
 * Gives the `node_modules` that holds the pinned copy. The download stays in npm's cache, which
 * all checkouts share.
 * @param {'node' | 'chromium'} name
 */
export function fetchPinned(name) {
  const pinned = join(ROOT, 'scripts/tools', name);
  const fetched = join(ROOT, '.cache/programs', name);
  const isFetched = () => lockFileIn(fetched) === lockFileIn(pinned);
  if (!isFetched()) {
    console.error(`This machine has no suitable ${name}, so a copy goes into ${fetched}.`);
    // An interrupted download must not pass for a whole one.
    const partial = `${fetched}-${process.pid}`;
    process.on('exit', () => rmSync(partial, { recursive: true, force: true }));
    cpSync(pinned, partial, { recursive: true });
    // The checkout's own npm settings, such as its registry, apply here too.
    if (existsSync(join(ROOT, '.npmrc'))) cpSync(join(ROOT, '.npmrc'), join(partial, '.npmrc'));
    installLocked(partial);
    if (!isFetched()) {
      rmSync(fetched, { recursive: true, force: true });
      renameSync(partial, fetched);
    }
  }
  return join(fetched, 'node_modules');
}
