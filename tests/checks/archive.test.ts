import { createHash } from 'node:crypto';
import { describe, expect, test } from 'vitest';
import { openRoots } from '../../src/archive/roots.ts';
import * as make from '../support/labels.ts';
import { read } from '../support/read.ts';
import { scratch } from '../support/scratch.ts';

const { collection, COLLECTION, fileArea, label, places, PRODUCT, readTree, tag, tree } = make;
const naming = (file, id, more) =>
  label({ lid: `${COLLECTION}:${id}`, body: fileArea(file), ...more });

describe('a file in two labels', () => {
  test('is an error that names both', async () => {
    const files = {
      'north.xml': naming('t.csv', 'north'),
      'x/south.xml': naming('../t.csv', 'south'),
    };
    const archive = await read(scratch({ ...files, 't.csv': '' }));
    expect(places(archive)).toEqual(['error file-in-two-labels x/south.xml']);
    expect(archive.findings[0].message).toContain('both north.xml and x/south.xml');
  });

  test('is only a warning where neither product is observational', async () => {
    const root = 'Product_Ancillary';
    const files = {
      'a.xml': naming('t.csv', 'a', { root }),
      'b.xml': naming('t.csv', 'b', { root }),
    };
    expect(places(await read(scratch({ ...files, 't.csv': '' })))).toEqual([
      'warning file-shared b.xml',
    ]);
  });

  test('is sound for two versions of a product, and for namesakes in two directories', async () => {
    const archive = await read(
      scratch({
        'v1.xml': naming('t.csv', 'a'),
        'v2.xml': naming('t.csv', 'a', { vid: '2.0' }),
        'x/b.xml': naming('t.csv', 'b'),
        't.csv': '',
        'x/t.csv': '',
      }),
    );
    expect(places(archive)).toEqual([]);
  });
});

describe('packed files', () => {
  test.each(['t.csv.gz', 'T.CSV.BZ2', 't.zip'])(
    'a missing file beside %s is to be unpacked',
    async (name) => {
      const { findings } = await read(
        scratch({ 'x/a.xml': naming('t.csv', 'a'), [`x/${name}`]: '' }),
      );
      expect(findings[0]).toMatchObject({
        code: 'file-missing',
        message: expect.stringContaining(`"${name}" is here. Unpack it`),
      });
    },
  );

  test.each(['moth.zip', 'moth.tar.gz'])('so is %s as the archive', (name) => {
    expect(() => openRoots([`${scratch({ [name]: '' })}/${name}`])).toThrow('unpack it');
  });
});

test('an absent member is an error unless its list is superseded and no bundle names that', async () => {
  const versions = {
    ...collection('data/collection', [`P,${PRODUCT}::1.0`], { vid: '2.0' }),
    ...collection('data/old', [`P,${COLLECTION}:gone::1.0`]),
  };
  expect((await readTree(versions)).codes).toEqual([
    'superseded-member-absent',
    'label-superseded',
  ]);
  const entries = ['1.0', '2.0'].map((vid) => make.entry(`${COLLECTION}::${vid}`));
  const listed = await readTree({ ...versions, 'bundle.xml': make.bundle({ entries }) });
  expect(listed.codes).toEqual(['member-absent']);
});

describe('the base of a manifest', () => {
  const md5 = (text) => createHash('md5').update(text).digest('hex');
  const DATA = { 'readme.txt': 'top', 'data/readme.txt': 'inner', 'data/one.csv': 'damaged' };
  async function manifestFindings(path, rows) {
    const manifest = rows.map(([name, text]) => `${md5(text)}  ${name}\n`).join('');
    const root = scratch(make.under('moth', tree({ ...DATA, [path]: manifest })));
    return places(await read(`${root}/moth`, { checksums: true })).filter((p) =>
      /manifest-/.test(p),
    );
  }

  test.each(['moth/', './moth/', '/disk/7/moth/', 'renamed/'])('may be %s', async (top) => {
    const rows = [
      [`${top}readme.txt`, 'top'],
      [`${top}data/one.csv`, 'sound'],
    ];
    expect(await manifestFindings('moth.md5', rows)).toEqual([
      'error manifest-mismatch moth.md5:2',
    ]);
  });

  test('is one for all rows, although the first also fits beside the manifest', async () => {
    const rows = [
      ['readme.txt', 'top'],
      ['data/one.csv', 'damaged'],
      ['one.csv', 'damaged'],
      ['data/readme.txt', 'inner'],
    ];
    expect(await manifestFindings('data/sums.md5', rows)).toEqual([
      'warning manifest-entry-unchecked data/sums.md5:3',
    ]);
  });
});

describe('content rules', () => {
  const citing = (...more) => ({
    identification: make.CITATION.replace('</Cit', `${more.join('')}$&`),
  });
  const person = (...more) =>
    citing(tag('List_Author', tag('Person', tag('given_name', 'A'), ...more)));
  const external = (...parts) => ({ body: make.references(tag('External_Reference', ...parts)) });
  const local = tag(
    'Local_Internal_Reference',
    tag('local_identifier_reference', 'image'),
    tag('local_reference_type', 'x'),
  );
  const findingsOf = async (text) => (await read(scratch({ 'a.xml': text }))).findings;

  // prettier-ignore
  test.each([
    ['value-missing', 'Person has no family_name', person()],
    ['value-missing', 'External_Reference has no reference_text', external(tag('doi', '10.1/a'))],
    ['value-missing', 'Alias_List has no Alias', { identification: '<Alias_List/>' }],
    ['value-invalid', 'keyword has 256 characters', citing(tag('keyword', 'é'.repeat(256)))],
    ['value-invalid', 'keyword is empty', citing('<keyword/>')],
    ['value-invalid', 'more than one title', { identification: tag('title', 'Again') }],
    ['value-invalid', 'only ASCII', person(tag('family_name', 'Mårl'))],
    ['value-invalid', 'Write it like https://orcid.org/', person(tag('family_name', 'M'), tag('person_orcid', '0000'))],
    ['local-reference-dangling', '"image"', { body: local }],
    ['date-malformed', 'day of the year, where a month and a day belong. Write it like 2024-08-20T21:58:35Z.', { body: make.times('2024-233T10:00:00Z', '2025Z') }],
    ['date-malformed', 'Write it like 2024.', { identification: make.CITATION.replace('2024', '2024-08-20T21:58:35Z') }],
    ['date-malformed', 'Write it like 2024-08-20.', { body: tag('Document', tag('publication_date', 'May')) }],
  ])('%s: %s', async (code, message, parts) => {
    expect(await findingsOf(label(parts))).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });

  test('what a model allows is no fault', async () => {
    const early = label({ body: make.times('2024-233T10:00:00Z', '2025Z') });
    expect(await findingsOf(early.replace('1.26.0.0', '1.4.0.0').replace('1Q00', '1400'))).toEqual(
      [],
    );
    const body = local + tag('Array', tag('local_identifier', 'image'));
    expect(await findingsOf(label({ body, ...citing(tag('keyword', 'é'.repeat(255))) }))).toEqual(
      [],
    );
  });
});

test.each([
  ['Windows-1250', '8e6c759d6f75e86bfd'],
  ['Windows-1251', 'cff0e8e2e5f2'],
  ['Shift JIS', '89ce90af'],
  ['Mac Roman', '4361668e'],
])('a title or a readme in undeclared %s gets a warning', async (_, digits) => {
  const text = Buffer.from(digits, 'hex');
  const body = fileArea('readme.txt', '', 'File_Area_Text');
  const bundle = make.bundle({ title: text.toString('latin1'), body });
  const archive = await read(
    scratch({ 'b.xml': Buffer.from(bundle, 'latin1'), 'readme.txt': text }),
  );
  expect(places(archive)).toEqual([
    'warning data-encoding b.xml:11',
    'warning label-encoding b.xml:6',
  ]);
});
