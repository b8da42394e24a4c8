import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { parse } from 'csv-parse/sync';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { formatBytes } from '../../src/markup/quantities.ts';
import { toDataScript } from '../../src/search/store/data-script.ts';
import { bounds, counter, observed, skyCorners, tag, target } from '../attributes/labels.ts';
import { axeFaults, WITH_TARGET_SIZE } from '../support/accessibility.ts';
import { launchBrowser, openPage, resetPage } from '../support/browser.ts';
import { SHARED } from '../support/corpus.ts';
import { scratch } from '../support/scratch.ts';
import { sampleSite, sharedSite } from '../support/shared-sites.ts';
import { buildInto, cli, parseLines } from '../support/site.ts';
import { downloaded, titles, total } from './page.ts';

const MARKUP = '<img src=x onerror=alert(1)>';
const stop = (i) =>
  observed(
    `stop${i}`,
    tag('m:craft', 'Wren') +
      tag('m:sol', 10 * i) +
      tag('m:mode', ['Survey', 'Drill', MARKUP.replace('<', '&lt;')][i % 3]) +
      (i % 2
        ? counter('SITE', i) + counter('DRIVE', 0)
        : counter('DRIVE', 0) + counter('SITE', i)) +
      (i === 9
        ? skyCorners([
            [1, 10],
            [2, 10],
            [1, 20],
            [2, 20],
          ])
        : bounds(10 * i, 0, 10 * i + 5, 5)),
    { before: target(i < 7 ? 'Mars' : 'Phobos') },
  );

let browser, page, errors, archive, rover;
beforeAll(async () => {
  archive = scratch(
    Object.fromEntries(Array.from({ length: 10 }, (_, i) => [`${i}.xml`, stop(i)])),
  );
  rover = await buildInto(archive, { previews: false });
  browser = await launchBrowser();
  ({ page, errors } = await openPage(browser));
});
afterAll(() => browser?.close());
afterEach(async () => {
  await resetPage(page);
  expect(errors.splice(0)).toEqual([]);
});

const settled = () =>
  page.locator('#attribute-filters:not([aria-busy])').waitFor({ state: 'attached' });
async function open(site, parameters = {}) {
  await page.goto(`${pathToFileURL(join(site, 'search.html'))}?${new URLSearchParams(parameters)}`);
  await total(page);
  await settled();
}
const inUrl = (name) => new URL(page.url()).searchParams.get(name);
const eventually = (read) => expect.poll(read, { timeout: 30_000 });
const filter = (name) => page.getByRole('group', { name });
const offers = async () => {
  await page.locator('dialog ul[data-total]').waitFor({ state: 'attached' });
  return page.locator('dialog li > button code').allTextContents();
};
const table = async () => parse(await downloaded(page, /CSV/), { columns: true, bom: true });

async function findAttribute(words) {
  await page.getByRole('button', { name: 'Add a filter' }).click();
  await page.keyboard.type(words);
  return offers();
}

async function typeLimit(group, which, text) {
  await filter(group)
    .getByRole('textbox', { name: `${which} limit` })
    .fill(text);
  await page.keyboard.press('Enter');
  await eventually(() => inUrl('q')).toContain(text.replace(' ', ''));
  await total(page);
  await settled();
}

/** Drags between two places, given as shares of an element's width and height. */
async function drag(selector, [fromX, fromY], [toX, toY]) {
  await page.locator(selector).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  await page.mouse.move(x + fromX * width, y + fromY * height);
  await page.mouse.down();
  await page.mouse.move(x + toX * width, y + toY * height, { steps: 2 });
  await page.mouse.up();
}

describe('a newcomer, who knows no name of an attribute, gets', () => {
  const command = (...args) => cli('search', ...args).stdout;

  test.skipIf(!SHARED)("one month of Dawn's LAMO products in order, with their phase", async () => {
    const site = await sharedSite(`${SHARED}/corpus/missions/dawn_grand`, { labelsOnly: true });
    await open(site);
    await findAttribute('lamo');
    await page
      .getByRole('button', { name: /Any of these/ })
      .first()
      .click();
    await filter('Mission phase name').waitFor();
    await page.getByLabel('From').fill('2012-01');
    await page.getByLabel('To', { exact: true }).fill('2012-01');
    await page.getByLabel('Sort by').selectOption('time');
    const rows = await table();
    expect(rows.length).toBeGreaterThan(50);
    for (const { start, stop, mission_phase_name } of rows) {
      expect([start < '2012-02', stop >= '2012-01', /LAMO/.test(mission_phase_name)]).not.toContain(
        false,
      );
    }
    const starts = rows.map(({ start }) => Date.parse(start));
    expect(starts).toEqual(starts.toSorted((a, b) => a - b));

    const [{ name }] = parseLines(cli('attributes', site, 'lamo', '--json').stdout);
    const filters = ['from=2012-01', 'to=2012-01', 'sort=time'].flatMap((one) => ['--filter', one]);
    const printed = command(site, 'LAMO', ...filters, '--columns', name, '--format', 'csv');
    expect(parse(printed, { columns: true }).filter((row) => /LAMO/.test(row[name]))).toEqual(rows);
  });

  test.skipIf(!SHARED)("InSight's calibrated products of a range of sols", async () => {
    const site = await sharedSite(`${SHARED}/corpus/missions/insight_rad`);
    await open(site);
    expect((await findAttribute('sols')).slice(0, 2).sort()).toEqual([
      'start_sol_number',
      'stop_sol_number',
    ]);
    await page.getByRole('button', { name: /^Start sol number/ }).click();
    await typeLimit('Start sol number', 'Lower', '200');
    await typeLimit('Start sol number', 'Upper', '400');
    await findAttribute('calibrated');
    await page.getByRole('button', { name: 'RAD-calibrated', exact: true }).click();
    await eventually(() => total(page)).toBe(3);
    expect((await table()).map((row) => row.start_sol_number)).toEqual(['00213', '00305', '00390']);
    const printed = command(
      site,
      'start_sol_number=200..400',
      'product_type=RAD-calibrated',
      '--json',
    );
    expect(parseLines(printed)).toHaveLength(3);
  });

  test("the sample's red images, exposed for over half a second, in a box", async () => {
    const site = await sampleSite();
    await open(site);
    await findAttribute('filter');
    await page.keyboard.press('Enter');
    await filter('Filter name').getByLabel('Red').check();
    await findAttribute('exposure');
    await page.keyboard.press('Enter');
    await filter('Exposure duration').getByLabel('Kind of lower limit').selectOption('Over');
    await typeLimit('Exposure duration', 'Lower', '0.5 s');
    await page.getByRole('link', { name: 'Map', exact: true }).click();
    await page.locator('#map-zoom').selectOption('0');
    await drag('.map-plot', [40 / 360, 50 / 180], [90 / 360, 90 / 180]);
    await eventually(() => titles(page)).toEqual(['Filter frame FC036F', 'Filter frame FC038F']);
    const printed = command(
      site,
      'filter_name=Red',
      'exposure_duration>0.5s',
      '--filter',
      'bbox=40,0,90,40',
      '--json',
    );
    expect(parseLines(printed).map(({ title }) => title)).toEqual(await titles(page));
  });
});

describe('the filters', () => {
  const counts = async () => {
    await settled();
    return filter('Mode').locator('.search-choice').allTextContents();
  };

  test('offer each entry by its name, and constant attributes last', async () => {
    await open(rover);
    const all = await findAttribute('');
    expect(all[0]).toBe('mode');
    expect(all.indexOf('index_value[SITE]')).toBeLessThan(all.indexOf('index_value[DRIVE]'));
    expect(all.indexOf('sol')).toBeLessThan(all.indexOf('craft'));
  });

  test('count by the other conditions, live in the address, and are undone by Back', async () => {
    await open(rover, { q: 'sol=* mode=Drill' });
    expect(await counts()).toEqual(['Drill 3', 'Survey 4', `${MARKUP} 3`]);
    await drag('.histogram', [0.4, 0.5], [1.1, 0.5]);
    await eventually(() => inUrl('q')).toMatch(/^sol>=3[45] mode=Drill$/);
    await eventually(async () => (await counts()).sort()).toEqual([
      `${MARKUP} 2`,
      'Drill 2',
      'Survey 2',
    ]);
    await filter('Mode').getByLabel(MARKUP).press('Space');
    await eventually(() => total(page)).toBe(4);
    await settled();
    expect(await page.locator(':focus').inputValue()).toContain(MARKUP);
    await page.getByRole('button', { name: 'Remove the filter Sol' }).click();
    await eventually(() => total(page)).toBe(6);
    for (let step = 0; step < 3; step++) await page.goBack();
    await eventually(() => page.locator('#query').inputValue()).toBe('sol=* mode=Drill');
    expect(await total(page)).toBe(3);
    expect(await page.locator('main img').count()).toBe(0);
  });
});

test('the table has columns to choose, sort by and remove', async () => {
  await open(rover, { view: 'table', columns: 'mode' });
  await page.getByRole('button', { name: 'Add a column' }).click();
  await page.keyboard.type('site');
  await page.keyboard.press('Enter');
  const heading = page.getByRole('link', { name: 'Index value: SITE' });
  for (const sort of ['index_value[SITE]', '-index_value[SITE]']) {
    await heading.press('Enter');
    await eventually(() => inUrl('sort')).toBe(sort);
    await total(page);
  }
  await page.getByRole('link', { name: 'Remove the column mode' }).click();
  await total(page);
  expect(await page.locator('#search-table td:last-child').allTextContents()).toEqual([
    ...'9876543210',
  ]);
  expect(Object.keys((await table())[0]).slice(9)).toEqual(['index_value[SITE]']);
});

test('the map shows one body at a time, and takes a typed box', async () => {
  await open(rover, { view: 'map' });
  expect(await page.locator('#map-body option').allTextContents()).toEqual([
    'Mars (7)',
    'Phobos (2)',
    'Sky (1)',
  ]);
  for (const [edge, degrees] of Object.entries({ West: 58, South: 0, East: 90, North: 9 })) {
    await page.getByLabel(edge).fill(String(degrees));
  }
  await page.keyboard.press('Enter');
  await eventually(() => titles(page)).toEqual(['stop6']);
  await page.getByLabel('Body').selectOption('Sky');
  await eventually(() => page.locator('figcaption').textContent()).toContain(
    '1 of 10 hits on the sky',
  );
});

test('the cart keeps products across searches and visits, and downloads them', async () => {
  for (const q of ['sol=70', 'sol=20']) {
    await open(rover, { q, columns: 'sol' });
    await page.getByLabel('In the cart').check();
  }
  const size = formatBytes(stop(7).length + stop(2).length);
  await page.getByText(`Cart: 2 products, ${size}`).click();
  const cart = page.locator('#cart');
  const rows = parse(await downloaded(page, /CSV/, cart), { columns: true, bom: true });
  expect(rows.map(({ sol }) => sol)).toEqual(['70', '20']);
  const paths = (await downloaded(page, /File list/, cart)).trim().split('\n');
  expect(paths.map(existsSync)).toEqual([true, true]);
  expect(await downloaded(page, /script/, cart)).toContain(`get '${paths[0]}' '7.xml'`);
  await page.getByRole('button', { name: 'Empty the cart' }).click();
  expect([await cart.isHidden(), await page.getByLabel('In the cart').isChecked()]).toEqual([
    true,
    false,
  ]);
});

test('while the index is being made, the page says so, and then searches by itself', async () => {
  const copy = scratch();
  cpSync(rover, copy, { recursive: true });
  const manifest = join(copy, 'search/manifest.js');
  const complete = readFileSync(manifest);
  writeFileSync(manifest, toDataScript(gzipSync(JSON.stringify({ format: 2, pending: true }))));
  await page.goto(`${pathToFileURL(join(copy, 'search.html'))}?q=sol<20`);
  await page.getByText('The search index is still being made').waitFor();
  expect(await page.locator('#results[data-total], #results li').count()).toBe(0);
  writeFileSync(manifest, complete);
  expect(await total(page)).toBe(2);
});

test('at 360 px every view, the filters and the dialog pass axe, and nothing scrolls sideways', async () => {
  await page.setViewportSize({ width: 360, height: 800 });
  await open(rover, { q: 'sol>0 mode=*', columns: 'sol,mode,index_value' });
  const check = async (selector) => {
    expect(await axeFaults(page, selector, WITH_TARGET_SIZE)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
  };
  for (const name of ['Table', 'Gallery', 'Map']) {
    await page.getByRole('link', { name, exact: true }).click();
    await total(page);
    await check('.search-hits');
  }
  await page.locator('#filters > summary').click();
  await check('#filters');
  await findAttribute('survey');
  await check('#attribute-picker');
});
