import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { rmSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { childrenCpu, watchMemory } from './processes.mjs';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** Aborted on Ctrl-C. It ends the running child, after which the run cleans up. */
export const interruption = new AbortController();

/** Runs a script in a new Node with no flags, and gives its times, peak memory and output. */
export async function measure(script, args) {
  interruption.signal.throwIfAborted();
  const env = { ...process.env, NODE_OPTIONS: undefined };
  const cpuBefore = childrenCpu();
  const started = performance.now();
  const child = spawn(process.execPath, [script, ...args], { env, stdio: 'pipe' });
  const stopWatching = watchMemory(child.pid);
  const stopChild = () => child.kill('SIGINT');
  interruption.signal.addEventListener('abort', stopChild);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => (output = (output + text).slice(-4000)));
  }
  const [code, signal] = await once(child, 'close');
  const seconds = (performance.now() - started) / 1000;
  const cpu = cpuBefore === undefined ? undefined : childrenCpu() - cpuBefore;
  const memory = stopWatching();
  interruption.signal.removeEventListener('abort', stopChild);
  interruption.signal.throwIfAborted();
  if (code === 0) return { seconds, cpu, memory, output };
  throw new Error(`${basename(script)} ${args.join(' ')} ended with ${signal ?? code}:\n${output}`);
}

/** Removes a site with its cache, so that the next build is a full one. */
export function removeSite(out) {
  for (const path of [out, join(dirname(out), `.${basename(out)}.pds4-cache`)]) {
    rmSync(path, { recursive: true, force: true });
  }
}

export const build = (archive, out, flags) =>
  measure(CLI, ['build', archive, '--out', out, ...flags]);

export function fullBuild(archive, out, flags) {
  removeSite(out);
  return build(archive, out, flags);
}

/** Takes a short measurement several times, and gives the result whose `key` is the median. */
export async function median(times, key, take) {
  const results = [];
  for (let i = 0; i < times; i++) results.push(await take());
  return results.sort((a, b) => a[key] - b[key])[times >> 1];
}
