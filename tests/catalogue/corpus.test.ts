import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { SHARED } from '../support/corpus.ts';
import { read } from './read.ts';

const folders = (kind) => (SHARED ? readdirSync(`${SHARED}/corpus/${kind}`) : []);
const rows = (records, keys) =>
  records.map((record) => JSON.stringify(keys.map((key) => record[key]))).sort();
const expected = (bundle, name) =>
  readFileSync(`${SHARED}/expected/${bundle}/${name}.jsonl`, 'utf8')
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));

test('the sample archive has nothing to report', async () => {
  const { findings, products } = await read('content/archive', { checksums: true });
  expect(findings).toEqual([]);
  expect(products.length).toBeGreaterThan(20);
});

describe.skipIf(!SHARED)('public archives', () => {
  test.each(folders('bundles'))('%s agrees with an independent reader', async (bundle) => {
    const archive = await read(`${SHARED}/corpus/bundles/${bundle}`);
    for (const [name, keys] of [
      ['products', ['lid', 'vid', 'class', 'title', 'label']],
      ['links', ['from', 'kind', 'type', 'ref', 'to']],
    ]) {
      expect(rows(archive[name], keys)).toEqual(rows(expected(bundle, name), keys));
    }
  });

  test.each(folders('products'))('the lone product %s is read', async (folder) => {
    const { products, codes } = await read(`${SHARED}/corpus/products/${folder}`);
    expect(products).not.toEqual([]);
    expect(codes).not.toContain('label-malformed');
    expect(codes).not.toContain('label-unclaimed');
  });
});
