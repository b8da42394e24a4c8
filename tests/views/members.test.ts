import { join } from 'node:path';
import { parse } from 'parse5';
import { expect, test } from 'vitest';
import { SHARED } from '../support/corpus.ts';
import { elementsOf, partOf, squeeze, textOf } from '../support/html.ts';
import { COLLECTION, label, PRODUCT } from '../support/labels.ts';
import { collectionOf, many, observed, plannedSite } from './planned-site.ts';

/** The first table of products, as the text of each row's cells. */
function tableIn(html) {
  const table = [...elementsOf(parse(html.slice(html.indexOf('<table class="products"'))))].find(
    ({ tagName }) => tagName === 'table',
  );
  const rows = [...elementsOf(table)].filter(({ tagName }) => tagName === 'tr');
  return rows.map((row) => row.childNodes.map((cell) => squeeze(textOf(cell))));
}
const membersPage = async (products) =>
  (await plannedSite(collectionOf(products))).htmlOf(COLLECTION);

test('members show what tells them apart, and a title that they share only once', async () => {
  const mission = (filter) => `<m:camera>left</m:camera><m:filter_name>${filter}</m:filter_name>`;
  const html = await membersPage({
    f1: { title: 'Camera frame', ...observed('2030-01-01T10:00:00Z', mission('red')) },
    f2: { title: 'Camera frame', ...observed('2030-01-01T11:00:00Z', mission('red')) },
    f3: { title: 'Camera frame', ...observed('2030-01-01T12:00:00Z', mission('blue')) },
  });
  expect(tableIn(html)).toEqual([
    ['Product', 'Start (UTC)', 'Filter name'],
    ['f1', '2030-01-01 10:00:00', 'red'],
    ['f2', '2030-01-01 11:00:00', 'red'],
    ['f3', '2030-01-01 12:00:00', 'blue'],
  ]);
  expect(partOf(html, 'members').match(/Camera frame/g)).toHaveLength(1);
});

test('a long opening of every title, and a time that all share, are said once', async () => {
  const opening = 'Moth lander radiometer calibrated product:';
  const html = await membersPage(
    many(2, (i) => [
      `p${i}`,
      { title: `${opening} p${i} noon`, ...observed('2030-01-01T12:00:00Z') },
    ]),
  );
  expect(tableIn(html)).toEqual([['Product'], ['p0 noon'], ['p1 noon']]);
  expect(partOf(html, 'members')).toContain(
    `starts with “${opening}”. Each starts at 2030-01-01 12:00:00 UTC.`,
  );
});

test('titles that are codes get their descriptions', async () => {
  const described = (text) =>
    `<Citation_Information><description>${text}</description></Citation_Information>`;
  const html = await membersPage({
    hk1: { title: 'HK1', identification: described('Voltages') },
    ev1: { title: 'EV1', identification: described('Gamma events') },
  });
  expect(tableIn(html).slice(1)).toEqual([['HK1 Voltages'], ['EV1 Gamma events']]);
});

test('of many versions a page links a few, and one list has them all', async () => {
  const site = await plannedSite(many(40, (i) => [`v${i}.xml`, label({ vid: `${i + 1}.0` })]));
  const { versions, allVersions } = site.inputOf(`${PRODUCT}::20.0`);
  expect(versions.map(({ id }) => parseInt(id.split('::')[1]))).toEqual([
    1, 16, 17, 18, 19, 20, 21, 22, 23, 24, 40,
  ]);
  expect(tableIn(await site.htmlAt(allVersions.page))).toHaveLength(41);
});

test.skipIf(!SHARED)("InSight's members are told apart by their sol", async () => {
  const site = await plannedSite(join(SHARED, 'corpus/missions/insight_rad'));
  const [headings, first] = tableIn(await site.htmlOf(':data_calibrated'));
  expect(first[headings.indexOf('Start sol number')]).toBe('00014');
});
