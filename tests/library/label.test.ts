import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { readArchive, readLabel, UserError } from '../../dist/index.js';
import { label, tag, times } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { SAMPLE } from '../support/site.ts';

const sample = (path) => readLabel(join(SAMPLE, path));
const written = (parts) => readLabel(join(scratch({ 'a.xml': label(parts) }), 'a.xml'));

test('gives what a label says as typed values', () => {
  const image = sample('data_calibrated/fcam_cal_012_v2.xml');
  expect(image).toMatchObject({
    lidvid: 'urn:nasa:pds:halcyon:data_calibrated:fcam_cal_012::2.0',
    class: 'Product_Observational',
    title: 'Calibrated image of Lantern crater, orbit 12',
    start: new Date('2031-03-19T14:05:30Z'),
    stop: new Date('2031-03-19T14:05:30.250Z'),
    processingLevels: ['Calibrated'],
    files: [{ path: 'fcam_cal_012_v2.img', size: 176 * 176 * 2 }],
  });
  expect(image.subjects.map(({ kind, name }) => `${kind} ${name}`)).toContain('target Nivalis');
  expect(image.references).toContainEqual({
    type: 'data_to_raw_source_product',
    ref: 'urn:nasa:pds:halcyon:data_raw:fcam_raw_012::1.0',
  });

  const bundle = sample('bundle_halcyon_v2.xml');
  expect(bundle.citation).toMatchObject({
    year: 2032,
    doi: '10.5555/halcyon.v2',
    authors: [{ name: 'Halcyon Science Team' }, { name: 'Halcyon Imaging Team' }],
  });
  expect(bundle.citation.text).toMatch(/^Halcyon Science Team; .* https:\/\/doi\.org\//);
  expect(bundle.externalReferences[0].doi).toBe('10.5555/halcyon.paper.mission');
});

test.each([
  ['2018Z', '2018-12-31T23:59:59.999Z'],
  ['2018-197T01:02:03Z', '2018-07-16T01:02:03.000Z'],
  ['unknown', undefined],
])('a stop time of %s is %s', (stop, expected) => {
  expect(written({ body: times('2018Z', stop) }).stop?.toISOString()).toBe(expected);
});

describe('any element', () => {
  const sensor = (name, degrees) =>
    tag('m:Sensor', tag('m:device_name', name), `<m:heat unit="degC">${degrees}</m:heat>`);
  const body = `<Mission_Area xmlns:m="http://example.org/moth/v1">
    ${sensor('LEFT CCD', -20)}${sensor('RIGHT CCD', 5.5)}
    <m:clock>0123456789.123456789012</m:clock><m:heat xsi:nil="true" nilReason="unknown"/>
  </Mission_Area>`;
  const moth = written({ body });
  const texts = (name) => moth.findAll(name).map(({ text }) => text);

  test('is found by name, prefix, path or entry, in any letter case', () => {
    expect(texts('HEAT')).toEqual(['-20', '5.5', '']);
    expect(texts('m:Sensor/m:heat')).toEqual(['-20', '5.5']);
    expect(texts('heat[right ccd]')).toEqual(['5.5']);
    expect(texts('other:heat')).toEqual([]);
    expect(moth.find('absent')).toBeUndefined();
    expect(moth.findAll('Sensor')[1].find('heat').number).toBe(5.5);
    expect(moth.find('Sensor').children.map(({ name }) => name)).toEqual(['device_name', 'heat']);
    expect(moth.find(moth.find('clock').path).text).toBe('0123456789.123456789012');
    expect(() => moth.find('a b')).toThrow(/is not a name such as title/);
  });

  test('has its unit, and converts without assuming one', () => {
    const heat = moth.find('heat');
    expect(heat).toMatchObject({ number: -20, unit: 'degC', line: 12 });
    expect(heat.numberIn('K')).toBe(253.15);
    expect(() => heat.numberIn('km')).toThrow('heat, on line 12, is "-20" degC, which cannot');
    expect(() => moth.find('clock').numberIn('s')).toThrow('with no unit');
    expect(moth.findAll('heat')[2]).toMatchObject({
      number: undefined,
      attributes: { nilReason: 'unknown' },
    });
  });
});

test('leads from a product of an archive to its label, its sources and its data', async () => {
  const archive = await readArchive(SAMPLE);
  const spectrum = readLabel(archive.find('urn:nasa:pds:halcyon:data_calibrated:irs_cal_013'));
  expect([...spectrum.table().column('Wavelength', { count: 2 })]).toEqual([0.8, 0.8115]);
  const source = spectrum.references.find(({ type }) => type.endsWith('source_product'));
  const raw = readLabel(archive.find(source.ref));
  expect(raw.dataObjects().map(({ className }) => className)).toEqual(['Table_Binary']);
  expect(() => raw.array()).toThrow('has no array');
  expect(sample('data_raw/fcam_raw_012.xml').array().shape).toEqual([176, 176]);
});

test.each([
  ['absent.xml', 'absent.xml cannot be read: it does not exist.'],
  ['.', 'cannot be read: it is a directory.'],
  ['cut.xml', 'cut.xml:2: this is not well-formed XML'],
  ['page.xml', 'page.xml is not a PDS4 label: its root is <html>.'],
])('%s is a UserError that names the file and the cause', (name, message) => {
  const path = join(scratch({ 'cut.xml': '<a>\n<b></a>', 'page.xml': '<html/>' }), name);
  expect(() => readLabel(path)).toThrow(UserError);
  expect(() => readLabel(path)).toThrow(message);
});
