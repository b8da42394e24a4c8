import { hash, randomUUID } from 'node:crypto';
import {
  closeSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  readlinkSync,
  rmSync,
  writeFile,
  writeFileSync,
} from 'node:fs';
import { hostname } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';

// A lock is a file whose holder writes to it every few seconds. That needs nothing of a network
// disk but ordinary files, and no agreement between the clocks of the machines that share it.

const HEARTBEAT = 3000;
/** A lock that has been silent this long is dead, even if its process id is in use again. */
const SILENCE = 5 * 60_000;
const held = new Set<string>();

export interface Lock {
  /** Releases the lock. */
  (): void;
  /** False once another process has taken this one for dead. It must then write nothing more. */
  isHeld(): boolean;
}

/** Where a process id means one process. Machines and containers may share a host name. */
function processSpace(): string {
  let kernel = '';
  try {
    kernel = readFileSync('/proc/sys/kernel/random/boot_id') + readlinkSync('/proc/self/ns/pid');
  } catch {
    // Only Linux tells.
  }
  return hash('sha1', hostname() + kernel, 'hex').slice(0, 16);
}

function isRunning(pid: number): boolean {
  try {
    process.kill(pid, 0);
    // A killed process keeps its id until its parent collects it.
    return process.platform !== 'linux' || !/\) Z /.test(readFileSync(`/proc/${pid}/stat`, 'utf8'));
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** By the disk's clock. Opening the file makes an NFS client ask the server, which `stat` does not. */
function lastWritten(path: string): number | undefined {
  try {
    const descriptor = openSync(path, 'r');
    const { mtimeMs } = fstatSync(descriptor);
    closeSync(descriptor);
    return mtimeMs;
  } catch (error) {
    if (['ENOENT', 'ESTALE'].includes((error as NodeJS.ErrnoException).code ?? ''))
      return undefined;
    throw error;
  }
}

function isLive(directory: string, name: string, deadBefore: number): boolean {
  if (held.has(name)) return true;
  const written = lastWritten(join(directory, name));
  if (written === undefined || written < deadBefore) return false;
  const [, pid, space] = name.split('+');
  if (space !== processSpace()) return true;
  return Number(pid) !== process.pid && isRunning(Number(pid));
}

const locksIn = (directory: string): string[] =>
  readdirSync(directory).filter((name) => name.startsWith('lock+'));

function hold(path: string, name: string): Lock {
  held.add(name);
  // With "r+" a lock that was broken stays broken.
  const timer = setInterval(() => writeFile(path, '.', { flag: 'r+' }, () => {}), HEARTBEAT);
  timer.unref();
  const release = (): void => {
    clearInterval(timer);
    held.delete(name);
    rmSync(path, { force: true });
  };
  return Object.assign(release, { isHeld: () => lastWritten(path) !== undefined });
}

/**
 * Gives `undefined` if another process holds the lock. Each makes a file of its own and then looks
 * for others, so clearing a dead lock cannot race. `silence` is in milliseconds.
 */
export async function takeLock(directory: string, silence = SILENCE): Promise<Lock | undefined> {
  const name = ['lock', process.pid, processSpace(), randomUUID()].join('+');
  const path = join(directory, name);
  for (let attempt = 0; attempt < 4; attempt++) {
    writeFileSync(path, '.');
    const deadBefore = (lastWritten(path) ?? 0) - silence;
    const others = locksIn(directory).filter((other) => other !== name);
    if (!others.some((other) => isLive(directory, other, deadBefore))) {
      for (const other of others) rmSync(join(directory, other), { force: true });
      return hold(path, name);
    }
    // Two that started together both step back, and one of them comes back first.
    rmSync(path, { force: true });
    await setTimeout(10 + Math.random() * 40);
  }
  return undefined;
}

/** For the holder of an outer lock, who knows that whoever took this one is dead. */
export function breakLock(directory: string): void {
  for (const name of locksIn(directory)) rmSync(join(directory, name), { force: true });
}
