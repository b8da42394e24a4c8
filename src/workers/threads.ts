import { Tinypool } from 'tinypool';
import { compiledFile } from '../compiled.ts';

// New threads load and compile their code again, which is most of a small build's time. So a program
// that builds one site after another gets the threads of its last build.

/** Enough queued work for a worker to stay busy while the main thread does its own. */
export const TASKS_PER_WORKER = 6;
/** Idle threads hold memory, but never keep a program from ending. */
const IDLE_MILLISECONDS = 60_000;

const idle = new Map<Tinypool, NodeJS.Timeout>();

export function takeThreads(count: number): Tinypool {
  for (const [pool, timer] of idle) {
    if (pool.options.maxThreads !== count) continue;
    clearTimeout(timer);
    idle.delete(pool);
    return pool;
  }
  return new Tinypool({
    filename: compiledFile('worker.js').href,
    minThreads: count,
    maxThreads: count,
    concurrentTasksPerWorker: TASKS_PER_WORKER,
    useAtomics: false,
    // A caller's flags, such as --input-type, can keep a worker from starting.
    execArgv: [],
    // Parsing makes much short-lived garbage, which a large nursery frees cheaply.
    resourceLimits: { maxYoungGenerationSizeMb: 48 },
  });
}

export function keepThreads(pool: Tinypool): void {
  const end = (): void => {
    idle.delete(pool);
    void pool.destroy();
  };
  idle.set(pool, setTimeout(end, IDLE_MILLISECONDS).unref());
}
