import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { SHARED } from '../support/corpus.ts';
import { sharedSite } from '../support/shared-sites.ts';
import { productOf, productsOf, readText } from '../support/site.ts';

const mission = (name) =>
  sharedSite(
    `${SHARED}/corpus/missions/${name}`,
    name === 'dawn_grand' ? { labelsOnly: true } : {},
  );

/** The pages that a page's open sections link to. Neither the tree nor a fold is counted on. */
function openLinks(site, address) {
  const sections = /<div class="sections">.*?(<details class="section"|<\/main>)/s.exec(
    readText(site, address),
  )[0];
  const hrefs = sections
    .replace(/<details.*?<\/details>/gs, '')
    .matchAll(/href="(?:\.\.\/)*((?:products|folders)\/[^"#]+)/g);
  return [...hrefs].map((match) => match[1]);
}

describe.skipIf(!SHARED)('a real mission', () => {
  test('has every product within five clicks of the home page, with no search and no long list', async () => {
    const site = await mission('dawn_grand');
    const reached = new Set(['index.html']);
    let level = ['index.html'];
    for (let click = 1; click <= 5; click++) {
      level = [...new Set(level.flatMap((address) => openLinks(site, address)))].filter(
        (address) => !reached.has(address),
      );
      for (const address of level) reached.add(address);
    }
    expect(productsOf(site).length).toBeGreaterThan(1300);
    expect(productsOf(site).filter(({ page }) => !reached.has(page))).toEqual([]);
  });

  test('has short pages at 1,300 px', async () => {
    const browser = await launchBrowser();
    const { page, errors } = await openPage(browser, { viewport: { width: 1300, height: 900 } });
    for (const [name, ending, most] of [
      ['dawn_grand', 'vesta:data_raw', 4500],
      ['dawn_grand', '111021_130628-bgo2_my', 3000],
      ['apollo_hfe', ':data', 4500],
      ['apollo_hfe', 'a17p2f1_clean', 3000],
      ['insight_rad', ':data_calibrated', 4500],
      ['insight_rad', 'cal_00122_20190401_123217', 3000],
    ]) {
      const site = await mission(name);
      await page.goto(pathToFileURL(join(site, productOf(site, ending).page)).href);
      expect(
        await page.evaluate(() => document.documentElement.scrollHeight),
        ending,
      ).toBeLessThanOrEqual(most);
    }
    await browser.close();
    expect(errors).toEqual([]);
  });
});
