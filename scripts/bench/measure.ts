import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, rmSync } from 'node:fs';
import { basename, delimiter, dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { childrenCpu, watchMemory } from './processes.ts';

export const ROOT = fileURLToPath(new URL('../..', import.meta.url));
export const CLI = join(ROOT, 'dist/cli.js');

/** The Node that a user's command would run on, which may be older than the one that runs this. */
export const USERS_NODE =
  (process.env.PATH ?? '')
    .split(delimiter)
    .filter((directory) => !/node_modules|\.cache/.test(directory))
    .map((directory) => join(directory, basename(process.execPath)))
    .find(existsSync) ?? process.execPath;

/** Aborted on Ctrl-C. It ends the running child, after which the run cleans up. */
export const interruption = new AbortController();

export interface Measurement {
  seconds: number;
  /** Processor seconds and peak bytes, on a system with /proc. */
  cpu: number | undefined;
  memory: number | undefined;
  /** The end of what it printed. */
  output: string;
}

/** Runs a script in a new Node with no flags. Any exit status but `expected` is a failure. */
export async function measure(
  script: string,
  args: string[],
  expected = [0],
): Promise<Measurement> {
  interruption.signal.throwIfAborted();
  const env = { ...process.env, NODE_OPTIONS: undefined };
  const cpuBefore = childrenCpu();
  const started = performance.now();
  const child = spawn(USERS_NODE, [script, ...args], { env, stdio: 'pipe' });
  const stopWatching = watchMemory(child.pid ?? 0);
  const stopChild = (): void => void child.kill('SIGINT');
  interruption.signal.addEventListener('abort', stopChild);
  let output = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text: string) => {
      output = (output + text).slice(-4000);
    });
  }
  const [code, signal] = (await once(child, 'close')) as [number, string | null];
  const seconds = (performance.now() - started) / 1000;
  const cpu = cpuBefore === undefined ? undefined : (childrenCpu() ?? 0) - cpuBefore;
  const memory = stopWatching();
  interruption.signal.removeEventListener('abort', stopChild);
  interruption.signal.throwIfAborted();
  if (expected.includes(code)) return { seconds, cpu, memory, output };
  throw new Error(`${basename(script)} ${args.join(' ')} ended with ${signal ?? code}:\n${output}`);
}

/** Removes a site with its cache, so that the next build is a full one. */
export function removeSite(out: string): void {
  for (const path of [out, join(dirname(out), `.${basename(out)}.pds4-cache`)]) {
    rmSync(path, { recursive: true, force: true });
  }
}

export const build = (archive: string, out: string, flags: string[]): Promise<Measurement> =>
  measure(CLI, ['build', archive, '--out', out, ...flags]);

export function fullBuild(archive: string, out: string, flags: string[]): Promise<Measurement> {
  removeSite(out);
  return build(archive, out, flags);
}

/** The result whose `key` is the median. */
export function middle<Result>(results: Result[], key: keyof Result): Result {
  return results.toSorted((a, b) => Number(a[key]) - Number(b[key]))[results.length >> 1] as Result;
}

/** Takes a measurement several times, and gives the result whose `key` is the median. */
export async function median<Result>(
  times: number,
  key: keyof NoInfer<Result>,
  take: () => Promise<Result>,
): Promise<Result> {
  const results: Result[] = [];
  for (let i = 0; i < times; i++) results.push(await take());
  return middle(results, key);
}
