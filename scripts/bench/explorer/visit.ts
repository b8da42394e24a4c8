import { setTimeout } from 'node:timers/promises';
import { launch, type Browser, type Page } from 'puppeteer-core';
import { chromiumPath } from '../../tools/chromium.mjs';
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
  const isShown = async (): Promise<boolean> => {
    const lines = await page.evaluate(() =>
      [...document.querySelectorAll('.explorer :is(.readout, .coverage)')]
        .filter((line) => line.checkVisibility())
        .map((line) => line.textContent),
    );
    return lines.some((line) => words.test(line));
  };
  for (const started = Date.now(); !(await isShown()); await setTimeout(10)) {
    interruption.signal.throwIfAborted();
    if (Date.now() - started > PATIENCE) throw new Error(`The explorer never showed ${words}.`);
  }
}

async function watchTabs(browser: Browser): Promise<() => number | undefined> {
  const session = await browser.target().createCDPSession();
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
  // A driver that watches the network, as Playwright must, has the tab keep 200 MB of responses.
  const browser = await launch({
    executablePath: await chromiumPath(),
    networkEnabled: false,
    // Chromium does not start as root with its sandbox.
    args: process.getuid?.() === 0 ? ['--no-sandbox'] : [],
    defaultViewport: { width: 1300, height: 800 },
  });
  let stopWatching = (): number | undefined => undefined;
  try {
    const page = await browser.newPage();
    await page.goto(address);
    stopWatching = await watchTabs(browser);
    let started = performance.now();
    await page.$eval('[data-explore]', (button) => (button as HTMLElement).click());
    if (file) {
      const input = await page.waitForSelector('.explorer input[name=file]');
      started = performance.now();
      await input?.uploadFile(file);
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
