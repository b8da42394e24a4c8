import { rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SortedKeys } from '../../src/search/indexing/sorted-keys.ts';
import { read } from '../support/read.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { indexed, indexFiles, searchModule } from './indexed.ts';
import { label, missionArchive } from './mission.ts';

const lone = (id, title, text = '') =>
  label('Product_Document', `urn:nasa:pds:b:c:${id}`, {
    title,
    cite: text && `<description>${text}</description>`,
  });

test('the same archive gives the same bytes, in whatever order it is read', async () => {
  const archive = missionArchive();
  const [one, other] = await Promise.all(
    [false, true].map(async (reversed) =>
      indexFiles((await read(archive, { reversed })).catalogue),
    ),
  );
  expect(Object.keys(one.files)).toContain('search/manifest.js');
  expect(other.files).toEqual(one.files);
});

test('a large text is indexed in shards, and an edit remakes only those it touches', async () => {
  // In letters, since texts that differ only in numbers are one passage.
  const marker = (i) => `x${String(i).replace(/\d/g, (digit) => 'bcdfghjkmp'[digit])}x`;
  const text = (i) => `${marker(i)} common ${'abcdefghijklmnopqrstuvwxyz '.repeat(1600)}`;
  const archive = scratch(
    Object.fromEntries(
      Array.from({ length: 200 }, (_, i) => [`${i}.xml`, lone(i, 'Note', text(i))]),
    ),
  );
  const kept = new Map();
  const before = await indexFiles((await read(archive)).catalogue, { kept });
  expect(before.made.length).toBeGreaterThan(2);

  writeFileSync(join(archive, '7.xml'), lone(7, 'Renamed', text(7)));
  const after = await indexFiles((await read(archive)).catalogue, { kept });
  expect(after.made).toHaveLength(1);

  const search = await (await searchModule()).openSite(writeTree(scratch(), after.files));
  expect((await search('common', { limit: 0 })).total).toBe(200);
  for (const [query, id] of [
    ['renamed', 7],
    [marker(150), 150],
    [marker(33), 33],
  ]) {
    const { hits } = await search(query, { limit: 5 });
    expect(hits.map(({ lid }) => lid)).toEqual([`urn:nasa:pds:b:c:${id}`]);
    expect(hits[0].excerpt).toMatch(`${marker(id)} common`);
  }
});

test.each(['', '***', 'Alone'])('a lone product with the title "%s" is found', async (title) => {
  const { ids } = await indexed(scratch({ 'a.xml': lone('solo', title) }));
  expect(await ids('solo')).toEqual(['solo::1.0']);
});

test('indexing stops when it is aborted', async () => {
  const { catalogue } = await read(scratch({ 'a.xml': lone('solo', 'Alone') }));
  const controller = new AbortController();
  const indexing = indexFiles(catalogue, { signal: controller.signal });
  setImmediate(() => controller.abort(new Error('stopped')));
  await expect(indexing).rejects.toThrow('stopped');
});

test('keys that fill several runs come out once each, in order', () => {
  const keys = new SortedKeys();
  const expected = new Map();
  for (let product = 0; product < 70_000; product++) {
    for (const key of ['all', `k${(product * 7919) % 60_001}`, `own${product}`, 'all']) {
      keys.add(key, product);
      expected.set(key, (expected.get(key) ?? new Set()).add(product));
    }
  }
  const sorted = [...expected.keys()].sort().map((key) => [key, [...expected.get(key)]]);
  expect(JSON.stringify([...keys.drain()].flat()) === JSON.stringify(sorted)).toBe(true);
});

describe('searching from the disk', () => {
  test('refuses a directory that is no site', async () => {
    const { searchSite } = await searchModule();
    await expect(searchSite(scratch(), 'x', { limit: 1 })).rejects.toMatchObject({
      name: 'UserError',
      message: expect.stringContaining('is not a site'),
    });
  });

  test.each(['rows', 'text/0/index'])('names a missing file of %s', async (directory) => {
    const { site, search } = await indexed(scratch({ 'a.xml': lone('solo', 'Alone') }));
    rmSync(join(site, 'search', directory), { recursive: true });
    await expect(search('alone')).rejects.toThrow(
      new RegExp(`search/${directory}/.* does not exist`),
    );
  });
});
