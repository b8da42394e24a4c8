import { execFileSync, spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { setTimeout } from 'node:timers/promises';
import { CLI } from '../support/site.ts';

export const slurm = (program, ...args) => execFileSync(program, args, { encoding: 'utf8' }).trim();

/** Every task that Slurm remembers, ended ones included. */
export function queue() {
  const format = '--format=%i|%j|%T|%m|%F|%o';
  return slurm('squeue', '--noheader', '--array', '--states=all', format)
    .split('\n')
    .filter(Boolean)
    .map((line) => {
      const [id, name, state, memory, array, command] = line.split('|');
      return { id, name, state, memory, array, command };
    });
}

export async function until(find) {
  for (let tries = 0; tries < 9600; tries++) {
    const found = find();
    if (found) return found;
    await setTimeout(25);
  }
  throw new Error(`Waited in vain for ${find}`);
}

/** Starts `portal --slurm` in a process group of its own, as a terminal would. */
export function startPortal(holdings, out, ...flags) {
  const earlier = new Set(queue().map(({ name }) => name));
  const args = [CLI, 'portal', ...[holdings].flat(), '--out', out, '--slurm', ...flags];
  const child = spawn(process.execPath, args, { detached: true });
  const status = new Promise((resolve) => child.on('exit', resolve));
  const ended = Promise.all([status, text(child.stdout), text(child.stderr)]).then(
    ([status, stdout, stderr]) => ({ status, stdout, stderr }),
  );
  const tasks = () =>
    queue().filter(({ name }) => name.startsWith('pds4-portal-') && !earlier.has(name));
  return { child, ended, tasks };
}
