import { describe, expect, it } from 'vitest';
import { findInFolder } from '../../src/explorer/browser/files/folders.ts';
import { binaryTable, field } from '../data/products.ts';
import { dataHost } from './hosts.ts';
import { opened } from './opened.ts';

const ROWS = 250_000;
const TABLE = binaryTable(ROWS, 4, [field('n', 'UnsignedLSB4', 1, 4)]);
const CONTENT = Buffer.from(new Uint32Array(ROWS).map((_, row) => row).buffer);

async function through(habit, mostDownloaded) {
  const host = await dataHost(CONTENT, habit);
  return { host, ...(await opened(TABLE, new URL(host.url), mostDownloaded)) };
}

describe('a host', () => {
  it.each(['honest', 'caps', 'hides'])('that gives ranges (%s) sends little', async (habit) => {
    const { host, outcome, texts } = await through(habit);
    expect(outcome).toEqual({ status: 'open', size: 4 * ROWS, rows: ROWS, downloaded: false });
    expect(await texts(ROWS - 1, 1)).toEqual([String(ROWS - 1)]);
    expect(await texts(16_383, 2)).toEqual(['16383', '16384']);
    expect(host.sent).toBeLessThan(CONTENT.length / 4);
  });

  it.each(['ignores', 'refuses', 'compresses'])('that %s sends the file once', async (habit) => {
    const { host, outcome, texts } = await through(habit);
    expect(outcome).toEqual({ status: 'open', size: 4 * ROWS, rows: ROWS, downloaded: true });
    expect(await texts(ROWS - 1, 1)).toEqual([String(ROWS - 1)]);
    expect(host.sent).toBeLessThan(CONTENT.length + 100);
  });

  it('is not asked for a large file unless the reader agrees', async () => {
    const { outcome } = await through('ignores', 1000);
    expect(outcome).toEqual({ status: 'too-large', size: 4 * ROWS });
  });

  it('that fails is named, with its answer', async () => {
    await expect(through('fails')).rejects.toThrow(/^127\.0\.0\.1:\d+ answered with status 503/);
  });

  it('that stops giving ranges costs only that request', async () => {
    const { host, texts } = await through('honest');
    host.habit = 'ignores';
    await expect(texts(100_000, 1)).rejects.toThrow('The host stopped giving parts of the file');
    host.habit = 'honest';
    expect(await texts(100_000, 1)).toEqual(['100000']);
  });
});

describe('a folder', () => {
  const STEPS = 'home/mission/data/sol_2/a.tab'.split('/');
  const found = async (name, paths, anyName = false) => {
    const file = async (steps) => (paths.includes(steps.join('/')) ? {} : undefined);
    return (await findInFolder({ name, file }, STEPS, anyName))?.name;
  };

  it('may be any level of the archive, or a renamed copy', async () => {
    expect(await found('mission', ['a.tab', 'data/sol_2/a.tab'])).toBe('mission/data/sol_2/a.tab');
    expect(await found('sol_2', ['a.tab'])).toBe('sol_2/a.tab');
    expect(await found('copy', ['data/sol_2/a.tab'])).toBe('copy/data/sol_2/a.tab');
  });

  it("does not stand in for its neighbour's file of the same name, unless it was chosen for it", async () => {
    expect(await found('sol_1', ['a.tab'])).toBeUndefined();
    expect(await found('downloads', ['a.tab'], true)).toBe('downloads/a.tab');
  });
});
