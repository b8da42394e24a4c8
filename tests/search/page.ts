import { createServer } from 'node:http';
import { readFile } from 'node:fs/promises';
import { extname, join } from 'node:path';

/** The total of the search that is under way or done. */
export async function total(page, selector = '#results') {
  return Number(await page.locator(`${selector}[data-total]`).getAttribute('data-total'));
}

export async function titles(page) {
  await total(page);
  return page.locator('#results > li a').allTextContents();
}

/** Every facet count on the page, by `facet=value` in lower case. */
export async function facetCounts(page) {
  await total(page);
  const folded = page.locator('#facets button[aria-expanded="false"]');
  while ((await folded.count()) > 0) await folded.first().click();
  const counts = await page.$$eval('#facets input', (boxes) =>
    boxes.map((box) => [
      `${box.name}=${box.value.toLowerCase()}`,
      Number(box.parentElement.querySelector('.search-count').textContent.replaceAll(',', '')),
    ]),
  );
  return Object.fromEntries(counts.filter(([, count]) => count > 0));
}

export async function downloaded(page, name, within = page) {
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    within.getByRole('button', { name }).click(),
  ]);
  return readFile(await download.path(), 'utf8');
}

const TYPES = {
  '.html': 'text/html',
  '.css': 'text/css',
  '.js': 'text/javascript',
  '.svg': 'image/svg+xml',
};

/** A plain static host that has the site under /some/path/. */
export async function host(site) {
  const prefix = '/some/path/';
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(new URL(url, 'http://localhost').pathname);
    const file = path.startsWith(prefix) ? join(site, path.slice(prefix.length)) : '';
    readFile(file).then(
      (content) =>
        response
          .writeHead(200, { 'Content-Type': TYPES[extname(path)] ?? 'application/octet-stream' })
          .end(content),
      () => response.writeHead(404).end(),
    );
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  return {
    url: `http://127.0.0.1:${server.address().port}${prefix}`,
    close: () => server.close().closeAllConnections(),
  };
}
