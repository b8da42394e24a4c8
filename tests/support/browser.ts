import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

const NAMES = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];
const LOOPBACK = ['127.0.0.1', 'localhost', '[::1]'];

function installedChromium() {
  const directories = (process.env.PATH ?? '').split(delimiter);
  return NAMES.flatMap((name) => directories.map((directory) => join(directory, name))).find(
    (path) => existsSync(path),
  );
}

/** Chromium from CHROMIUM_PATH or the PATH, else the one that comes as an npm package. */
export async function launchBrowser() {
  const executablePath =
    process.env.CHROMIUM_PATH ||
    installedChromium() ||
    // Not with that package's own flags: they switch off the `file://` rules that we test against.
    (await (await import('@sparticuz/chromium')).default.executablePath());
  return chromium.launch({ executablePath });
}

/** A page in a context of its own. `errors` gathers whatever no page of a site may do. */
export async function openPage(browser, contextOptions = {}) {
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
