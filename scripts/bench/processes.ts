import { existsSync, readdirSync, readFileSync } from 'node:fs';

const TICKS_A_SECOND = 100;
const INTERVAL = 20;
/** Finding the children reads all of /proc, so it is done on every tenth sample. */
const SEARCH_EVERY = 10;

/** Empty once the process has gone. */
function procFile(pid: number | string, name: string): string {
  try {
    return readFileSync(`/proc/${pid}/${name}`, 'latin1');
  } catch {
    return '';
  }
}

/** Processor seconds of the children that have ended, or `undefined` on a system without /proc. */
export function childrenCpu(): number | undefined {
  const stat = procFile('self', 'stat');
  if (!stat) return undefined;
  const [user, system] = stat
    .slice(stat.lastIndexOf(')') + 2)
    .split(' ')
    .slice(13, 15);
  return (Number(user) + Number(system)) / TICKS_A_SECOND;
}

function family(root: number): number[] {
  const parents = readdirSync('/proc')
    .filter((name) => /^\d+$/.test(name))
    .map((pid) => ({
      pid: Number(pid),
      parent: Number(/\) \S (\d+) [^)]*$/.exec(procFile(pid, 'stat'))?.[1]),
    }));
  const found = [root];
  for (const member of found) {
    for (const { pid, parent } of parents) if (parent === member) found.push(pid);
  }
  return found;
}

const bytesOf = (status: string, key: string): number =>
  1024 * Number(new RegExp(`${key}:\\s*(\\d+)`).exec(status)?.[1] ?? 0);

/**
 * Samples the resident memory of a process and its descendants together. Gives a function that
 * stops and returns the peak in bytes, or `undefined` on a system without /proc.
 */
export function watchMemory(root: number): () => number | undefined {
  if (!existsSync('/proc/self/status')) return () => undefined;
  let [peak, samples, pids] = [0, 0, [root]];
  const timer = setInterval(() => {
    if (++samples % SEARCH_EVERY === 0) pids = family(root);
    const statuses = pids.map((pid) => procFile(pid, 'status'));
    const together = statuses.reduce((sum, status) => sum + bytesOf(status, 'VmRSS'), 0);
    // The kernel's high-water mark catches a spike between two samples.
    peak = Math.max(peak, together, ...statuses.map((status) => bytesOf(status, 'VmHWM')));
  }, INTERVAL);
  return () => {
    clearInterval(timer);
    return peak;
  };
}
