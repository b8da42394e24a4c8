import { readdirSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterEach, expect, test, vi } from 'vitest';
import { breakLock, takeLock } from '../../src/output/lock.ts';
import { scratch } from '../support/scratch.ts';

afterEach(() => vi.useRealTimers());

/** A lock of another machine, whose process id means nothing here. */
function foreignLock(directory, secondsAgo) {
  const path = join(directory, 'lock+999999999+elsewhere+1');
  writeFileSync(path, '.');
  const time = Date.now() / 1000 - secondsAgo;
  utimesSync(path, time, time);
}

test("another machine's lock holds while it is written to, however wrong this clock is", async () => {
  const directory = scratch();
  foreignLock(directory, 10);
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 });
  expect(await takeLock(directory)).toBeUndefined();
  expect(readdirSync(directory)).toHaveLength(1);
});

test('a lock that has fallen silent is cleared', async () => {
  const directory = scratch();
  foreignLock(directory, 30);
  const release = await takeLock(directory, 20_000);
  expect(release.isHeld()).toBe(true);
  release();
  expect(readdirSync(directory)).toEqual([]);
});

test('one of many gets the lock, and learns when it has been broken', async () => {
  const directory = scratch();
  const tries = await Promise.all(Array.from({ length: 5 }, () => takeLock(directory)));
  const [lock, ...more] = tries.filter(Boolean);
  expect(more).toEqual([]);
  breakLock(directory);
  expect(lock.isHeld()).toBe(false);
  lock();
});
