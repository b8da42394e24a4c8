import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync, utimes, writeFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

const HEARTBEAT = 5000;
/** A lock this old is dead, even if its process id has been given out again. */
const SILENCE = 5 * 60_000;
const held = new Set<string>();

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process keeps its id until its parent collects it.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isLive(directory: string, name: string): boolean {
  const [, pid, host] = name.split('+');
  const stats = statSync(join(directory, name), { throwIfNoEntry: false });
  if (held.has(name)) return true;
  if (!stats || Date.now() - stats.mtimeMs > SILENCE) return false;
  if (host !== encodeURIComponent(hostname())) return true;
  return Number(pid) !== process.pid && isRunning(Number(pid));
}

/**
 * Gives the function that releases the lock, or `undefined` if another build holds it. Each build
 * makes a file of its own and then looks for others, so clearing a dead lock cannot race.
 */
export async function takeLock(directory: string): Promise<(() => void) | undefined> {
  const name = ['lock', process.pid, encodeURIComponent(hostname()), randomUUID()].join('+');
  const path = join(directory, name);
  for (let attempt = 0; attempt < 4; attempt++) {
    writeFileSync(path, '');
    const others = readdirSync(directory).filter((own) => own.startsWith('lock+') && own !== name);
    if (!others.some((other) => isLive(directory, other))) {
      for (const other of others) rmSync(join(directory, other), { force: true });
      held.add(name);
      const timer = setInterval(() => utimes(path, new Date(), new Date(), () => {}), HEARTBEAT);
      timer.unref();
      return () => {
        clearInterval(timer);
        held.delete(name);
        rmSync(path, { force: true });
      };
    }
    // Two that started together both step back, and one of them comes back first.
    rmSync(path);
    await setTimeout(10 + Math.random() * 40);
  }
  return undefined;
}
