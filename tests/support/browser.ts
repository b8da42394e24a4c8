import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { chromiumPath } from '../../scripts/tools/chromium.mjs';

const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

/** Pages are laid out and take input as ever. This replaces Playwright's own flag for a mouse. */
const WITHOUT_PIXELS =
  '--blink-settings=acceleratedCompositingEnabled=false,' +
  'primaryHoverType=2,availableHoverTypes=2,primaryPointerType=4,availablePointerTypes=4';

/** Unless a page draws data, optimising its scripts costs more than it saves. */
const WITHOUT_OPTIMISING = '--js-flags=--no-turbofan --no-maglev';

/** Turning each page into pixels takes time, and only screenshots and the mouse wheel need it. */
export async function launchBrowser({ pixels = false } = {}) {
  const args = ['--disable-gpu', ...(pixels ? [] : [WITHOUT_PIXELS, WITHOUT_OPTIMISING])];
  return chromium.launch({ executablePath: await chromiumPath(), args });
}

export async function setLook(page: Page, colorScheme, width: number, height: number) {
  await page.emulateMedia({ colorScheme });
  await page.setViewportSize({ width, height });
}

/** Readies a page for the next test, which is quicker than opening a new one. */
export async function resetPage(page: Page) {
  await page.goto('about:blank');
  await setLook(page, 'light', 1280, 720);
}

/** A page in a context of its own. `errors` gathers whatever no page of a site may do. */
export async function openPage(browser: Browser, contextOptions: BrowserContextOptions = {}) {
  const page = await browser.newPage(contextOptions);
  const errors: string[] = [];
  page.on('console', (message) => {
    if (message.type() === 'error') errors.push(`${message.text()} (${message.location().url})`);
  });
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('request', (request) => {
    const { protocol, hostname, href } = new URL(request.url());
    if (/^(http|ws)s?:$/.test(protocol) && !LOOPBACK.includes(hostname)) {
      errors.push(`request to another host: ${href}`);
    }
  });
  return { page, errors };
}
