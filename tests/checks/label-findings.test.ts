import { describe, expect, test } from 'vitest';
import { scratch } from '../support/scratch.ts';
import {
  bundle,
  BUNDLE,
  CITATION,
  COLLECTION,
  entry,
  identifier,
  label,
  NAMESPACE,
  places,
  PRODUCT,
  readTree,
  reference,
  references,
  tag,
  times,
} from '../support/labels.ts';
import { read } from '../support/read.ts';

const readAlone = (text) => read(scratch({ 'a.xml': text }));
const OTHER = 'urn:esa:psa:other:data:b';
const citingRules = (code) => label().replace('?>', `?><?xml-model href="PDS4_PDS_${code}.sch"?>`);
const early = (text) => text.replace('1Q00', '1700').replace('1.26.0.0', '1.7.0.0');
const history = (...details) =>
  tag(
    'Modification_History',
    ...details.map(([date, vid]) =>
      tag(
        'Modification_Detail',
        tag('modification_date', date),
        tag('version_id', vid),
        tag('description', 'Changed.'),
      ),
    ),
  );
const referring = (...content) => label({ body: references(...content) });
const TYPE = tag('reference_type', 'data_to_raw_source_product');
const external = (...more) =>
  tag('Source_Product_External', tag('external_source_product_identifier', 'X1'), ...more);
const without = (name) => label().replace(new RegExp(`<${name}>.*</${name}>`), '');

describe('a fault in a label is reported once, with its line and value', () => {
  // prettier-ignore
  test.each([
    ['a capital in a LID', label({ lid: `${COLLECTION}:A` }), 'error lid-invalid a.xml:4', '"A"'],
    ['a plus in a LID', label({ lid: `${COLLECTION}:a+b` }), 'error lid-invalid a.xml:4', '"+"'],
    ['an apostrophe in a LID', label({ lid: `${COLLECTION}:o'neil` }), 'error lid-invalid a.xml:4', `"'"`],
    ['a version in a LID', label({ lid: `${PRODUCT}::1.0` }), 'error lid-invalid a.xml:4', '"::"'],
    ['a long LIDVID', label({ lid: PRODUCT.padEnd(252, 'a') }), 'error lid-invalid a.xml:4', '255'],
    ['a padded VID', label({ vid: '1.01' }), 'error vid-invalid a.xml:5', '"1.01"'],
    ['a VID of one number', label({ vid: '1' }), 'error vid-invalid a.xml:5', '"1"'],
    ['a product with five fields', label({ lid: COLLECTION }), 'error lid-field-count a.xml:4', 'has 5 fields'],
    ['a bundle with five fields', bundle({ lid: COLLECTION, entries: [] }), 'error lid-field-count a.xml:4', 'has 4.'],
    ...['logical_identifier', 'version_id', 'title', 'information_model_version', 'product_class'].map(
      (name) => [`no ${name}`, without(name), 'error value-missing a.xml:3', name],
    ),
    ['no publication year', label({ identification: CITATION.replace(tag('publication_year', 2024), '') }), 'error value-missing a.xml:9', 'publication_year'],
    ['a file without a name', label({ body: tag('File_Area_Text', '<File/>') }), 'error value-missing a.xml:11', 'file_name'],
    ['a reference without a type', referring(tag('Internal_Reference', identifier(OTHER))), 'error value-missing a.xml:11', 'reference_type'],
    ['another class', label().replace('>Product_Observational<', '>Product_Browse<'), 'error class-mismatch a.xml:8', 'Product_Browse'],
    ['a title of 128 two-byte letters', label({ title: 'é'.repeat(128) }), 'error title-too-long a.xml:6', '256 bytes'],
    ['an uncitable bundle', bundle({ identification: '', entries: [] }), 'error citation-missing a.xml:3', 'Product_Bundle'],
    ['an uncitable document', label({ root: 'Product_Document' }), 'error citation-missing a.xml:3', 'Product_Document'],
    ['another schema, with the rules of its own model', citingRules('1Q00').replace('1Q00.xsd', '1B10.xsd'), 'warning schema-version-differs a.xml:7', '1.11.1.0'],
    ['the schema and rules of another model', citingRules('1B10').replace('1Q00.xsd', '1B10.xsd'), 'error model-version-mismatch a.xml:7', '1.11.1.0'],
    ['another schema', label().replace('1Q00', '1B10'), 'error model-version-mismatch a.xml:7', '1.11.1.0'],
    ['no namespace', label().replace(`xmlns="${NAMESPACE}"`, ''), 'error label-namespace a.xml:2', 'xmlns'],
    ['30 February', label({ identification: history(['2024-02-30', '1.0']) }), 'error date-malformed a.xml:9', '2024-02-30'],
    ['a zone offset', label({ body: times('2024-01-01T00:00:00+01:00', '2025Z') }), 'error date-malformed a.xml:11', '+01:00'],
    ['an empty time that is not nil', label({ body: times('', '2025Z').replace('time>', 'time xsi:nil="false">') }), 'error date-malformed a.xml:11', '""'],
    ['a time without Z', label({ body: times('2024-01-01T00:00', '2025Z') }), 'warning time-zone-missing a.xml:11', 'End it with Z'],
    ['a stop before the start', label({ body: times('2025Z', '2024Z') }), 'warning time-reversed a.xml:11', '2024Z'],
    ['a history that ends early', label({ vid: '1.10', identification: history(['2024', '1.9']) }), 'warning history-version a.xml:9', '1.9'],
    ['a shuffled history', label({ identification: history(['2022', '0.2'], ['2021', '0.1'], ['2023', '1.0']) }), 'note history-order a.xml:9', 'order'],
    ['both forms of reference', referring(tag('Internal_Reference', identifier(OTHER), identifier(`${OTHER}::1.0`), TYPE)), 'error reference-form a.xml:11', 'more than one'],
    ['neither form, in an early model', early(referring(tag('Internal_Reference', TYPE))), 'warning reference-doubtful a.xml:11', 'neither'],
    ['capitals, in an early model', early(referring(tag('Internal_Reference', identifier(`${OTHER}X`), TYPE))), 'warning reference-doubtful a.xml:11', '"X"'],
    ['a space, in an early model', early(referring(tag('Internal_Reference', identifier(`${OTHER} X`), TYPE))), 'error reference-malformed a.xml:11', '" "'],
    ['neither form of reference', referring(tag('Internal_Reference', TYPE)), 'error reference-form a.xml:11', 'neither'],
    ['a version in lid_reference', referring(tag('Internal_Reference', tag('lid_reference', `${OTHER}::1.0`), TYPE)), 'error reference-malformed a.xml:11', 'belongs in lidvid_reference'],
    ['a reference with seven fields', referring(reference(`${OTHER}:c`)), 'error reference-malformed a.xml:11', 'six fields'],
    ['a DOI with its resolver', referring(tag('External_Reference', tag('doi', 'https://doi.org/10.1/x'), tag('reference_text', 'A paper'))), 'error doi-malformed a.xml:11', 'https://doi.org/10.1/x'],
    ['a source without a version', referring(tag('Source_Product_Internal', tag('lidvid_reference', OTHER), TYPE)), 'error source-unversioned a.xml:11', OTHER],
    ['a source of an unknown type', referring(tag('Source_Product_Internal', identifier(`${OTHER}::1.0`), tag('reference_type', 'made_from'))), 'error source-type-unknown a.xml:11', 'made_from'],
    ['an untraceable source', referring(external(TYPE)), 'warning source-untraceable a.xml:11', 'curating_facility'],
    ['an empty file', '', 'error label-malformed a.xml:1', 'empty'],
    ['a file of zeros', Buffer.alloc(4096), 'error label-malformed a.xml:1', 'no XML'],
    ['a cut-off file', label().split('<title>')[0], 'error label-malformed a.xml:5', 'ends before'],
    ['a bare ampersand', label({ title: 'Salt & pepper' }), 'error label-malformed a.xml:6', '&amp;'],
    ['an LFS pointer', 'version https://git-lfs.github.com/spec/v1\n', 'error label-malformed a.xml:1', 'Git LFS'],
  ])('%s', async (_, text, place, quoted) => {
    const archive = await readAlone(text);
    expect(places(archive)).toEqual([place]);
    expect(archive.findings[0].message).toContain(quoted);
  });
});

describe('what the standard allows is not reported', () => {
  // prettier-ignore
  test.each([
    ['a title of 255 bytes', label({ title: 'a'.repeat(255) })],
    ['a draft version', label({ vid: '0.1' })],
    ['another agency', label({ lid: 'urn:jaxa:darts-ard:b.1:c-2:p_3' })],
    ['truncated times', label({ body: times('-0580-01-01Z', '2015-03-13T03Z') })],
    ['a stop that covers the start', label({ body: times('2024-05-05T10:00:00Z', '2024-05-05Z') })],
    ['a leap second', label({ body: times('2016-12-31T23:59:60.862Z', '2018-07-16T00:00:00Z') })],
    ['a nil time', label({ body: times('', '2050Z').replace('time>', 'time xsi:nil="true" nilReason="unknown">') })],
    ['a history that runs backwards', label({ vid: '1.10', identification: history(['2024', '1.10'], ['2023', '1.9']) })],
    ['an external source with a facility', referring(external(TYPE, tag('curating_facility', 'A museum')))],
    ['a reference that leaves the archive', referring(reference(OTHER, 'described_by_document'))],
    ['a date of another dictionary', label({ body: '<m:start_date xmlns:m="urn:m">sol 12</m:start_date>' })],
    ['a kernel that the geometry mentions', label({ body: tag('Observation_Area', tag('File', tag('file_name', 'a.bsp'))) })],
    ['an old model', label().replace('1Q00', '1101').replace('1.26.0.0', '1.1.0.1')],
  ])('%s', async (_, text) => {
    const { findings, products } = await readAlone(text);
    expect(findings).toEqual([]);
    expect(products).toHaveLength(1);
  });
});

test('a collection needs a citation, and a bundle entry a status', async () => {
  const archive = await readTree({
    'bundle.xml': bundle({ entries: [entry(COLLECTION, 'Main')] }),
    'data/collection.xml': label({ root: 'Product_Collection', lid: COLLECTION }),
    'data/collection.csv': undefined,
    'data/a.xml': undefined,
  });
  expect(places(archive)).toEqual([
    'error citation-missing data/collection.xml:3',
    'error inventory-missing data/collection.xml',
    'error value-missing bundle.xml:11',
  ]);
});

test('a reference dangles only where its bundle is present', async () => {
  const body = references(
    reference(`${BUNDLE}:document:guide`),
    '\n',
    reference(`${COLLECTION}::2.0`),
    reference(`${BUNDLE}_other:document:guide`),
  );
  const archive = await readTree({ 'data/a.xml': label({ body }) });
  expect(places(archive)).toEqual([
    'error reference-dangling data/a.xml:11',
    'warning reference-version-absent data/a.xml:12',
  ]);
  expect(archive.findings[1].message).toContain('versions present: 1.0');
});

test('a message stays one short line without terminal controls', async () => {
  const { findings } = await readAlone(
    label({ body: times(`\x1b[2J\n\x9b${'9'.repeat(50_000)}`, '2024Z') }),
  );
  expect(findings[0].message).toMatch(/^start_date_time "\P{Cc}{100,1000}Write it like/u);
});
