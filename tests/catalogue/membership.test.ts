import { describe, expect, test } from 'vitest';
import { knowsMembers, memberChanges } from '../../src/catalogue/changes.ts';
import { allContents, ancestorsOf } from '../../src/catalogue/hierarchy.ts';
import { resolve } from '../../src/catalogue/products.ts';
import { lidvidOf } from '../../src/pds4/identifiers.ts';
import { scratch } from '../support/scratch.ts';
import {
  bundle,
  BUNDLE,
  collection,
  COLLECTION,
  entry,
  find,
  label,
  places,
  PRODUCT,
  readTree,
  tree,
  under,
} from '../support/labels.ts';
import { read } from '../support/read.ts';

const ROW = `P,${PRODUCT}::1.0`;
const listing = (rows, options) => collection('data/collection', rows, options);
const trail = (product) => ancestorsOf(product).map(lidvidOf);

test('a valid bundle gives its hierarchy and no finding', async () => {
  const archive = await readTree();
  expect(archive.findings).toEqual([]);
  expect(archive.links).toEqual([
    {
      from: `${BUNDLE}::1.0`,
      kind: 'member',
      type: 'primary',
      ref: COLLECTION,
      to: `${COLLECTION}::1.0`,
    },
    {
      from: `${COLLECTION}::1.0`,
      kind: 'member',
      type: 'primary',
      ref: `${PRODUCT}::1.0`,
      to: `${PRODUCT}::1.0`,
    },
  ]);
  expect(trail(find(archive, PRODUCT))).toEqual([`${BUNDLE}::1.0`, `${COLLECTION}::1.0`]);
});

describe('findings', () => {
  // prettier-ignore
  test.each([
    ['an absent primary product', { 'data/a.xml': undefined }, ['error member-absent data/collection.csv:1']],
    ['an absent primary collection', { 'bundle.xml': bundle({ entries: [entry(COLLECTION), entry(`${BUNDLE}:gone`)] }) }, ['error member-absent bundle.xml:12']],
    ['absent or misspelt secondary members', listing([ROW, 'S,urn:nasa:pds:context:target:planet.marz']), []],
    ['an unclaimed label', { 'b.xml': label({ lid: `${COLLECTION}:b` }) }, ['warning label-unclaimed b.xml']],
    ['too many records', listing([ROW], { records: 2 }), ['error inventory-record-count data/collection.xml:11']],
    ['too few records', listing([ROW], { records: 0 }), ['error inventory-record-count data/collection.xml:11']],
    ['a duplicate row', listing([ROW, ROW]), ['warning member-duplicate data/collection.csv:2']],
    ['a primary row without a version', listing([`P,${PRODUCT}`]), ['error member-unversioned data/collection.csv:1']],
    ['a row without an identifier', listing([ROW, 'P,']), ['error inventory-row-invalid data/collection.csv:2']],
    ['a row without a status', listing([`${PRODUCT}::1.0`]), ['error inventory-row-invalid data/collection.csv:1']],
    ['a malformed member', listing([ROW, 'S,nasa:pds:x:y:z']), ['error reference-malformed data/collection.csv:2']],
    ['an absent member listed as secondary first', listing([ROW, `S,${PRODUCT}b::1.0`, `P,${PRODUCT}b::1.0`]), ['error member-absent data/collection.csv:3', 'warning member-duplicate data/collection.csv:3']],
  ])('%s', async (_, changes, expected) => {
    expect(places(await readTree(changes))).toEqual(expected);
  });

  // prettier-ignore
  test.each([
    ['missing', undefined, 'error inventory-missing data/collection.xml:11'],
    ['an LFS pointer', `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 99\n`, 'error file-lfs-pointer data/collection.xml:11'],
    ['a web page', '<html>\n<p>Not found\n', 'error inventory-row-invalid data/collection.csv:1'],
  ])('an inventory that is %s leaves the members unknown, and loses no product', async (_, text, place) => {
    const archive = await readTree({ 'data/collection.csv': text });
    expect(places(archive)).toEqual([place, 'warning label-unclaimed data/a.xml']);
    expect(knowsMembers(find(archive, COLLECTION))).toBe(false);
    expect(find(archive, PRODUCT).home.lid).toBe(COLLECTION);
  });

  test('repeated rows give each distinct link once', async () => {
    const secondary = ROW.replace('P', 'S');
    const { links } = await readTree(listing([secondary, ROW, ROW, secondary]));
    expect(links.slice(1).map(({ type }) => type)).toEqual(['secondary', 'primary']);
  });

  test.each(['archive', 'extra'])(
    'a product also primary in "%s" stays where its LID points',
    async (name) => {
      const archive = await readTree({
        'bundle.xml': bundle({ entries: [entry(COLLECTION), entry(`${BUNDLE}:${name}`)] }),
        ...collection('other', [ROW], { lid: `${BUNDLE}:${name}` }),
      });
      expect(places(archive)).toEqual([
        'error member-primary-twice data/a.xml',
        'warning lid-prefix other.csv:1',
      ]);
      expect(find(archive, PRODUCT).home.lid).toBe(COLLECTION);
    },
  );

  test('a secondary listing makes a parent, but not the home', async () => {
    const archive = await readTree({
      'bundle.xml': bundle({ entries: [entry(COLLECTION), entry(`${BUNDLE}:extra`)] }),
      ...collection('extra', [`S,${PRODUCT}`], { lid: `${BUNDLE}:extra` }),
    });
    const { parents, home } = find(archive, PRODUCT);
    expect(parents.map(({ lid }) => lid)).toEqual([COLLECTION, `${BUNDLE}:extra`]);
    expect([home.lid, archive.findings]).toEqual([COLLECTION, []]);
  });

  test('a bundle may own another agency’s collection, with a warning', async () => {
    const archive = await readTree({ 'bundle.xml': bundle({ lid: 'urn:esa:psa:moth' }) });
    expect(places(archive)).toEqual(['warning lid-prefix bundle.xml:11']);
    expect(trail(find(archive, PRODUCT))[0]).toBe('urn:esa:psa:moth::1.0');
  });

  test.each([false, true])(
    'two labels with one LIDVID are both named (reversed: %s)',
    async (reversed) => {
      const archive = await readTree(
        { 'data/A_deprecated.xml': label({ title: 'Old' }) },
        { reversed },
      );
      expect(places(archive)).toEqual(['error lidvid-duplicate data/a.xml']);
      expect(archive.findings[0].message).toContain('data/a.xml and data/A_deprecated.xml');
      expect(find(archive, PRODUCT).title).toBe('A product');
    },
  );

  test('a plain copy inside one bundle is a duplicate', async () => {
    expect((await readTree({ 'more/a.xml': label() })).codes).toEqual(['lidvid-duplicate']);
  });
});

describe('versions', () => {
  const releases = {
    'bundle.xml': bundle({ vid: '10.0', entries: [entry(`${COLLECTION}::10.0`)] }),
    'bundle_newest.xml': bundle({ vid: '9.0', entries: [entry(`${COLLECTION}::9.0`)] }),
    ...listing([ROW, `P,${COLLECTION}:dropped::1.0`], { vid: '9.0' }),
    ...collection('v10', [`S,${PRODUCT}::1.0`, `P,${PRODUCT}::1.10`], { vid: '10.0' }),
    'elsewhere/deep/a.xml': label({ vid: '1.10' }),
    'dropped.xml': label({ lid: `${COLLECTION}:dropped` }),
  };

  test('each release keeps its own members, and the highest VID is the latest', async () => {
    const archive = await readTree(releases);
    const contents = (vid) => allContents(find(archive, BUNDLE, vid)).map(lidvidOf);
    expect(archive.findings).toEqual([]);
    expect(resolve(archive.catalogue, BUNDLE).label).toBe('bundle.xml');
    expect(resolve(archive.catalogue, PRODUCT).label).toBe('elsewhere/deep/a.xml');
    expect(contents('9.0')).toEqual([
      `${COLLECTION}::9.0`,
      `${PRODUCT}::1.0`,
      `${COLLECTION}:dropped::1.0`,
    ]);
    expect(contents('10.0')).toEqual([
      `${COLLECTION}::10.0`,
      `${PRODUCT}::1.0`,
      `${PRODUCT}::1.10`,
    ]);
    expect(trail(find(archive, PRODUCT))).toEqual([`${BUNDLE}::10.0`, `${COLLECTION}::10.0`]);
    expect(trail(find(archive, `${COLLECTION}:dropped`))[0]).toBe(`${BUNDLE}::9.0`);
    expect(memberChanges(...find(archive, COLLECTION, '9.0').versions)).toMatchObject({
      added: [],
      removed: [{ before: ['1.0'], after: [] }],
      updated: [{ before: ['1.0'], after: ['1.0', '1.10'] }],
    });
  });

  test('the order of scanning changes nothing', async () => {
    const [forward, backward] = [
      await readTree(releases),
      await readTree(releases, { reversed: true }),
    ];
    expect([backward.products, backward.links]).toEqual([forward.products, forward.links]);
  });

  test('each of many versions resolves to itself, and an absent one to nothing', async () => {
    const vids = Array.from({ length: 30 }, (_, i) => `${1 + (i % 2)}.${i}`);
    const { catalogue } = await read(
      scratch(Object.fromEntries(vids.map((vid) => [`${vid}.xml`, label({ vid })]))),
    );
    expect(vids.map((vid) => resolve(catalogue, `${PRODUCT}::${vid}`).vid)).toEqual(vids);
    expect(resolve(catalogue, `${PRODUCT}::1.1`)).toBeUndefined();
  });

  test('a version other than the listed one counts in the collection, but is not linked', async () => {
    const archive = await readTree({ 'data/a.xml': label({ vid: '2.0' }) });
    expect(archive.codes).toEqual(['member-absent', 'label-unclaimed']);
    expect(archive.links[1].to).toBeNull();
    expect(allContents(find(archive, BUNDLE)).at(-1)).toMatchObject({
      vid: '2.0',
      claim: 'other-version',
    });
  });

  test('an earlier collection behind a bare LID is only a note', async () => {
    const archive = await readTree(collection('v2', [ROW], { vid: '2.0' }));
    expect(places(archive)).toEqual(['note label-superseded data/collection.xml']);
    expect(archive.links[0].to).toBe(`${COLLECTION}::2.0`);
  });
});

describe('shapes of input', () => {
  const second = (files) =>
    Object.fromEntries(
      Object.entries(files).map(([path, text]) => [path, text.replaceAll('moth', 'wasp')]),
    );

  test('a bundle inside another bundle’s directory is a second root', async () => {
    const archive = await readTree(under('data/inner', second(tree())));
    expect(archive.findings).toEqual([]);
    expect(trail(find(archive, 'urn:nasa:pds:wasp:data:a'))).toEqual([
      'urn:nasa:pds:wasp::1.0',
      'urn:nasa:pds:wasp:data::1.0',
    ]);
  });

  test('two bundles may both carry a shared collection, but must agree on it', async () => {
    const borrower = bundle({
      lid: 'urn:nasa:pds:wasp',
      entries: [entry(COLLECTION, 'Secondary')],
    });
    const both = (changes) =>
      read(
        scratch({
          ...under('moth', tree()),
          ...under('wasp', tree({ 'bundle.xml': borrower, ...changes })),
        }),
      );
    expect(places(await both())).toEqual([
      'note label-copy moth/data/a.xml',
      'note label-copy moth/data/collection.xml',
    ]);
    expect((await both({ 'data/a.xml': label({ title: 'B product' }) })).codes).toEqual([
      'lidvid-duplicate',
      'label-copy',
    ]);
  });

  test('several directories link to each other, and findings say which is meant', async () => {
    const root = scratch({
      'x/archive/bundle.xml': bundle(),
      ...under('y/archive', tree({ 'bundle.xml': undefined, 'stray.txt': '' })),
    });
    const archive = await read([
      `${root}/x/archive`,
      `${root}/y/archive`,
      `${root}/y/archive/data`,
    ]);
    expect(places(archive)).toEqual(['note file-stray archive-2/stray.txt']);
    expect(trail(find(archive, PRODUCT))).toHaveLength(2);
  });

  test('a bundle label stands for its directory', async () => {
    const root = scratch(tree());
    const archive = await read(`${root}/bundle.xml`);
    expect(archive.products).toEqual((await read(root)).products);
    expect(archive.catalogue.roots[0].named).toBe('bundle.xml');
  });

  test('an absent or unsuitable argument is refused in a sentence', async () => {
    const root = scratch(tree());
    await expect(read(`${root}/gone`)).rejects.toThrow(/gone: it does not exist\.$/);
    await expect(read(`${root}/data/collection.csv`)).rejects.toThrow(
      'neither a directory nor a label',
    );
  });

  test('a collection alone needs no bundle', async () => {
    const archive = await readTree({ 'bundle.xml': undefined });
    expect([archive.findings, trail(find(archive, PRODUCT))]).toEqual([[], [`${COLLECTION}::1.0`]]);
  });

  test('a class that the model does not have is a product like any other', async () => {
    const archive = await readTree({ 'data/a.xml': label({ root: 'Product_Hologram' }) });
    expect([archive.findings, archive.products[2].class]).toEqual([[], 'Product_Hologram']);
  });

  test('containers that list themselves or each other make no cycle', async () => {
    const archive = await readTree({
      'bundle.xml': bundle({ entries: [entry(COLLECTION), entry(BUNDLE, 'Secondary')] }),
      ...listing([ROW, `S,${BUNDLE}`, `S,${COLLECTION}`]),
    });
    expect(archive.catalogue.products.map((product) => trail(product).length)).toEqual([0, 1, 2]);
  });

  test('an inventory of 200,000 absent members is read whole', async () => {
    const rows = Array.from({ length: 200_000 }, (_, i) => `P,${PRODUCT}${i}::1.0`);
    const archive = await readTree({ ...listing(rows), 'data/a.xml': undefined });
    expect(archive.findings.length).toBe(rows.length);
    expect(find(archive, COLLECTION).members.at(-1).line).toBe(rows.length);
  });
});
