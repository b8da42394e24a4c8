import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage, resetPage } from '../support/browser.ts';
import { staticHost } from '../support/hosts.ts';
import { sampleSite } from '../support/shared-sites.ts';
import { productOf } from '../support/site.ts';

const CALIBRATED = 'urn:nasa:pds:halcyon:data_calibrated:fcam_cal_012';
let browser, page, errors, sites;

beforeAll(async () => {
  browser = await launchBrowser();
  ({ page, errors } = await openPage(browser));
  sites = { plain: await sampleSite(), packed: await sampleSite({ pack: true }) };
});
afterAll(() => browser?.close());
afterEach(async () => {
  await resetPage(page);
  expect(errors.splice(0)).toEqual([]);
});

const showing = (identifier) => page.locator('.identifier code', { hasText: identifier }).waitFor();

describe.each([
  ['plain', 'file://'],
  ['plain', 'a sub-path'],
  ['packed', 'file://'],
  ['packed', 'a sub-path'],
])('a %s site from %s', (form, place) => {
  let base;
  beforeAll(async () => {
    const site = sites[form];
    base = place === 'file://' ? `${pathToFileURL(site)}/` : (await staticHost(site)).url;
  });
  const visit = async (ending, hash = '') => {
    await page.goto(base + productOf(sites[form], ending).page + hash);
    await showing(ending);
  };

  test('leads from a keyword to a product, up to the bundle, and back', async () => {
    await page.goto(`${base}index.html`);
    await page.keyboard.press('/');
    await page.keyboard.type('lantern crater calibrated image');
    await page.keyboard.press('Enter');
    await page.locator('#results[data-total] li a').first().click();
    await showing(`${CALIBRATED}::2.0`);
    await page.locator('.breadcrumbs a').last().click();
    await showing('data_calibrated::2.0');
    await page.locator('.breadcrumbs a').last().click();
    await showing('halcyon::2.0');
    await page.goBack();
    await page.goBack();
    await showing(`${CALIBRATED}::2.0`);
  });

  test('go.html opens the latest version for a LID, and that version for a LIDVID', async () => {
    await page.goto(`${base}go.html?id=${CALIBRATED.toUpperCase()}`);
    await showing(`${CALIBRATED}::2.0`);
    await page.goto(`${base}go.html?id=${CALIBRATED}::1.0`);
    await showing(`${CALIBRATED}::1.0`);
    await page.goto(`${base}go.html?id=${CALIBRATED}::7.0`);
    await page.getByRole('link', { name: 'Version 2.0' }).waitFor();
    await page.goto(`${base}go.html?id=<b>x`);
    await page.getByText('<b>x is not in this archive.').waitFor();
  });

  test('expands and filters a graph, by keyboard too', async () => {
    await visit('fcam_cal_012::2.0', '#graph');
    const graph = page.locator('[data-expandable]');
    await graph.locator('.centre').waitFor();
    const before = await graph.locator('.node').count();
    const button = graph.getByRole('button', { name: 'Neighbours of Halcyon Orbiter' }).first();
    await button.press('Enter');
    await graph.locator('.node[data-id*="magnetometer"], .node[data-id*=".mag"]').first().waitFor();
    const ids = await graph
      .locator('.node')
      .evaluateAll((all) => all.map((node) => node.dataset.id));
    expect(new Set(ids).size).toBe(ids.length);
    await button.press('Enter');
    await expect.poll(() => graph.locator('.node').count()).toBe(before);
    await graph.getByRole('combobox').selectOption('Made from raw product');
    expect(await graph.locator('.node').count()).toBe(2);
    await graph.locator('.node a').click();
    await showing('fcam_raw_012');
  });

  test("opens at a fragment, unfolds the label, and makes the product's JATS from it", async () => {
    await visit('fcam_cal_012::2.0', '#label');
    await expect.poll(() => page.evaluate(() => scrollY)).toBeGreaterThan(1000);
    const value = page.locator('.tree li', { hasText: /^halcyon:orbit_number/ });
    expect(await value.isVisible()).toBe(false);
    await page.getByRole('button', { name: 'Expand all' }).click();
    expect(await value.isVisible()).toBe(true);
    await page.locator('.tree small', { hasText: 'The LID: a permanent name' }).waitFor();

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'JATS' }).click(),
    ]);
    expect(download.suggestedFilename()).toBe('fcam_cal_012-v2.0.jats.xml');
    expect(readFileSync(await download.path(), 'utf8')).toMatch(/<ref-list.*fcam_raw_012/s);
  });
});

test('graph text stays inside its node, and nodes do not overlap', async () => {
  for (const ending of ['halcyon::2.0', 'albedo_map', 'mission.halcyon']) {
    await page.goto(`${pathToFileURL(sites.plain)}/${productOf(sites.plain, ending).page}#graph`);
    await page.locator('[data-expandable] .centre').waitFor();
    const nodes = await page.$$eval('.node', (all) =>
      all.map((node) =>
        [...node.querySelectorAll('rect, text')].map((part) =>
          part.getBoundingClientRect().toJSON(),
        ),
      ),
    );
    expect(nodes.length).toBeGreaterThan(5);
    const meet = (a, b) =>
      a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
    nodes.forEach(([box, ...texts], i) => {
      for (const text of texts) expect(text.right).toBeLessThanOrEqual(box.right);
      expect(nodes.slice(i + 1).filter(([other]) => meet(box, other))).toEqual([]);
    });
  }
});

test('the copy button copies the identifier', async () => {
  await page.context().grantPermissions(['clipboard-read', 'clipboard-write']);
  await page.goto((await staticHost(sites.plain)).url);
  await page.getByRole('button', { name: 'Copy the identifier' }).click();
  await page.getByText('Copied').waitFor();
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    'urn:nasa:pds:halcyon::2.0',
  );
});
