import { deserialize, serialize } from 'node:v8';
import { describe, expect, test } from 'vitest';
import { conditionFor } from '../../src/attributes/condition.ts';
import { pathText, splitNames } from '../../src/attributes/names.ts';
import { compareDecimals, shiftDecimal } from '../../src/attributes/numbers.ts';
import { packAttributes, SlotSharing } from '../../src/attributes/packed.ts';
import { readAttributes } from '../../src/attributes/read.ts';
import { AttributeTable } from '../../src/attributes/table.ts';
import { tellingAttributes } from '../../src/attributes/telling.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { fileArea, reference } from '../support/labels.ts';
import { counter, nil, observed, quantity, sensor, tag } from './labels.ts';

const parsed = (content, options) => parseXml(observed('a', content, options));
const conditions = (content, options, fields) =>
  readAttributes(parsed(content, options), fields).map((value) =>
    conditionFor(value.attribute.name, value),
  );
const productsOf = (contents) =>
  contents.map((content) => ({ attributes: packAttributes(parsed(content), []) }));

describe('the attributes of a label', () => {
  test('are all its dictionary values less references, and a few of the common dictionary', () => {
    const before =
      tag('Time_Coordinates', tag('start_date_time', '2030Z'), tag('solar_longitude', 30)) +
      tag(
        'Primary_Result_Summary',
        tag('purpose', 'Science'),
        tag('processing_level', 'Raw'),
        tag('Science_Facets', tag('domain', 'Surface')),
      );
    const content = tag(
      'm:Notes',
      tag('m:phase', '  LOW\n ORBIT '),
      reference('urn:nasa:pds:other'),
      quantity('m:exposure', '0.5', 's'),
    );
    expect(conditions(content, { before })).toEqual([
      'solar_longitude=30',
      'purpose=Science',
      'domain=Surface',
      'phase="LOW ORBIT"',
      'exposure=0.5s',
    ]);
  });

  test('include whatever indexFields names, anywhere in the label', () => {
    const after = fileArea('a.dat', tag('records', 7));
    expect(conditions('', { after }, ['FILE/records', 'title'])).toEqual(['title=a', 'records=7']);
  });

  test('have no value where they are nil', () => {
    expect(readAttributes(parsed(nil('m:sol')))).toMatchObject([
      { text: '', nilReason: 'missing' },
    ]);
  });

  test('go by the name of their entry where a class repeats, and only there', () => {
    const content =
      tag('geom:Counters', counter('SITE', 3), counter('DRIVE', 7)) + sensor('CCD', 1);
    expect(conditions(content)).toEqual([
      'index_id=SITE',
      'index_value[SITE]=3',
      'index_id=DRIVE',
      'index_value[DRIVE]=7',
      'device_name=CCD',
      'temperature=1degC',
    ]);
  });

  test('take the name of an entry from the child that tells the entries apart', () => {
    const probe = (id) =>
      tag('m:Probe', tag('m:name', 'Probe'), tag('m:probe_id', id), tag('m:v', 1));
    expect(conditions(probe('A') + probe('B'))).toContain('v[B]=1');
  });
});

describe("an archive's table of attributes", () => {
  const named = (contents) =>
    new AttributeTable(productsOf(contents)).list.map(({ name, steps }) => [name, pathText(steps)]);

  test('gives each the shortest name that covers no other', () => {
    const content =
      tag('m:A', tag('m:x', 1), tag('img:y', 1)) +
      tag('m:B', tag('m:x', 1), tag('m:y', 1), tag('m:z', 1));
    expect(
      named([content])
        .map(([name]) => name)
        .sort(),
    ).toEqual(['A/x', 'B/x', 'img:y', 'm:y', 'z']);
  });

  test('knows an attribute by its namespace, whatever the prefix or the edition', () => {
    const spellings = [
      tag('m:sol', 1),
      '<q:sol xmlns:q="http://example.org/pds4/m/v2">2</q:sol>',
      '<sol xmlns="https://example.org/pds4/m/v1">3</sol>',
      '<m:sol xmlns:m="http://example.org/pds4/other/v1">4</m:sol>',
    ];
    expect(named(spellings).map(([, path]) => path)).toEqual([
      'Discipline_Area/m:sol',
      'Discipline_Area/m2:sol',
    ]);
  });

  test('keeps every value through the cache, with one copy of each slot', () => {
    const batches = [
      ['1', 'N/A'],
      ['', '0001'],
    ].map((texts) => deserialize(serialize(productsOf(texts.map((text) => tag('m:sol', text))))));
    const sharing = new SlotSharing();
    for (const batch of batches) sharing.shareBatch(batch.map(({ attributes }) => attributes));
    const products = batches.flat();
    const table = new AttributeTable(products);
    const texts = products.map((product) => table.valuesOf(product, 0).map(({ text }) => text));
    expect(texts).toEqual([['1'], ['N/A'], [], ['0001']]);
    expect(new Set(products.map(({ attributes }) => attributes.layout.slots[0])).size).toBe(1);
  });

  test('names a lone entry only if its class is a list in many labels', () => {
    const [lone, list] = [counter('SITE', 1), counter('SITE', 1) + counter('DRIVE', 2)];
    const entriesOfLast = (contents) => {
      const products = productsOf(contents);
      const table = new AttributeTable(products);
      const { number } = table.list.find(({ name }) => name === 'index_value');
      return table.valuesOf(products.at(-1), number).flatMap(({ entries }) => entries);
    };
    const lones = Array(10).fill(lone);
    expect(entriesOfLast([list, lone])).toEqual(['SITE']);
    expect(entriesOfLast([list, ...lones])).toEqual([]);
    expect(entriesOfLast([...lones, list])).toEqual(['SITE', 'DRIVE']);
  });

  test('tells products apart by a few even groups rather than by clocks or constants', () => {
    const products = productsOf(
      Array.from({ length: 60 }, (_, i) =>
        [
          tag('m:clock', 600_000_000 + i),
          tag('m:craft', 'Wren'),
          tag('m:filter', ['Red', 'Green', 'Blue'][i % 3]),
          tag('m:filter_number', i % 3),
          tag('m:sol', Math.floor(i / 6)),
        ].join(''),
      ),
    );
    const telling = tellingAttributes(new AttributeTable(products), products);
    expect(telling.map(({ name }) => name).sort()).toEqual(['clock', 'filter', 'sol']);
    expect(telling.at(-1).name).toBe('clock');
  });
});

test.each([
  ['00347', '3.47e2', 0],
  ['-0.0', '+0', 0],
  ['9007199254740993', '9007199254740992', 1],
  ['-1.00000000000000000001', '-1', -1],
  ['.09', '0.1', -1],
])('%s against %s is %i, by their digits', (a, b, order) => {
  expect(compareDecimals(a, b) + 0).toBe(order);
});

test('a power of ten moves the point and keeps every digit', () => {
  expect([3, -3, -12].map((shift) => shiftDecimal('-631108867.1234567891', shift))).toEqual([
    '-631108867123.4567891',
    '-631108.8671234567891',
    '-0.0006311088671234567891',
  ]);
});

test('a comma inside brackets does not end a name', () => {
  expect(splitNames('a, b[LEFT, TOP][2],,a')).toEqual(['a', 'b[LEFT, TOP][2]']);
});
