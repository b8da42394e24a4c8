import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { SHARED } from '../support/corpus.ts';
import { crawl } from '../support/crawl.ts';
import { partOf } from '../support/html.ts';
import { sharedSite } from '../support/shared-sites.ts';
import { pageOf, parseLines, productOf, readText } from '../support/site.ts';
import { compareWithLabels } from './whole-label.ts';

const folders = (kind) =>
  SHARED ? readdirSync(join(SHARED, 'corpus', kind)).map((name) => `${kind}/${name}`) : [];
const siteOf = (folder) => sharedSite(join(SHARED, 'corpus', folder));

describe.skipIf(!SHARED)('the sites of public archives', { timeout: 400_000 }, () => {
  let browser;
  beforeAll(async () => void (browser = await launchBrowser()));
  afterAll(() => browser?.close());

  test.each(folders('bundles'))('%s exports the expected products and links', async (folder) => {
    const site = await siteOf(folder);
    for (const name of ['products.jsonl', 'links.jsonl']) {
      const expected = parseLines(readText(SHARED, folder.replace('bundles', 'expected'), name));
      const keys = Object.keys(expected[0]);
      const sorted = (lines) => lines.map((line) => JSON.stringify(line, keys)).sort();
      expect(sorted(parseLines(readText(site, 'data', name)))).toEqual(sorted(expected));
    }
  });

  test.each([...folders('bundles'), ...folders('products')])(
    '%s has no broken link, reaches every product, and shows every value',
    async (folder) => {
      const site = await siteOf(folder);
      expect(crawl(site)).toMatchObject({ broken: [], unreached: [] });
      const { checked, missing } = compareWithLabels(join(SHARED, 'corpus', folder), site);
      expect(checked).toBeGreaterThan(10);
      expect(missing).toEqual([]);
    },
  );

  test('em16_spice shows what changed from bundle 3.0 to 4.0', async () => {
    const site = await siteOf('bundles/em16_spice');
    const history = partOf(pageOf(site, 'em16_spice::4.0'), 'history');
    expect(history).toContain('Members changed since version 3.0');
    expect(history).toMatch(/Added: 1.*miscellaneous::4\.0.*Updated: 2.*spice_kernels 3\.0 → 4\.0/);
  });

  test('in context, the graph leads from a mission to its spacecraft, an instrument and back', async () => {
    const site = await siteOf('bundles/context');
    const { page, errors } = await openPage(browser);
    const mission = productOf(site, 'investigation:mission.giotto');
    await page.goto(pathToFileURL(join(site, mission.page)).href);
    for (const step of [
      'instrument_host:',
      'context:instrument:',
      'instrument_host:',
      'mission.giotto::',
    ]) {
      await page.locator(`.node.product[data-id*="${step}"] a`).first().click();
      await page.locator(`.node.centre[data-id*="${step}"]`).waitFor();
    }
    expect(await page.textContent('h1')).toBe(mission.title);
    expect(errors).toEqual([]);
  });
});
