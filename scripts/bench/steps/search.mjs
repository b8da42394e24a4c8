import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { launchBrowser } from '../../../tests/support/browser.ts';
import { identify } from '../generate.mjs';
import { interruption, median } from '../measure.mjs';
import { count, duration, log } from '../report.mjs';

/** In the title of 85% of the products. */
const COMMON_WORD = 'calibrated';
const RUNS = 5;

/** Runs in the page, whose clock starts with the navigation and leaves out the driver's delays. */
function noteFinish() {
  new MutationObserver(() => {
    const total = document.querySelector('#results')?.dataset.total;
    if (total === undefined) return;
    window.benchResult ??= { seconds: performance.now() / 1000, total: Number(total) };
  }).observe(document, { subtree: true, attributeFilter: ['data-total'] });
}

/** Each search has a new browser context, so nothing is cached from the one before. */
async function timeSearch(browser, site, query) {
  interruption.signal.throwIfAborted();
  const page = await browser.newPage();
  try {
    await page.addInitScript(noteFinish);
    await page.goto(`${pathToFileURL(join(site, 'search.html'))}?q=${encodeURIComponent(query)}`);
    await page.waitForSelector('#results[data-total]', { state: 'attached', timeout: 120_000 });
    if ((await page.locator('#results li').count()) === 0) {
      throw new Error(`The search for "${query}" found nothing.`);
    }
    return await page.evaluate(() => ({
      ...window.benchResult,
      loading: performance.getEntriesByType('navigation')[0].domContentLoadedEventStart / 1000,
    }));
  } finally {
    await page.close();
  }
}

export async function search(workspace) {
  await workspace.anySite();
  log('Searching');
  const queries = [
    ['an identifier', identify(Math.floor(workspace.options.products * 0.618)).lid],
    [`"${COMMON_WORD}"`, COMMON_WORD],
  ];
  const browser = await launchBrowser();
  try {
    const rows = [];
    for (const [name, query] of queries) {
      const take = () => timeSearch(browser, workspace.site, query);
      const { seconds, total, loading } = await median(RUNS, 'seconds', take);
      const notes = [
        `${count(total)} found`,
        `median of ${RUNS}`,
        `${duration(loading)} of it loads the page`,
      ];
      rows.push({ name: `Search for ${name}`, seconds, notes });
    }
    return rows;
  } finally {
    await browser.close();
  }
}
