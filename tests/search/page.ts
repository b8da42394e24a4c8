import { readFile } from 'node:fs/promises';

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
