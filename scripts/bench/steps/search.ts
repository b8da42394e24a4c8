import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { Browser } from 'playwright-core';
import { launchBrowser } from '../../../tests/support/browser.ts';
import { identify } from '../generate.ts';
import { interruption, median } from '../measure.ts';
import { count, duration, log, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';

/** In the title of 85% of the products. */
const COMMON_WORD = 'calibrated';
const RUNS = 5;

interface Finish {
  seconds: number;
  total: number;
}

declare const window: { benchResult?: Finish };

/** Runs in the page, whose clock starts with the navigation and leaves out the driver's delays. */
function noteFinish(): void {
  new MutationObserver(() => {
    const total = document.querySelector<HTMLElement>('#results')?.dataset.total;
    if (total === undefined) return;
    window.benchResult ??= { seconds: performance.now() / 1000, total: Number(total) };
  }).observe(document, { subtree: true, attributeFilter: ['data-total'] });
}

/** Each search has a new browser context, so nothing is cached from the one before. */
export async function timeSearch(
  browser: Browser,
  site: string,
  query: string,
): Promise<Finish & { loading: number }> {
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
      ...(window.benchResult as Finish),
      loading:
        (performance.getEntriesByType('navigation')[0] as PerformanceNavigationTiming)
          .domContentLoadedEventStart / 1000,
    }));
  } finally {
    await page.close();
  }
}

export default async function search(workspace: Workspace): Promise<Row[]> {
  // The queries are made for the generated archive.
  if (workspace.options.archive) return [];
  await workspace.anySite();
  log('Searching');
  const queries: [name: string, query: string][] = [
    ['an identifier', identify(Math.floor(workspace.options.products * 0.618)).lid],
    [`"${COMMON_WORD}"`, COMMON_WORD],
  ];
  const browser = await launchBrowser();
  try {
    const rows: Row[] = [];
    for (const [name, query] of queries) {
      const take = (): ReturnType<typeof timeSearch> => timeSearch(browser, workspace.site, query);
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
