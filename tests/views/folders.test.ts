import { describe, expect, test } from 'vitest';
import { ROOT_BRANCH } from '../../src/addresses/tree.ts';
import { partOf } from '../support/html.ts';
import { COLLECTION, label } from '../support/labels.ts';
import { collectionOf, many, observed, plannedSite } from './planned-site.ts';

const foldersOf = (site) => site.inputOf(COLLECTION).container.folders;
const summary = ({ list }) => list.rows.map(({ title, extent }) => `${title}: ${extent.count}`);
const day = (number) => new Date(Date.UTC(2030, 0, 1 + number)).toISOString();

describe('a collection with folders', () => {
  const files = collectionOf({
    'raw/sol_10/only/deep/d': observed('2030-01-10T00:00:00Z'),
    'raw/sol_10/only/deep/e': observed('2030-01-11T00:00:00Z'),
    'raw/sol_9/left/b': observed('2030-01-09T00:00:00Z'),
    'raw/sol_9/right/a': observed('2030-01-08T00:00:00Z'),
    'raw/sol_9/c': {},
    'raw/index': {},
  });

  test('shows them in natural order with count, time span and size, and collapses chains', async () => {
    const site = await plannedSite(files);
    expect(summary(foldersOf(site))).toEqual(['sol_9: 3', 'sol_10/only/deep: 2']);
    const bytes = ['d', 'e'].map((name) => files[`data/raw/sol_10/only/deep/${name}.xml`].length);
    expect(foldersOf(site).list.rows[1].extent.bytes).toBe(bytes[0] + bytes[1]);
    expect(partOf(await site.htmlOf(COLLECTION), 'folders')).toMatch(
      /deep\s*2\s*2030-01-10 to 2030-01-11\s*1\.\d kB/,
    );
  });

  test('leads into each, where its products stand in time order and can be searched', async () => {
    const site = await plannedSite(files);
    const address = foldersOf(site).list.rows[0].page;
    const folder = site.inputAt(address);
    expect(summary(folder.folders)).toEqual(['left: 1', 'right: 1']);
    expect(folder.products.rows.map(({ id }) => id.split(':')[5])).toEqual(['a', 'b', 'c']);
    expect(await site.htmlAt(address)).toContain('name="folder" value="data/raw/sol_9"');
  });

  test('gives a product the path to its folder, with no counts that another product would change', async () => {
    const html = await (await plannedSite(files)).htmlOf(':b');
    expect(partOf(html, 'tree')).toBe('OverviewA productA productsol_9left');
    expect(html).toMatch(/aria-current="location">left</);
  });

  test('makes no page for each of many directories that hold one product', async () => {
    const site = await plannedSite(
      collectionOf(many(40, (i) => [`part${i % 2}/dir${i}/p${i}`, {}])),
    );
    expect(summary(foldersOf(site))).toEqual(['part0: 20', 'part1: 20']);
    expect(site.inputAt(foldersOf(site).list.rows[0].page).folders).toBeUndefined();
    expect(site.inputOf(':p3').folders.map(({ title }) => title)).toEqual(['part1']);
  });

  test('cuts a long branch of the tree into runs', async () => {
    const site = await plannedSite(collectionOf(many(320, (i) => [`sol_${i >> 1}/p${i}`, {}])));
    const [bundle] = site.inputAt(ROOT_BRANCH).nodes;
    const [collection] = site.inputAt(bundle.branch).nodes;
    const runs = site.inputAt(collection.branch).nodes;
    expect([bundle.count, collection.count]).toEqual([320, 320]);
    expect(runs.map(({ title, count }) => `${title}: ${count}`)).toEqual([
      'sol_0 to sol_49: 100',
      'sol_50 to sol_99: 100',
      'sol_100 to sol_149: 100',
      'sol_150 to sol_159: 20',
    ]);
    expect(site.inputAt(runs[1].branch).nodes[0]).toMatchObject({ title: 'sol_50', count: 2 });
  });
});

describe('a collection without folders', () => {
  test('is grouped by time', async () => {
    const site = await plannedSite(
      collectionOf(many(60, (i) => [`p${i}`, observed(i < 59 && day(i))])),
    );
    expect(foldersOf(site).heading).toBe('By month');
    expect(summary(foldersOf(site))).toEqual(['2030-01: 31', '2030-02: 28', 'No time given: 1']);
    expect(site.inputAt(foldersOf(site).list.rows[1].page).search).toMatchObject({
      from: '2030-02',
      to: '2030-02',
    });
  });

  test('is grouped by the attribute that divides it best, where time does not', async () => {
    const mission = (i) =>
      `<m:mode>${i === 0 ? 'idle' : 'scan'}</m:mode><m:filter_name>${['red', 'green', 'blue'][i % 3]}</m:filter_name>`;
    const site = await plannedSite(
      collectionOf(many(30, (i) => [`p${i}`, observed(day(0), mission(i))])),
    );
    expect(foldersOf(site).heading).toBe('By filter name');
    expect(summary(foldersOf(site))).toEqual(['blue: 10', 'green: 10', 'red: 10']);
    expect(site.inputAt(foldersOf(site).list.rows[0].page).search.q).toBe('filter_name=blue');
  });

  test('is left whole if it is small, or if nothing divides it', async () => {
    expect(
      foldersOf(await plannedSite(collectionOf(many(9, (i) => [`p${i}`, observed(day(i * 20))])))),
    ).toBeUndefined();
    expect(
      foldersOf(await plannedSite(collectionOf(many(30, (i) => [`p${i}`, {}])))),
    ).toBeUndefined();
  });
});

test('products that belong to no collection have their folders on the home page', async () => {
  const site = await plannedSite(
    many(4, (i) => [`night${i % 2}/p${i}.xml`, label({ lid: `${COLLECTION}:p${i}` })]),
  );
  expect(summary(site.inputAt('index.html').folders)).toEqual(['night0: 2', 'night1: 2']);
});

test('neighbours go by time, then by name, and products without a time come last', async () => {
  const site = await plannedSite(
    collectionOf({
      untimed: {},
      p10: observed('2030-01-01T00:00:00Z'),
      p9: observed('2030-01-01T00:00:00Z'),
      later: observed('2016-12-31T23:59:60.7Z'),
      sooner: observed('2016-12-31T23:59:60.2Z'),
    }),
  );
  const order = ['sooner', 'later', 'p9', 'p10', 'untimed'];
  for (const [at, name] of order.entries()) {
    const html = await site.htmlOf(`:${name}`);
    const linked = (rel) => new RegExp(`rel="${rel}" href="../../([^"]+)"`).exec(html)?.[1];
    const expected = [order[at - 1], order[at + 1]].map(
      (other) => other && site.addressOf(`:${other}`),
    );
    expect([linked('prev'), linked('next')]).toEqual(expected);
  }
});

test('every page can be found by its address before any other is planned', async () => {
  const files = collectionOf(
    many(120, (i) => [`${i < 110 ? 'big' : 'small'}/p${i}`, { title: 'x'.repeat(256) }]),
  );
  const { pages } = await plannedSite(files);
  const all = [...pages.products(), ...pages.overviews()];
  for (const page of all) page.input();
  const lists = [...pages.lists()];
  expect(lists.map(({ addresses }) => addresses[0].split('/').at(-2)).sort()).toEqual([
    'members',
    'products',
    'title-too-long',
  ]);
  const fresh = await plannedSite(files);
  for (const { addresses } of [...lists, ...all])
    expect(fresh.pages.find(addresses.at(-1))?.addresses).toEqual(addresses);
  for (const address of [
    'products/00/x.html',
    lists[0].addresses[0].replace('1.html', '2.html'),
    'tree/x.js',
    '',
  ])
    expect(fresh.pages.find(address)).toBeUndefined();
});
