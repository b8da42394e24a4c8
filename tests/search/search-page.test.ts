import { cpSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { faultsInBothLooks, WITH_TARGET_SIZE } from '../support/accessibility.ts';
import { launchBrowser, openPage, resetPage } from '../support/browser.ts';
import { staticHost } from '../support/hosts.ts';
import { fileArea, label, tree } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, cli, parseLines, productOf } from '../support/site.ts';
import {
  BUNDLE,
  MARKUP,
  missionArchive,
  missionSite,
  observation,
  OBSERVATIONS,
} from './mission.ts';
import { downloaded, titles, total } from './page.ts';

let browser, site, base, page, errors;

beforeAll(async () => {
  site = await missionSite();
  base = `${pathToFileURL(site).href}/`;
  browser = await launchBrowser();
  ({ page, errors } = await openPage(browser));
});
afterAll(() => browser?.close());
afterEach(async () => {
  await resetPage(page);
  expect(errors.splice(0)).toEqual([]);
});

const open = (parameters = {}, root = base) =>
  page.goto(`${root}search.html?${new URLSearchParams(parameters)}`);
const inUrl = () => Object.fromEntries(new URL(page.url()).searchParams);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const heading = () => page.locator('h1').textContent();

describe('the search page', () => {
  test('works under a sub-path of a plain host, from the box on another page', async () => {
    const server = await staticHost(site);
    await page.goto(`${server.url}index.html`);
    await page.getByRole('searchbox', { name: 'Search the archive' }).fill('thruster');
    await page.keyboard.press('Enter');
    expect(await titles(page)).toEqual([observation(7).title]);
    await page.locator('#results a').click();
    await eventually(heading).toBe(observation(7).title);
  });

  test('marks what matched, and shows where the product sits', async () => {
    await open({ q: 'guides CAFE' });
    expect(await total(page)).toBe(1);
    expect(await page.locator('#results mark').allTextContents()).toEqual([
      'Guide',
      'guide',
      'café',
    ]);
    expect(await page.locator('#results li').textContent()).toContain(
      'Kestrel archive › Documents',
    );
  });

  test('shows the thumbnail of a picture', async () => {
    await open({ q: 'portrait' });
    const image = page.locator('#results li img');
    await eventually(() => image.evaluate((own) => own.naturalWidth)).toBeGreaterThan(0);
  });

  test('keeps its whole state in the URL, and Back undoes each step', async () => {
    await open();
    await page.locator('#query').pressSequentially('limb scan');
    const totals = [await total(page)];
    await page.getByLabel('Phobos').check();
    totals.push(await total(page));
    await page.getByLabel('From').fill('2023-06');
    await page.keyboard.press('Enter');
    totals.push(await total(page));
    await page.getByLabel('Sort by').selectOption('newest');
    await page.getByLabel('Include superseded').check();
    await total(page);
    await page.getByRole('link', { name: 'Next' }).click();
    const shown = await titles(page);
    const state = {
      q: 'limb scan',
      target: 'Phobos',
      from: '2023-06',
      sort: 'newest',
      versions: 'all',
      page: '2',
    };
    expect(inUrl()).toEqual(state);
    expect(new Set(totals).size).toBe(3);

    await page.reload();
    expect(await titles(page)).toEqual(shown);
    for (let step = 0; step < 4; step++) await page.goBack();
    await eventually(() => total(page)).toBe(totals[1]);
    expect(await page.getByLabel('From').inputValue()).toBe('');
    await page.goBack();
    await eventually(() => total(page)).toBe(totals[0]);
    expect(await page.getByLabel('Phobos').isChecked()).toBe(false);
    await page.goBack();
    await eventually(() => page.locator('#query').inputValue()).toBe('');
  });

  test('is worked by /, the arrows and Enter', async () => {
    await open({ sort: 'relevance' });
    await total(page);
    await page.keyboard.press('/');
    await page.keyboard.type('albedo');
    await page.keyboard.press('ArrowDown');
    await eventually(() => page.locator(':focus').textContent()).toBe('Albedo notes');
    for (const key of ['ArrowUp', 'ArrowDown', 'ArrowDown', 'Enter'])
      await page.keyboard.press(key);
    await page.waitForURL(/products\//);
    expect(await heading()).toBe('Guide to the limb scans');
  });

  test('keeps the focus on a facet that is ticked by keyboard', async () => {
    await open();
    await page.getByLabel('Deimos').press('Space');
    await total(page);
    expect(await page.locator(':focus').getAttribute('value')).toBe('Deimos');
    await page.keyboard.press('/');
    expect(await page.locator(':focus').getAttribute('id')).toBe('query');
  });

  test('offers to drop the filter that leaves nothing', async () => {
    await open({ q: 'thruster', target: 'Phobos', level: 'Raw' });
    expect(await total(page)).toBe(0);
    await page.getByRole('link', { name: 'Drop the target filter' }).click();
    expect(await total(page)).toBe(1);
    expect(inUrl()).toEqual({ q: 'thruster', level: 'Raw' });
  });

  test('shows markup in a query, a filter or a label as text', async () => {
    for (const name of ['q', 'target', 'from', 'in']) {
      await open({ [name]: MARKUP });
      await total(page);
      expect(await page.locator('form.search-page').textContent()).toContain(MARKUP);
      expect(await page.locator('main img').count()).toBe(0);
    }
    await open({ q: 'peculiar' });
    expect(await titles(page)).toEqual([`=Odd ${MARKUP}`]);
  });

  test('says what is missing from a site that was copied in part', async () => {
    const copy = scratch();
    for (const part of ['search.html', 'assets', 'search']) {
      cpSync(join(site, part), join(copy, part), { recursive: true });
    }
    rmSync(join(copy, 'search/facets.js'));
    await open({ q: 'limb' }, `${pathToFileURL(copy).href}/`);
    expect(await total(page)).toBe(0);
    expect(await page.locator('#search-notices').textContent()).toContain(
      'search/facets.js is missing',
    );
    errors.length = 0;
  });

  test.each([
    ['hits', { q: 'limb', filetype: 'tab', versions: 'all' }],
    ['a long word', { q: `limb ${'x'.repeat(300)}` }],
  ])('passes axe with %s, dark and light, without scrolling sideways', async (_, parameters) => {
    await open(parameters);
    await total(page);
    await page.locator('#filters').evaluate((filters) => (filters.open = true));
    expect(await faultsInBothLooks(page, WITH_TARGET_SIZE)).toEqual([]);
  });
});

describe('downloads hold every hit, not only the page shown', () => {
  test('as CSV, in the order shown', async () => {
    await open({ class: 'Product_Observational', sort: 'time' });
    const rows = parse(await downloaded(page, /CSV/), { columns: true, bom: true });
    expect(rows.map(({ lid }) => lid)).toEqual(
      Array.from({ length: OBSERVATIONS }, (_, i) => observation(i).lid),
    );
    expect(rows[0]).toMatchObject({
      start: observation(0).start,
      files: `data_calibrated/${observation(0).fileName}`,
    });
  });

  test('as paths on the disk', async () => {
    await open({ class: 'Product_Document' });
    const paths = (await downloaded(page, /File list/)).trimEnd().split('\n');
    expect(paths).toHaveLength(6);
    expect(paths.filter((path) => !existsSync(path))).toEqual([]);
  });

  test('as URLs where the data is on a server', async () => {
    const files = { 'data/a.xml': label({ body: fileArea('a_017.dat') }), 'data/a_017.dat': '1' };
    const built = await buildInto(scratch(tree(files)), { dataUrl: 'https://example.org/h/' });
    await open({ q: 'a_017.dat' }, `${pathToFileURL(built).href}/`);
    expect(await downloaded(page, /File list/)).toBe(
      'https://example.org/h/data/a.xml\nhttps://example.org/h/data/a_017.dat\n',
    );
  });
});

describe("a collection's page", () => {
  const rows = () => page.locator('.members tbody tr').allTextContents();
  const members = () => total(page, '.members .paged');
  beforeEach(() => page.goto(base + productOf(site, `${BUNDLE}:data_raw`).page));

  test('searches within itself', async () => {
    await page.getByRole('searchbox', { name: 'Search this collection' }).fill('albedo');
    await page.keyboard.press('Enter');
    expect(await titles(page)).toEqual(['Albedo notes']);
    await page.getByRole('link', { name: /Within: Raw data/ }).click();
    expect(await total(page)).toBe(2);
  });

  test('filters all its members, keeps that in the URL, and gives the list back', async () => {
    const [before, last] = [await rows(), observation(OBSERVATIONS - 1)];
    expect(before.join()).not.toContain(last.id);
    await page.getByLabel('Filter the members').fill(last.id);
    expect(await members()).toBe(1);
    await page.reload();
    expect(await members()).toBe(1);
    expect(await rows()).toEqual([expect.stringContaining(last.title)]);
    await page.getByLabel('Filter the members').fill('');
    await eventually(rows).toEqual(before);
  });

  test('finds absent and secondary members too', async () => {
    for (const [query, note] of [
      ['raw_lost', 'not in this archive'],
      ['notes', 'secondary'],
    ]) {
      await page.getByLabel('Filter the members').fill(query);
      expect(await members()).toBe(1);
      expect(await rows()).toEqual([expect.stringContaining(note)]);
    }
  });

  test('sorts all its members, page by page', async () => {
    await page.getByLabel('Order of the members').selectOption('newest');
    // Three quarters of the observations, two old versions, a document and one that is lost.
    expect(await members()).toBe((OBSERVATIONS * 3) / 4 + 4);
    expect((await rows())[0]).toContain(observation(OBSERVATIONS - 1).title);
    await page.locator('.members').getByRole('link', { name: 'Last' }).click();
    await members();
    expect((await rows()).at(-1)).toContain('kes_raw_lost');
    await page.goBack();
    await eventually(async () => (await rows())[0]).toContain(observation(OBSERVATIONS - 1).title);
    await page.locator('.members tbody a').first().click();
    await eventually(heading).toBe(observation(OBSERVATIONS - 1).title);
  });
});

test('in a packed site, a list page filters its members and leads to the viewer', async () => {
  const packed = await buildInto(missionArchive(), { pack: true, previews: false });
  await open({ q: `${BUNDLE}:data_raw` }, `${pathToFileURL(packed).href}/`);
  await page.locator('#results > li a').first().click();
  await page
    .locator('.members')
    .getByRole('link', { name: /List all/ })
    .click();
  await page.waitForURL(/view\.html/);
  await page.getByLabel('Filter the members').fill('thruster');
  expect(await total(page, '.members .paged')).toBe(1);
  await page.reload();
  expect(await total(page, '.members .paged')).toBe(1);
  await page.locator('.members tbody a').click();
  await eventually(heading).toBe(observation(7).title);
});

test.each(['limb', 'kes_raw_uvis_2023', 'mars 2023-365', `${observation(1).lid}::1.0`])(
  'the terminal gives the same hits as the page for %s',
  async (query) => {
    const { stdout } = cli('search', site, query, '--json', '--limit', '20');
    const hits = parseLines(stdout);
    await open({ q: query });
    await total(page);
    const pages = await page.$$eval('#results a', (links) =>
      links.map((a) => a.getAttribute('href')),
    );
    expect(hits.map((hit) => hit.page)).toEqual(pages);
    expect(readFileSync(join(site, hits[0].page), 'utf8')).toContain(
      `${hits[0].lid}::${hits[0].vid}`,
    );
  },
);
