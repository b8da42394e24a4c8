import type { Browser, Page } from 'playwright-core';
import { launchBrowser } from '../../../tests/support/browser.ts';
import { interruption } from '../measure.ts';
import { watchMemory } from '../processes.ts';

const PATIENCE = 600_000;

export interface Visit {
  /** From the press of "Explore", or from the choice of the file, to the first values on show. */
  seconds: number;
  /** For the work that follows the first screen. */
  laterSeconds: number;
  /** The peak of the tab's process, its worker included. */
  memory: number | undefined;
}

/** Waits until the panel on show has this text in its readout or below it. */
export async function shown(page: Page, words: RegExp): Promise<void> {
  const lines = page
    .locator('.explorer :is(.readout, .coverage):visible')
    .filter({ hasText: words });
  // The driver's own waiting looks less and less often, which would add to the time.
  for (const started = Date.now(); (await lines.count()) === 0; await page.waitForTimeout(10)) {
    interruption.signal.throwIfAborted();
    if (Date.now() - started > PATIENCE) throw new Error(`The explorer never showed ${words}.`);
  }
}

async function watchTabs(browser: Browser): Promise<() => number | undefined> {
  const session = await browser.newBrowserCDPSession();
  const { processInfo } = await session.send('SystemInfo.getProcessInfo');
  const stops = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => watchMemory(id));
  return () => Math.max(...stops.map((stop) => stop() ?? 0)) || undefined;
}

/** Opens the explorer in a new browser, giving it `file` if it must ask, and then does `later`. */
export async function visit(
  address: string,
  file: string | undefined,
  later?: (page: Page) => Promise<void>,
): Promise<Visit> {
  const browser = await launchBrowser();
  let stopWatching = (): number | undefined => undefined;
  try {
    const page = await browser.newPage({ viewport: { width: 1300, height: 800 } });
    await page.goto(address);
    stopWatching = await watchTabs(browser);
    let started = performance.now();
    await page.dispatchEvent('[data-explore]', 'click');
    if (file) {
      await page.waitForSelector('.explorer .ask');
      started = performance.now();
      await page.setInputFiles('.explorer [name=file]', file);
    }
    await shown(page, /^Row 1, |run from/);
    const first = performance.now();
    await later?.(page);
    const laterSeconds = (performance.now() - first) / 1000;
    return { seconds: (first - started) / 1000, laterSeconds, memory: stopWatching() };
  } finally {
    stopWatching();
    await browser.close();
  }
}
