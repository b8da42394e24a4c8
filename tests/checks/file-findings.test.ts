import { createHash } from 'node:crypto';
import { readdirSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { ArchiveFiles } from '../../src/archive/files.ts';
import { filesToHash, reportChecksum } from '../../src/checks/checksums.ts';
import { isCurrent } from '../../src/archive/stamps.ts';
import { scratch } from '../support/scratch.ts';
import {
  CITATION,
  COLLECTION,
  fileArea,
  find,
  label,
  places,
  PRODUCT,
  readTree,
  tag,
  tree,
  under,
} from '../support/labels.ts';
import { read } from '../support/read.ts';

const md5 = (text) => createHash('md5').update(text).digest('hex');
const naming = (name, more) => ({ 'data/a.xml': label({ body: fileArea(name, more) }) });
const size = (bytes) => `\n<file_size unit="byte">${bytes}</file_size>`;
const CASE_BLIND = readdirSync(scratch({ a: '', A: '' })).length === 1;
const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 5000\n`;

describe('files', () => {
  // prettier-ignore
  test.each([
    ['missing', naming('a.dat'), 'error file-missing data/a.xml:11', '"a.dat"'],
    ['cut short', { ...naming('a.dat', size(9)), 'data/a.dat': 'abc' }, 'error file-size data/a.xml:12', 'has 3 bytes, but the label says 9. Copy'],
    ['declared empty', { ...naming('a.dat', size(0)), 'data/a.dat': 'abc' }, 'error file-size data/a.xml:12', 'says 0'],
    ['stripped of carriage returns', { ...naming('a.dat', size(6)), 'data/a.dat': 'a\nb\n' }, 'error file-size data/a.xml:12', 'line ends'],
    ['given carriage returns', { ...naming('a.dat', size(4)), 'data/a.dat': 'a\r\nb\r\n' }, 'error file-size data/a.xml:12', 'line ends'],
    ['an LFS pointer', { ...naming('a.dat', size(5000)), 'data/a.dat': POINTER }, 'error file-lfs-pointer data/a.xml:11', 'git lfs pull'],
    ['in another letter case', { ...naming('raw/a.dat'), 'data/RAW/A.DAT': '' }, 'warning file-case data/a.xml:11', 'data/RAW/A.DAT'],
    ['stray', { 'data/a.dat': '' }, 'note file-stray data/a.dat', 'No label names'],
    ['a directory', { ...naming('.'), }, 'error file-unreadable data/a.xml:11', 'not a regular file'],
  ])('a file that is %s', async (_, changes, place, quoted) => {
    const archive = await readTree(changes);
    expect(places(archive)).toEqual([place]);
    expect(archive.findings[0].message).toContain(quoted);
  });

  test('an inventory in another letter case is still read', async () => {
    const archive = await readTree({
      'data/collection.csv': undefined,
      'data/COLLECTION.CSV': `P,${PRODUCT}::1.0`,
    });
    expect([archive.codes, find(archive, PRODUCT).claim]).toEqual([['file-case'], 'listed']);
  });

  test.skipIf(CASE_BLIND)(
    'two files that fit in another case are both named, and neither used',
    async () => {
      const archive = await readTree({ ...naming('a.dat'), 'data/A.dat': '', 'data/A.DAT': '' });
      expect(archive.findings[0].message).toContain('"A.DAT" or "A.dat"');
      expect(find(archive, PRODUCT).files[0].size).toBeUndefined();
    },
  );

  test('a file too short for its array is reported without a declared size', async () => {
    const array = tag(
      'Array_1D',
      tag('offset', 0),
      tag('Element_Array', tag('data_type', 'SignedMSB4')),
      tag('Axis_Array', tag('axis_name', 'x'), tag('elements', 2), tag('sequence_number', 1)),
    );
    const body = fileArea('a.dat').replace('</File>', `</File>\n${array}`);
    const withData = (data) => readTree({ 'data/a.xml': label({ body }), 'data/a.dat': data });
    expect(places(await withData('1234567'))).toEqual(['error object-unreadable data/a.xml:12']);
    expect(places(await withData('12345678'))).toEqual([]);
  });

  test('several documents may name one file', async () => {
    const [root, identification, body] = ['Product_Document', CITATION, fileArea('shared.dat')];
    const files = {
      'a.xml': label({ root, identification, body }),
      'b.xml': label({ root, identification, body, lid: `${COLLECTION}:b` }),
      'shared.dat': '',
    };
    expect((await read(scratch(files))).findings).toEqual([]);
  });

  test.each([
    ['figures/', 'figures/a.png'],
    ['figures', 'figures/a.png'],
    ['.\\figures\\', 'figures/a.png'],
    ['../shared/', '../shared/a.png'],
  ])('a document’s directory %s is followed', async (directory, name) => {
    const file = tag(
      'Document_File',
      tag('file_name', 'a.png'),
      tag('directory_path_name', directory),
    );
    for (const body of [
      tag('Document', tag('Document_Edition', file)),
      tag('Document_Format_Set', file),
    ]) {
      const archive = await readTree({ 'data/a.xml': label({ body }), [`data/${name}`]: 'png' });
      expect([archive.findings, find(archive, PRODUCT).files]).toMatchObject([
        [],
        [{ name, size: 3 }],
      ]);
    }
  });

  test('a scan stays current until its label or one of its files changes', async () => {
    const root = scratch(tree(naming('a.dat')));
    const { scanned, catalogue } = await read(root);
    const stale = () =>
      scanned
        .filter((scan) => !isCurrent(scan, new ArchiveFiles(catalogue.roots, false)))
        .map((scan) => scan.label);
    expect(stale()).toEqual([]);
    writeFileSync(`${root}/data/a.dat`, '');
    writeFileSync(`${root}/bundle.xml`, '');
    expect(stale()).toEqual(['bundle.xml', 'data/a.xml']);
  });
});

describe('checksums', () => {
  const checksums = true;
  const DATA = { ...naming('a b.dat'), 'data/a b.dat': 'abc' };
  const withManifest = (text) => {
    const body = fileArea('sums.tab').replace(
      '</File>',
      `</File>${tag('Checksum_Manifest', tag('offset', 0))}`,
    );
    return readTree(
      {
        'data/a.xml': label({ body: body + fileArea('a b.dat') }),
        'data/a b.dat': 'abc',
        'data/sums.tab': text,
      },
      { checksums },
    );
  };

  test('a label’s checksum is compared in either case, and only on request', async () => {
    const declaring = (sum) => ({ ...DATA, ...naming('a b.dat', tag('md5_checksum', sum)) });
    expect((await readTree(declaring(md5('abc').toUpperCase()), { checksums })).codes).toEqual([]);
    expect((await readTree(declaring(md5('abd')))).codes).toEqual([]);
    const archive = await readTree(declaring(md5('abd')), { checksums });
    expect(places(archive)).toEqual(['error checksum-mismatch data/a.xml']);
    expect(archive.findings[0].message).toMatch(new RegExp(`${md5('abc')}.*${md5('abd')}`));
  });

  test.each([
    ['md5sum from the bundle', (sum) => `${sum}  data/a b.dat\r\n`],
    ['md5sum from beside it', (sum) => `${sum} *./a b.dat`],
    ['Windows', (sum) => Buffer.from(`\ufeff${sum.toUpperCase()}\tdata\\a b.dat\r\n`, 'utf16le')],
    ['MD5Deep with sizes', (sum) => `3,${sum},data/a b.dat\n## a comment\n`],
    ['BSD', (sum) => `MD5 (data/a b.dat) = ${sum}\n`],
  ])('a manifest by %s', async (_, manifest) => {
    expect(places(await withManifest(manifest(md5('abc'))))).toEqual([]);
    expect(places(await withManifest(manifest(md5('abd'))))).toEqual([
      'error manifest-mismatch data/sums.tab:1',
    ]);
  });

  test('rows that cannot be checked are reported', async () => {
    const archive = await withManifest(`${md5('')}  gone.dat\n\nnot a row\n`);
    expect(places(archive)).toEqual(
      [1, 3].map((line) => `warning manifest-entry-unchecked data/sums.tab:${line}`),
    );
  });

  test('a manifest without a label, beside the bundle’s directory, is checked', async () => {
    const root = scratch({
      ...under('moth', tree(DATA)),
      'moth.md5': `Made today\n${md5('abd')}  data/a b.dat\n`,
    });
    expect(places(await read(root, { checksums }))).toEqual([
      'error manifest-mismatch moth.md5:2',
      'note file-stray moth.md5',
    ]);
  });

  test('a file is hashed once, and a failure to read it is reported', async () => {
    const body = fileArea('a.dat', tag('md5_checksum', md5('')));
    const { catalogue, files } = await readTree({
      'data/a.xml': label({ body: body + body }),
      'data/a.dat': '',
    });
    const toHash = await filesToHash(catalogue, files);
    expect(toHash).toHaveLength(1);
    reportChecksum(catalogue, toHash[0], { cause: 'the disk failed' });
    expect(catalogue.products[2].findings[0]).toMatchObject({
      code: 'file-unreadable',
      message: expect.stringContaining('the disk failed'),
    });
  });
});
