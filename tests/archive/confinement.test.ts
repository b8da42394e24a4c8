import { execFileSync } from 'node:child_process';
import { chmodSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { XML_LIMITS } from '../../src/pds4/xml-limits.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import {
  collection,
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

const SECRET = 'xyzzy';
const OUTSIDE_LID = `${COLLECTION}:${SECRET}`;

/** An archive, and beside it a directory whose name starts alike. Links are `{ path: target }`. */
function fenced(changes = () => ({}), links = {}) {
  const outside = scratch({
    'archive-2/s.txt': SECRET,
    'archive-2/s.csv': `S,${OUTSIDE_LID}`,
    'archive-2/s.xml': label({ lid: OUTSIDE_LID }),
  });
  writeTree(outside, under('archive', tree(changes(outside))));
  for (const [path, target] of Object.entries(links))
    symlinkSync(target, `${outside}/archive/${path}`);
  return `${outside}/archive`;
}
// The text of such a file goes into the catalogue for search, so reading it would show.
const withText = (name) => ({
  'data/a.xml': label({ body: fileArea(name, '', 'File_Area_Text') }),
});
const leaks = ({ catalogue, links, findings }) =>
  JSON.stringify([
    catalogue.products.map(({ lid, passages }) => [lid, passages]),
    links,
    findings,
  ]).includes(SECRET);

describe('paths', () => {
  test.each([
    ['dots', () => '../../archive-2/s.txt'],
    ['hidden dots', () => 'x/./../../../archive-2/s.txt'],
    ['backslashes', () => '..\\..\\archive-2\\s.txt'],
    ['an absolute path', (outside) => `${outside}/archive-2/s.txt`],
    ['a drive', () => 'C:\\archive-2\\s.txt'],
  ])('a file name with %s is refused, even when links are followed', async (_, name) => {
    const archive = await read(
      fenced((outside) => withText(name(outside))),
      { followSymlinks: true },
    );
    expect([places(archive), leaks(archive)]).toEqual([
      ['error file-outside data/a.xml:11'],
      false,
    ]);
  });

  test('a document directory, an inventory and a manifest cannot leave either', async () => {
    const document = tag(
      'Document_File',
      tag('file_name', 's.txt'),
      tag('directory_path_name', '../../archive-2/'),
    );
    const manifest = fileArea('sums').replace(
      '</File>',
      `</File>${tag('Checksum_Manifest', tag('offset', 0))}`,
    );
    const root = fenced((outside) => ({
      'data/a.xml': label({ body: tag('Document', document) + manifest }),
      'data/sums': ['../archive-2/s.txt', '../../archive-2/s.txt', `${outside}/archive-2/s.txt`]
        .map((name) => `${'0'.repeat(32)}  ${name}\n`)
        .join(''),
      'data/collection.xml': collection('c', [])['c.xml'].replace('c.csv', '../../archive-2/s.csv'),
      'data/collection.csv': undefined,
    }));
    const archive = await read(root, { checksums: true });
    expect(archive.codes).toEqual([
      'file-outside',
      'file-outside',
      'label-unclaimed',
      ...Array(3).fill('manifest-entry-unchecked'),
    ]);
    expect(leaks(archive)).toBe(false);
  });

  test('a path that a caller did not normalise is refused', async () => {
    const { files } = await read(fenced(), { followSymlinks: true });
    expect(files.locate(0, 'data/../../archive-2/s.txt')).toEqual({ status: 'outside' });
  });

  test('a LID that looks like a path is only a malformed LID', async () => {
    const lid = `${COLLECTION}:../../archive-2/s.xml`;
    const archive = await read(
      fenced(() => ({
        ...collection('data/collection', [`P,${lid}::1.0`]),
        'data/a.xml': label({ lid }),
      })),
    );
    expect([archive.codes, leaks(archive)]).toEqual([
      ['lid-invalid', 'reference-malformed'],
      false,
    ]);
    expect(find(archive, lid).claim).toBe('listed');
  });
});

describe.skipIf(process.platform === 'win32')('symbolic links', () => {
  test.each([
    ['a data file', withText('t.txt'), { 'data/t.txt': '../../archive-2/s.txt' }],
    ['a data file in another case', withText('t.txt'), { 'data/T.TXT': '../../archive-2/s.txt' }],
    ['a directory of data', withText('disk/s.txt'), { 'data/disk': '../../archive-2' }],
    [
      'a chain of links',
      withText('t.txt'),
      { 'data/t.txt': 'u', 'data/u': '../../archive-2/s.txt' },
    ],
    ['a label', {}, { 'b.xml': '../archive-2/s.xml' }],
    [
      'an inventory',
      { 'data/collection.csv': undefined },
      { 'data/collection.csv': '../../archive-2/s.csv' },
    ],
  ])(
    '%s outside is read only with the option that the finding names',
    async (_, changes, links) => {
      const root = fenced(() => changes, links);
      const refused = await read(root);
      expect(leaks(refused)).toBe(false);
      expect(refused.findings.filter(({ severity }) => severity === 'error')).toEqual([]);
      expect(refused.findings.find(({ code }) => code === 'symlink-outside').message).toContain(
        '--follow-symlinks',
      );
      const allowed = await read(root, { followSymlinks: true });
      expect([leaks(allowed), allowed.codes.includes('symlink-outside')]).toEqual([true, false]);
    },
  );

  test.each([false, true])(
    'loops and aliases add no product (following: %s)',
    async (followSymlinks) => {
      const links = {
        'data/up': '..',
        latest: 'data',
        'alias.xml': 'bundle.xml',
        x: 'y',
        y: 'x',
        gone: 'nowhere',
      };
      const archive = await read(fenced(undefined, links), { followSymlinks });
      expect(archive.products).toHaveLength(3);
      expect(places(archive)).toEqual(
        ['gone', 'x', 'y'].map((name) => `warning symlink-broken ${name}`),
      );
    },
  );

  test('a link into another archive of the same run is not a second copy', async () => {
    const root = fenced(undefined, { other: '../archive-2' });
    const archive = await read([root, `${root}-2`]);
    expect([archive.products.length, archive.codes.includes('lidvid-duplicate')]).toEqual([
      4,
      false,
    ]);
  });

  test('labels that git-annex keeps under .git are read through their links', async () => {
    const root = fenced(() => ({ 'data/a.xml': undefined, '.git/annex/k.xml': label() }), {
      'data/a.xml': '../.git/annex/k.xml',
    });
    const { products, findings } = await read(root);
    expect([products[2].label, findings]).toEqual(['data/a.xml', []]);
  });

  test('an archive that is itself named through a link is read', async () => {
    const link = `${scratch()}/link`;
    symlinkSync(fenced(), link);
    const { products, findings } = await read(link);
    expect([products.length, findings]).toEqual([3, []]);
  });
});

describe.skipIf(process.platform === 'win32')('unreadable files', () => {
  test('each costs only itself', () => {
    const root = scratch(
      tree({ ...withText('t.txt'), 'data/t.txt': '', 'b.xml': label(), 'locked/c.xml': '' }),
    );
    chmodSync(root, 0o755);
    for (const path of ['data/t.txt', 'b.xml', 'locked']) chmodSync(`${root}/${path}`, 0);
    // Root may read anything, so the reader runs in a process that gives that up.
    const script = `
      const { read } = await import(${JSON.stringify(new URL('../support/read.ts', import.meta.url).href)});
      if (process.getuid() === 0) process.setuid(65534);
      const { findings, products } = await read(process.argv[1], { checksums: true });
      console.log(JSON.stringify({ findings, products }));`;
    const archive = JSON.parse(
      execFileSync(process.execPath, ['--input-type=module', '-e', script, root], {
        encoding: 'utf8',
      }),
    );
    chmodSync(`${root}/locked`, 0o755);
    expect(places(archive)).toEqual(
      ['b.xml', 'data/a.xml:11', 'locked'].map((at) => `error file-unreadable ${at}`),
    );
    for (const { message } of archive.findings) expect(message).toContain('permission is denied');
    expect(archive.products).toHaveLength(3);
  });

  test('a pipe is never opened', async () => {
    const root = scratch(tree(withText('pipe.txt')));
    execFileSync('mkfifo', [`${root}/pipe.xml`, `${root}/data/pipe.txt`]);
    expect(places(await read(root))).toEqual([
      'error file-unreadable data/a.xml:11',
      'error file-unreadable pipe.xml',
    ]);
  });

  test.runIf(process.platform === 'linux')('a name that is not UTF-8 is explained', async () => {
    const root = scratch(tree());
    writeFileSync(
      Buffer.concat([Buffer.from(root), Buffer.from('/se\xf1al.xml', 'latin1')]),
      label(),
    );
    expect((await read(root)).findings).toMatchObject([
      { code: 'file-unreadable', message: expect.stringContaining('not UTF-8') },
    ]);
  });
});

describe('limits', () => {
  const withDoctype = (subset, title) =>
    label({ title }).replace('?>', `?><!DOCTYPE a [${subset}]>`);
  const laughs = Array.from(
    { length: 10 },
    (_, i) => `<!ENTITY e${i + 1} "${`&e${i};`.repeat(10)}">`,
  ).join('');
  const attributes = Array.from({ length: XML_LIMITS.attributes + 1 }, (_, i) => `xmlns:a${i}="b"`);

  test.each([
    ['nesting', label({ body: '<a>'.repeat(100_000) }), XML_LIMITS.depth],
    ['elements', label({ body: '<a/>'.repeat(XML_LIMITS.elements) }), XML_LIMITS.elements],
    ['attributes', label({ body: `<a ${attributes.join(' ')}/>` }), XML_LIMITS.attributes],
    [
      'entities that multiply',
      withDoctype(`<!ENTITY e0 "">${laughs}`, '&e10;'),
      XML_LIMITS.entityCharacters,
    ],
    [
      'a long entity used often',
      withDoctype(`<!ENTITY e "${'a'.repeat(50_000)}">`, '&e;'.repeat(50_000)),
      XML_LIMITS.entityCharacters,
    ],
    [
      'an entity that holds itself',
      withDoctype('<!ENTITY e "&e;">', '&e;'),
      XML_LIMITS.entityDepth,
    ],
  ])('a label past the limit on %s is refused alone', async (_, text, limit) => {
    const { findings, products } = await readTree({ 'b.xml': text });
    expect(findings).toMatchObject([
      { code: 'label-over-limit', file: 'b.xml', message: expect.stringContaining(` ${limit}`) },
    ]);
    expect(products).toHaveLength(3);
  });

  test('a label at the limit of nesting is read', async () => {
    const levels = XML_LIMITS.depth - 1;
    const body = '<a>'.repeat(levels) + '</a>'.repeat(levels);
    expect((await readTree({ 'data/a.xml': label({ body }) })).findings).toEqual([]);
  });

  test('a huge label is refused, and huge XML data is not', async () => {
    const root = scratch(tree({ 'b.xml': label(), 'table.xml': '<VOTABLE>' }));
    for (const name of ['b.xml', 'table.xml'])
      truncateSync(`${root}/${name}`, XML_LIMITS.bytes + 1);
    expect(places(await read(root))).toEqual([
      'error label-over-limit b.xml',
      'note file-stray table.xml',
    ]);
  });

  test.each([
    [
      'an external entity',
      (url) => withDoctype(`<!ENTITY e SYSTEM "${url}/s.txt">`, '&e;'),
      'never read',
    ],
    [
      'a parameter entity',
      (url) => withDoctype(`<!ENTITY % p SYSTEM "${url}/s.dtd">%p;`, '&e;'),
      'not defined',
    ],
    [
      'an external DTD',
      (url) => label({ title: '&e;' }).replace('?>', `?><!DOCTYPE a SYSTEM "${url}/s.dtd">`),
      'not defined',
    ],
  ])('%s is never resolved', async (_, text, cause) => {
    const outside = scratch({ 's.txt': SECRET, 's.dtd': `<!ENTITY e "${SECRET}">` });
    const archive = await readTree({ 'data/a.xml': text(`file://${outside}`) });
    expect([archive.findings[0].message, leaks(archive), find(archive, PRODUCT)]).toEqual([
      expect.stringContaining(cause),
      false,
      undefined,
    ]);
  });
});
