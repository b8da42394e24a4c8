import { readdirSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { SHARED } from '../support/corpus.ts';
import { indexed } from './indexed.ts';
import { KNOWN_QUERIES, TITLE_QUERIES } from './labelled-queries.ts';

const folders = (kind) =>
  SHARED
    ? readdirSync(join(SHARED, 'corpus', kind)).map((name) => join(SHARED, 'corpus', kind, name))
    : [];

/** Each identifier that does not put its own product first. */
async function misses({ catalogue, search }) {
  const top = async (query) => {
    const [hit] = (await search(query, '', 1)).hits;
    return catalogue.byLid.get(hit?.lid.toLowerCase())?.find(({ vid }) => vid === hit.vid);
  };
  const namesOf = (product) => product?.files.map(({ name }) => posix.basename(name)) ?? [];
  const missed = [];
  for (const product of catalogue.products) {
    const { lid, vid, versions } = product;
    if ((await top(`${lid}::${vid}`)) !== product) missed.push(`${lid}::${vid}`);
    if ((await top(lid)) !== versions.at(-1)) missed.push(lid);
    for (const name of namesOf(product)) {
      const owned = namesOf(await top(name)).map((own) => own.toLowerCase());
      if (!owned.includes(name.toLowerCase())) missed.push(name);
    }
  }
  return missed;
}

test('in the sample, every LIDVID, LID and file name puts its product first', async () => {
  const sample = await indexed(join(import.meta.dirname, '../../content/archive'));
  expect(sample.catalogue.products.length).toBeGreaterThan(50);
  expect(await misses(sample)).toEqual([]);
});

describe.skipIf(!SHARED)('the public archives', () => {
  let bundles;
  beforeAll(async () => (bundles = await indexed(folders('bundles'))));

  test('every LIDVID, LID and file name in the bundles puts its product first', async () => {
    expect(bundles.catalogue.products.length).toBeGreaterThan(3000);
    expect(await misses(bundles)).toEqual([]);
  });

  test('and so it does for each lone product', async () => {
    for (const folder of folders('products'))
      expect(await misses(await indexed(folder))).toEqual([]);
  });

  test.each([
    ['known', KNOWN_QUERIES],
    ['title', TITLE_QUERIES],
  ])('nine in ten %s queries have their product in the top three', async (_, queries) => {
    const missed = [];
    for (const [query, ...wanted] of queries) {
      const isWanted = ({ lid }) => wanted.some((end) => lid.endsWith(`:${end}`));
      expect(bundles.catalogue.products.some(isWanted), query).toBe(true);
      if (!(await bundles.search(query, '', 3)).hits.some(isWanted)) missed.push(query);
    }
    expect(missed.length / queries.length, missed.join('; ')).toBeLessThanOrEqual(0.1);
  });
});
