import type { Plan, Task } from './plan.ts';

export interface Resources {
  threads: number;
  mebibytes: number;
}

const SMALLEST_CLASS = 1000;
const LABELS_PER_THREAD = 16_000;
const MOST_THREADS = 8;

/** With room to spare: a task that runs out of memory costs far more than one that asks too much. */
const MEBIBYTES = { process: 768, thread: 512, label: 0.006, mergedSite: 8 };

/** Sizes are rounded up to a power of two, since the tasks of one job array ask for the same. */
function sizeClass(labels: number): number {
  return SMALLEST_CLASS * 2 ** Math.max(0, Math.ceil(Math.log2(labels / SMALLEST_CLASS)));
}

/** What a task needs, by the size of its site. It gets from `threads.least` to `threads.most`. */
export function resourcesOf(
  plan: Plan,
  { step, index }: Task,
  { least = 1, most }: { least?: number; most: number },
): Resources {
  if (step === 'merge')
    return { threads: 1, mebibytes: MEBIBYTES.process + MEBIBYTES.mergedSite * plan.sites.length };
  const labels = sizeClass(plan.sites[index]?.labels ?? 0);
  const wanted = Math.max(least, Math.ceil(labels / LABELS_PER_THREAD));
  const threads = Math.min(wanted, most, MOST_THREADS);
  const mebibytes = MEBIBYTES.process + MEBIBYTES.thread * threads + MEBIBYTES.label * labels;
  return { threads, mebibytes: Math.ceil(mebibytes) };
}
