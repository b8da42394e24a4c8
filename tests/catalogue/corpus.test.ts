import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SHARED } from '../support/corpus.ts';
import { read } from '../support/read.ts';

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

describe.skipIf(!SHARED)('the faults of public archives', () => {
  const check = (bundle) => read(`${SHARED}/corpus/bundles/${bundle}`, { checksums: true });
  const filesOf = ({ findings }, code) =>
    findings.filter((finding) => finding.code === code).map(({ file }) => file);

  // prettier-ignore
  test.each([
    // A removed PDF, and a label of model 1.11 that cites the schema of 1.14.
    ['cocirs_c2h4abund', { 'file-missing': 1 }],
    // Three removed collections, 13 products at other versions, and references to what is gone.
    ['context', { 'member-absent': 16, 'reference-dangling': 206 }],
    // Shortened kernels, and text that lost its carriage returns.
    ['em16_spice', { 'checksum-mismatch': 132, 'file-size': 131, 'manifest-mismatch': 356 }],
    // Two LFS pointers, removed PDFs, two earlier versions and one source that are not there.
    ['em16_tgo_nmd', { 'checksum-mismatch': 2, 'file-lfs-pointer': 2, 'file-missing': 11, 'member-absent': 2, 'reference-dangling': 1 }],
    // Inventories of 7 and 2 rows that are said to have 4 and 5, and an empty file.
    ['ladee_mission', { 'inventory-record-count': 2, 'label-malformed': 1 }],
  ])('%s has these errors and no others', async (bundle, errors) => {
    const archive = await check(bundle);
    const counts = {};
    for (const { severity, code } of archive.findings) {
      if (severity === 'error') counts[code] = (counts[code] ?? 0) + 1;
    }
    expect(counts).toEqual(errors);
    const absent = expected(bundle, 'links').filter(({ type, to }) => type === 'primary' && !to);
    expect(filesOf(archive, 'member-absent')).toHaveLength(absent.length);
  });

  test('the empty file is named', async () => {
    expect(filesOf(await check('ladee_mission'), 'label-malformed')).toEqual([
      'xml_schema/empty.xml',
    ]);
  });

  test('exactly the altered files of em16_spice are reported', async () => {
    const root = `${SHARED}/corpus/bundles/em16_spice`;
    const md5 = (path) =>
      createHash('md5')
        .update(readFileSync(`${root}/${path}`))
        .digest('hex');
    const wrong = { 'file-size': [], 'checksum-mismatch': [], 'manifest-mismatch': [] };
    for (const { label } of expected('em16_spice', 'products')) {
      const text = readFileSync(`${root}/${label}`, 'utf8');
      const field = (name) => new RegExp(`<${name}[^>]*>([^<]*)`).exec(text)[1];
      const path = `${dirname(label)}/${field('file_name')}`;
      const bytes = readFileSync(`${root}/${path}`);
      if (bytes.length !== Number(field('file_size'))) wrong['file-size'].push(label);
      if (md5(path) !== field('md5_checksum')) wrong['checksum-mismatch'].push(label);
      if (!text.includes('<Checksum_Manifest>')) continue;
      for (const [, sum, name] of bytes.toString().matchAll(/(\S+) +(\S+)/g)) {
        if (md5(name) !== sum) wrong['manifest-mismatch'].push(path);
      }
    }
    const archive = await check('em16_spice');
    for (const [code, files] of Object.entries(wrong)) {
      expect(filesOf(archive, code)).toEqual(files.sort());
    }
  });
});
