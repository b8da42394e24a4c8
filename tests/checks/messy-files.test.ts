import { describe, expect, test } from 'vitest';
import { CACHE_SUFFIX, SITE_MARKER } from '../../src/archive/listing.ts';
import {
  bundle,
  collection,
  COLLECTION,
  fileArea,
  find,
  label,
  NAMESPACE,
  places,
  PRODUCT,
  readTree,
  reference,
  references,
  tag,
} from '../support/labels.ts';

const utf16be = (text) => Buffer.from(text, 'utf16le').swap16();
const outcome = ({ products, links, findings }) => ({ products, links, findings });

describe('a label gives the same catalogue', () => {
  const title = 'Señal at 5 µm & “more”';
  const clean = label({
    title: title.replace('&', '&amp;'),
    body: references(reference(COLLECTION)),
  });
  const declaring = (encoding) => clean.replace('UTF-8', encoding);
  const windows = (text) => Buffer.from(text.replace('“', '\x93').replace('”', '\x94'), 'latin1');
  const titled = (text) => clean.replace(/<title>.*</, `<title>${text}<`);

  // prettier-ignore
  test.each([
    ['with a byte order mark', `\ufeff${clean}`],
    ['with two byte order marks', `\ufeff\ufeff${clean}`],
    ['in UTF-16LE', Buffer.from(`\ufeff${declaring('UTF-16')}`, 'utf16le')],
    ['in UTF-16BE', utf16be(`\ufeff${declaring('UTF-16')}`)],
    ['in UTF-16 without a mark, declared as UTF-8', Buffer.from(clean, 'utf16le')],
    ['in declared Windows-1252', windows(declaring('windows-1252'))],
    ['in Windows-1252 declared as Latin-1', windows(declaring('ISO-8859-1'))],
    ['in UTF-8 declared as Latin-1', declaring('ISO-8859-1')],
    ['with blank lines before the declaration', `\r\n  \n${clean}`],
    ['without a declaration', clean.replace(/.*\n/, '')],
    ['with CRLF', clean.replaceAll('\n', '\r\n')],
    ['with CR', clean.replaceAll('\n', '\r')],
    ['on one line', clean.replace(/\n */g, '')],
    ['with padding at its end', `${clean}\0\0\x1a`],
    ['with CDATA', titled(`<![CDATA[${title}]]>`)],
    ['with character references', titled('Se&#241;al at 5 &#xB5;m &#38; &#8220;more&#x201d;')],
    ['with comments inside values', clean.replace('at 5', 'at<!-- <b> & --> <!-- -->5').replace(':data:a', ':da<!---->ta:a')],
    ['with values on their own lines', clean.replace(/>([^<\n]+)</g, '>\n\t  $1\n  <')],
    ['with a prefixed namespace', clean.replace(/<(\/?)(?=\w)/g, '<$1pds:').replace('xmlns=', 'xmlns:pds=')],
    ['with an early namespace', clean.replaceAll('pds/v1', 'pds/v03')],
    ['with an unclosed quote in an instruction', clean.replace('?>', '?><?xml-model href="a.sch" schematypens="http://example.org/s?>')],
    ['with an entity of its own', titled('&t;').replace('?>', `?><!DOCTYPE a [<!ENTITY unused "<b>"><!ENTITY t "${title.replace('&', '&amp;')}">]>`)],
  ])('%s', async (_, messy) => {
    const archive = await readTree({ 'data/a.xml': messy });
    expect(outcome(archive)).toEqual(outcome(await readTree({ 'data/a.xml': clean })));
    expect([archive.products[2].title, archive.findings]).toEqual([title, []]);
  });

  test('in UTF-8 with one legacy byte, with a warning at that byte', async () => {
    const archive = await readTree({
      'data/a.xml': Buffer.concat([Buffer.from(clean), windows('<!-- 20 °C -->')]),
    });
    expect(archive.products[2].title).toBe(title);
    expect(places(archive)).toEqual(['warning label-encoding data/a.xml:13']);
  });

  test('in undeclared Windows-1252, with a warning at the first accent', async () => {
    const archive = await readTree({ 'data/a.xml': windows(clean) });
    expect(archive.products[2].title).toBe(title);
    expect(places(archive)).toEqual(['warning label-encoding data/a.xml:6']);
  });
});

describe('an inventory gives the same catalogue', () => {
  const rows = [`P,${PRODUCT}::1.0`, 'S,urn:nasa:pds:context:target:planet.mars'];
  const files = collection('data/collection', rows);
  const clean = files['data/collection.csv'];

  // prettier-ignore
  test.each([
    ['with a byte order mark', `\ufeff${clean}`],
    ['in UTF-16LE', Buffer.from(`\ufeff${clean}`, 'utf16le')],
    ['in UTF-16BE without a mark', utf16be(clean)],
    ['with quoted cells', clean.replace(/[^,\r\n]+/g, '"$&"')],
    ['with quoted rows', clean.replace(/[^\r\n]+/g, '"$&"')],
    ['with semicolons', `sep=;\r\n${clean.replaceAll(',', ';')}`],
    ['with tabs', clean.replaceAll(',', '\t')],
    ['with spaces alone', clean.replaceAll(',', '  ')],
    ['with a header row', `Member Status,LIDVID_LID\r\n${clean}`],
    ['with padding', clean.replaceAll(',', ' , ').replaceAll('\r', '   \r')],
    ['with empty columns and rows', `${clean.replaceAll('\r', ',,\r')},,,\r\n`],
    ['with blank lines', `\r\n${clean.replaceAll('\n', '\n \r\n')}`],
    ['with LF', clean.replaceAll('\r', '')],
    ['with CR', clean.replaceAll('\n', '')],
    ['with no last line end', clean.trimEnd()],
    ['with lower-case statuses', clean.toLowerCase()],
  ])('%s', async (_, messy) => {
    const archive = await readTree({ ...files, 'data/collection.csv': messy });
    expect(outcome(archive)).toEqual(outcome(await readTree(files)));
    expect([archive.links.length, archive.findings]).toEqual([3, []]);
  });
});

describe('names', () => {
  test.each(['a.XML', 'a.lblx', 'a.LBLX', 'collection_bundle.xml', 'a b #1 100%/é%20.xml'])(
    'a label called %s is known by its root element',
    async (name) => {
      const { products, findings } = await readTree({ 'data/a.xml': undefined, [name]: label() });
      expect(products[2]).toMatchObject({ class: 'Product_Observational', label: name });
      expect(findings).toEqual([]);
    },
  );

  test.each([
    ['a b #1 100%.dat', 'a b #1 100%.dat'],
    ['a%20b.dat', 'a%20b.dat'],
    ['se\u00f1al.dat', 'sen\u0303al.dat'],
  ])('the data file %s is found', async (written, onDisk) => {
    const archive = await readTree({
      'data/a.xml': label({ body: fileArea(written) }),
      [`data/${onDisk}`]: 'abc',
    });
    expect(find(archive, PRODUCT).files).toMatchObject([{ name: onDisk, size: 3 }]);
    expect(archive.findings).toEqual([]);
  });

  test('litter is passed over', async () => {
    const archive = await readTree({
      '.DS_Store': '\0',
      'data/._a.xml': '\0\x05\x16\x07',
      '__MACOSX/data/a.xml': '',
      'data/.ipynb_checkpoints/a-checkpoint.xml': label(),
      '.git/config': '',
      'Thumbs.db': '',
    });
    expect([archive.products.length, archive.findings]).toEqual([3, []]);
  });

  test('a site or a cache inside the archive is not archive', async () => {
    const archive = await readTree({
      [`site/${SITE_MARKER}`]: '{}',
      'site/files/bundle.xml': bundle(),
      [`site${CACHE_SUFFIX}/part`]: '',
    });
    expect(archive.findings).toEqual([]);
  });

  test('excluded paths are passed over', async () => {
    const extra = { 'work/x.xml': '', 'data/x.log': '', 'data/work/y.txt': '' };
    const archive = await readTree(extra, { exclude: ['/work/', '*.log'] });
    expect(places(archive)).toEqual(['note file-stray data/work/y.txt']);
  });
});

describe('other XML', () => {
  test('is stray, never a product and never an error', async () => {
    const archive = await readTree({
      'a.aux.xml': '<PAMDataset><cut',
      'ldd.xml': `<Ingest_LDD xmlns="${NAMESPACE}"/>`,
      'shop.xml': '<Product_List xmlns="http://example.org/shop"/>',
    });
    expect(places(archive)).toEqual(
      ['a.aux.xml', 'ldd.xml', 'shop.xml'].map((name) => `note file-stray ${name}`),
    );
    expect(archive.findings[2].message).toContain('PDS4 namespace');
    expect(archive.catalogue.dictionaries).toEqual([expect.stringMatching(/ldd\.xml$/)]);
  });

  test('is data where a label names it, even if malformed', async () => {
    const body = fileArea('notes.xml') + fileArea('empty.xml');
    const archive = await readTree({
      'data/a.xml': label({ body }),
      'data/notes.xml': tag('notes'),
      'data/empty.xml': '',
    });
    expect(archive.findings).toEqual([]);
  });

  test('a broken label costs only itself', async () => {
    const archive = await readTree({ 'data/0.lblx': '', 'data/cut.xml': label().slice(0, 300) });
    expect(archive.codes).toEqual(['label-malformed', 'label-malformed']);
    expect(archive.links).toEqual((await readTree()).links);
  });
});

test('one bundle may mix model versions', async () => {
  const old = label().replace('1Q00', '1400').replace('1.26.0.0', '1.4.0.0');
  expect(outcome(await readTree({ 'data/a.xml': old }))).toEqual(outcome(await readTree()));
});
