import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { valueOf } from '../../src/pds4/element.ts';
import { readXmlFile } from '../../src/pds4/label.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { launchFirefox } from '../support/firefox.ts';
import { COLLECTION } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { sampleSite } from '../support/shared-sites.ts';
import { buildInto, productOf, ROOT, SAMPLE } from '../support/site.ts';
import { collectionOf, many, observed } from '../views/planned-site.ts';

// 160 sols of two frames each, which is more folders than one branch of the tree holds.
const frame = (i) => [
  `sol_${i >> 1}/p${i}`,
  {
    title: `Frame ${i}`,
    ...observed(
      new Date(Date.UTC(2030, 0, 1, i)).toISOString(),
      `<m:sol_number>${i >> 1}</m:sol_number>`,
    ),
  },
];
const WIDE = { viewport: { width: 1300, height: 900 } };
const urlOf = (site, ending) => `${pathToFileURL(site)}/${productOf(site, ending).page}`;
const heading = (page, text) =>
  page.getByRole('heading', { level: 1, name: text, exact: true }).waitFor();
let browser, shared, sites;

beforeAll(async () => {
  const archive = scratch(collectionOf(many(320, frame)));
  sites = {
    plain: await buildInto(archive),
    packed: await buildInto(archive, { pack: true }),
    sample: await sampleSite(),
  };
  browser = await launchBrowser();
  shared = await openPage(browser, WIDE);
});
afterAll(() => browser?.close());

/** Opens an address for one test, in which no error may occur. */
async function visiting(url, options, act) {
  const { page, errors } = options === WIDE ? shared : await openPage(browser, options);
  await page.goto(url);
  await act(page);
  await page.goto('about:blank');
  expect(errors.splice(0)).toEqual([]);
}

describe.each(['plain', 'packed'])('a %s site from file://', (form) => {
  test('marks the present place in the tree, and loads other branches on demand', () =>
    visiting(urlOf(sites[form], ':p121'), WIDE, async (page) => {
      const tree = page.locator('nav#tree');
      const place = tree.locator('div:has(> [aria-current])');
      expect(await place.innerText()).toMatch(/^sol_60\s*2$/);
      expect((await place.boundingBox()).y).toBeLessThan(900);
      expect(await tree.getByRole('link', { name: 'sol_150' }).count()).toBe(0);
      await tree.getByRole('button', { name: 'Contents of sol_150 to sol_159' }).press('Enter');
      await tree.getByRole('link', { name: 'sol_151' }).click();
      await heading(page, 'sol_151');
      await page.getByRole('link', { name: 'Frame 303' }).click();
      await heading(page, 'Frame 303');
    }));

  test('steps to the next and previous product by key, but not while typing', () =>
    visiting(urlOf(sites[form], ':p9'), WIDE, async (page) => {
      for (const [key, title] of [
        ['ArrowRight', 'Frame 10'],
        ['n', 'Frame 11'],
        ['ArrowLeft', 'Frame 10'],
      ]) {
        await page.locator('[rel=next][aria-keyshortcuts]').waitFor();
        await page.keyboard.press(key);
        await heading(page, title);
      }
      await page.getByRole('searchbox').pressSequentially('np');
      expect(await page.getByRole('searchbox').inputValue()).toBe('np');
    }));
});

test('a parameter and a folder lead to the search for their products', () =>
  visiting(urlOf(sites.plain, ':p14'), WIDE, async (page) => {
    const hits = () => page.locator('#results[data-total]').getAttribute('data-total');
    await page.locator('#parameters').getByRole('link', { name: '7' }).click();
    expect(await hits()).toBe('2');
    await page.goBack();
    await page.locator('.breadcrumbs a').last().click();
    await page.getByRole('searchbox', { name: 'Search this folder' }).press('Enter');
    expect(await hits()).toBe('2');
  }));

test('without JavaScript the tree is the path to here, and an anchor still opens its fold', () =>
  visiting(
    `${urlOf(sites.plain, ':p14')}#identification`,
    { ...WIDE, javaScriptEnabled: false },
    async (page) => {
      expect(await page.locator('#tree a').allInnerTexts()).toEqual([
        'Overview',
        'A product',
        'A product',
        'sol_7',
      ]);
      expect((await page.locator('#identification').boundingBox()).height).toBeGreaterThan(80);
      expect((await page.locator('#observation, #label').last().boundingBox()).height).toBeLessThan(
        50,
      );
    },
  ));

test('on a phone the tree is a drawer', () =>
  visiting(
    urlOf(sites.plain, COLLECTION),
    { viewport: { width: 360, height: 700 } },
    async (page) => {
      const tree = page.locator('#tree');
      expect(await tree.isVisible()).toBe(false);
      await page.getByRole('button', { name: 'Browse' }).click();
      await tree.getByText('sol_0 to sol_49').waitFor();
      await page.keyboard.press('Escape');
      await tree.waitFor({ state: 'hidden' });
    },
  ));

describe('the sample', () => {
  test('opens each fold for its anchor, and all for print', () =>
    visiting(`${pathToFileURL(sites.sample)}/index.html`, WIDE, async (page) => {
      const shut = () => page.locator('details.section:not([open])').count();
      const before = await shut();
      expect(before).toBeGreaterThan(8);
      await page.evaluate(() => dispatchEvent(new Event('beforeprint')));
      expect(await page.locator('main details:not([open])').count()).toBe(0);
      await page.evaluate(() => dispatchEvent(new Event('afterprint')));
      expect(await shut()).toBe(before);
      for (const link of await page.locator('.on-page a').all()) await link.dispatchEvent('click');
      expect(await shut()).toBe(0);
    }));

  test('has short pages, with a preview and the files on the first screen', () =>
    visiting(`${pathToFileURL(sites.sample)}/index.html`, WIDE, async (page) => {
      const height = () => page.evaluate(() => document.documentElement.scrollHeight);
      expect(await height()).toBeLessThanOrEqual(4500);
      for (const ending of ['mag_cal_017', 'irs_raw_013', 'fcam_cal_012']) {
        await page.goto(urlOf(sites.sample, ending));
        expect(await height(), ending).toBeLessThanOrEqual(3000);
      }
      for (const selector of ['#lead img', '#files table']) {
        const { y, height: own } = await page.locator(selector).boundingBox();
        expect(y + own).toBeLessThan(800);
      }
    }));

  test('shows a label that reads back as it was written, before and after its script dresses it', () =>
    visiting(urlOf(sites.sample, 'irs_raw_013'), WIDE, async (page) => {
      const plain = (element) => ({
        name: `${element.prefix}:${element.name}`,
        text: valueOf(element),
        attributes: { ...element.attributes },
        children: element.children.map(plain),
      });
      const expected = plain(
        readXmlFile(`${SAMPLE}/${productOf(sites.sample, 'irs_raw_013').label}`),
      );
      const [reader] = buildSync({
        entryPoints: [`${ROOT}/src/client/site/page-label.ts`],
        bundle: true,
        globalName: 'reader',
        write: false,
      }).outputFiles;
      const readBack = async () =>
        plain(await page.evaluate(`(() => { ${reader.text}; return reader.labelOnPage(); })()`));
      expect(await readBack()).toEqual(expected);
      await page.getByRole('heading', { name: 'Full label' }).click();
      await page.getByRole('button', { name: 'Expand all' }).waitFor();
      expect(await readBack()).toEqual(expected);
    }));
});

test('Firefox walks the tree, steps by key and draws a graph from file://', async ({ skip }) => {
  const firefox = (await launchFirefox()) ?? skip();
  try {
    const page = await firefox.newPage();
    await page.setViewport(WIDE.viewport);
    await page.goto(urlOf(sites.plain, ':p121'));
    await page.waitForSelector('#tree ul [aria-current]');
    await page.click('#tree [aria-label="Contents of sol_0 to sol_49"]');
    await page.waitForSelector('#tree a[href*="sol_49-"]');
    await Promise.all([page.waitForNavigation(), page.keyboard.press('n')]);
    expect(await page.$eval('h1', (h1) => h1.textContent)).toBe('Frame 122');
    await page.goto(`${urlOf(sites.sample, 'mission.halcyon')}#graph`);
    await page.waitForSelector('[data-expandable] .node.product');
  } finally {
    await firefox.close();
  }
});
