import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { packAttributes } from '../../src/attributes/packed.ts';
import { AttributeTable } from '../../src/attributes/table.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { readCells } from '../../src/search/conditions/cells.ts';
import { evaluateCondition } from '../../src/search/conditions/evaluate.ts';
import { writeAttributeTables } from '../../src/search/indexing/attributes/index.ts';
import { Pace } from '../../src/search/indexing/pace.ts';
import { TableWriter } from '../../src/search/indexing/table-writer.ts';
import { parseQuery } from '../../src/search/keywords/parse-query.ts';
import { ColumnReader } from '../../src/search/store/column-reader.ts';
import { fromDataScript } from '../../src/search/store/data-script.ts';
import { counter, labelsOf, nil, observed, quantity, sensor, tag } from '../attributes/labels.ts';
import { SHARED } from '../support/corpus.ts';
import { scratch } from '../support/scratch.ts';
import { indexed } from './indexed.ts';
import { conditionFrom, picker, scanValues } from './plain-scan.ts';

/** Seeded queries must find what a plain scan of the labels finds. */
async function compareWithScan(archive, seed, queries) {
  const site = await indexed(archive, { labelsOnly: true });
  const products = site.catalogue.products.map(({ lid, vid, label }) => ({
    id: `${lid}::${vid}`,
    values: scanValues(join(archive, label)),
  }));
  const byPath = new Map();
  for (const value of products.flatMap(({ values }) => values)) {
    const path = value.path.slice(2).join('/');
    if (!byPath.has(path)) byPath.set(path, []);
    byPath.get(path).push(value);
  }
  const pick = picker(seed);
  // The scan reads the two areas alone, so it cannot speak for names that the common dictionary has.
  const pools = [...byPath].filter(
    ([path]) => !/\/(purpose|solar_longitude|local_\w+_time)$/.test(path),
  );
  const condition = () => {
    const [, values] = pick(pools);
    return conditionFrom(pick(values), pick(values), pick);
  };
  let withHits = 0;
  for (let i = 0; i < queries; i++) {
    const [a, b] = [condition(), condition()];
    const [q, holds] = pick([
      [a.text, a.holds],
      [a.text, a.holds],
      [`${a.text} ${b.text}`, (values) => a.holds(values) && b.holds(values)],
      [`${a.text} OR ${b.text}`, (values) => a.holds(values) || b.holds(values)],
      [`${a.text} -${b.text}`, (values) => a.holds(values) && !b.holds(values)],
    ]);
    const state = { q, facets: {}, allVersions: true, sort: 'relevance' };
    const hits = (await site.searcher.search(state)).products.sort((x, y) => x - y);
    const expected = products.filter(({ values }) => holds(values)).map(({ id }) => id);
    expect(
      hits.map((hit) => products[hit].id),
      q,
    ).toEqual(expected);
    withHits += Number(expected.length > 0);
  }
  expect(withHits).toBeGreaterThan(queries / 3);
}

function randomContent(pick) {
  const digit = () => pick([...'0123456789']);
  const some = (make) => Array.from({ length: pick([0, 1, 1, 2, 3]) }, make).join('');
  const number = () =>
    pick([`00${digit()}`, `${digit()}.0`, `0.${digit()}e1`, `-${digit()}`, 'UNK']);
  const duration = () =>
    pick([
      [`${digit()}00`, 'ms'],
      [`0.${digit()}`, 's'],
      [`0.0${digit()}`, 'min'],
    ]);
  const arm = () =>
    tag(
      'm:Arm',
      tag('m:name', pick(['Left arm', 'RIGHT'])),
      some(() => counter(pick(['SITE', 'Drive']), number())),
    );
  return [
    some(() => tag('m:phase', pick(['Low orbit', 'LOW\n ORBIT', 'cruise', 'OR', 'a..b', '-']))),
    pick([tag('m:orbit', number()), nil('m:orbit'), tag('img:Old', tag('img:orbit', number()))]),
    some(() => quantity('img:exposure', ...duration())),
    tag('m:clock', `6311088670000000${digit()}${digit()}.${digit()}`),
    tag('m:received', `2031-03-0${pick([1, 2])}T00:00:0${pick([0, 1])}.0000${digit()}Z`),
    some(arm),
    some(() => sensor(pick(['CCD', 'Heater']), number().replace('UNK', '1'))),
  ].join('');
}

test.each([1, 2, 3])('conditions on random archive %i equal a plain scan', async (seed) => {
  const pick = picker(seed * 7919);
  const contents = Array.from({ length: 50 }, (_, i) => [`p${i}`, randomContent(pick)]);
  await compareWithScan(scratch(labelsOf(Object.fromEntries(contents))), seed, 250);
});

test
  .skipIf(!SHARED)
  .each([
    'missions/dawn_grand',
    'missions/insight_rad',
    'bundles/em16_tgo_nmd',
    'products/colour_image',
  ])('conditions on %s equal a plain scan', async (name) => {
  await compareWithScan(join(SHARED, 'corpus', name), 13, 120);
});

test('columns of several blocks answer as one, and only those that are asked about load', async () => {
  const count = 20_000;
  const label = parseXml(
    observed('a', ['serial', 'group', 'other'].map((name) => tag(`m:${name}`, 0)).join('')),
  );
  const [serial, group, other] = label.children.at(-1).children[0].children;
  const products = Array.from({ length: count }, (_, i) => {
    [serial.text, group.text, other.text] = [
      `${1e9 + i}`,
      i < 9000 ? '' : `g${i % 3}`,
      `${-1e9 - i}`,
    ];
    return { attributes: packAttributes(label, []) };
  });
  const files = new Map();
  const writer = new TableWriter((path, content) => files.set(path, content));
  const archive = { products, attributes: new AttributeTable(products) };
  const { manifest } = await writeAttributeTables(archive, [], writer, new Pace(undefined));
  const loaded = [];
  const table = async (name) => {
    loaded.push(gunzipSync(fromDataScript(files.get(`search/${name}.js`))).toString());
    return JSON.parse(loaded.at(-1));
  };
  const reader = await ColumnReader.open({ manifest: { attributes: manifest }, table });
  expect(reader.blockCount).toBe(3);
  expect(loaded.pop().length).toBeLessThan(2000);

  const hits = async (text) => {
    const [[{ condition }]] = parseQuery(text);
    const { holds } = await evaluateCondition(reader, count, condition, reader.attributes);
    return [...holds.keys()].filter((i) => holds[i]);
  };
  expect(await hits('serial=1000008191..1000008192')).toEqual([8191, 8192]);
  expect(await hits('group=g1')).toEqual(
    [...products.keys()].filter((i) => i >= 9000 && i % 3 === 1),
  );
  expect(loaded.join()).not.toContain('-1000000');
  const { values } = await readCells(reader, 'serial', [0, 19_999]);
  expect(values.map(({ text }) => text)).toEqual(['1000000000', '1000019999']);
});
