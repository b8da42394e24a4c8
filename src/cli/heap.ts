import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { getHeapStatistics, setFlagsFromString } from 'node:v8';

/** With room to spare for longer identifiers and more references than the benchmark's. */
const BYTES_PER_LABEL = 4000;
const LABELS_WORTH_TUNING = 100;
const MANY_LABELS = 50_000;
const MEBIBYTE = 2 ** 20;

/**
 * The workers fill the cores, so whatever V8 does on threads of its own delays them. A changed flag
 * voids Node's own compiled code, which a small archive would not win back.
 */
export function tuneEngine(labels: number): void {
  if (labels < LABELS_WORTH_TUNING) return;
  setFlagsFromString('--no-parallel-scavenge');
  // V8 takes Astro's templates for long-lived, and then keeps all that they hold.
  setFlagsFromString('--no-allocation-site-pretenuring');
  // Each worker compiles the same code, and inlining costs more there than it saves.
  setFlagsFromString('--no-turbo-inlining');
  // Node 20 optimises hundreds of functions that never repay it. Later versions lack this flag.
  if (process.versions.node.startsWith('20.')) setFlagsFromString('--interrupt-budget=600000');
}

/** A heap may grow to four times what is alive in it. Only a large archive is worth the extra collections. */
export function limitHeapGrowth(labels: number): void {
  if (labels >= MANY_LABELS) setFlagsFromString('--heap-growing-percent=15');
}

/** In mebibytes, if Node's limit is too low for so many labels. It is 2 GB on a small machine. */
export function largerHeapFor(labels: number): number | undefined {
  const needed = labels * BYTES_PER_LABEL;
  if (needed <= getHeapStatistics().heap_size_limit) return undefined;
  return Math.ceil((2 * needed) / MEBIBYTE);
}

/** Runs the same command with a higher limit, which a running process cannot be given. */
export async function restartWithHeap(mebibytes: number): Promise<number> {
  const args = [...process.execArgv, `--max-old-space-size=${mebibytes}`, ...process.argv.slice(1)];
  const child = spawn(process.execPath, args, { stdio: 'inherit' });
  // A terminal sends Ctrl-C to both processes, and any other sender reaches only this one.
  process
    .removeAllListeners('SIGINT')
    .on('SIGINT', () => process.stdin.isTTY || child.kill('SIGINT'));
  process.removeAllListeners('SIGTERM').on('SIGTERM', () => child.kill());
  const [code] = (await once(child, 'exit')) as [number | null];
  return code ?? 2;
}
