import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { SITEMAP, sitemapFiles } from '../../exports/sitemap.ts';
import { escapeText } from '../../markup/html.ts';

const OWN_PAGES = 'sitemap-portal.xml';

/** The files of a site that list pages. An index may not name another index. */
function listsOf(site: string): string[] {
  const names = readdirSync(site);
  const parts = names.filter((name) => /^sitemap-\d+\.xml$/.test(name)).sort();
  return parts.length > 0 ? parts : names.filter((name) => name === SITEMAP);
}

/** `sitemap.xml`, an index of the sites' own sitemaps and of one for the portal's pages. */
export function* portalSitemaps(
  out: string,
  baseUrl: string,
  pages: string[],
  sites: { name: string }[],
): Generator<[path: string, content: string]> {
  for (const [, content] of sitemapFiles(baseUrl, pages)) yield [OWN_PAGES, content];
  const lists = sites.flatMap(({ name }) =>
    listsOf(join(out, name)).map((list) => `${name}/${list}`),
  );
  const items = [OWN_PAGES, ...lists].map(
    (path) => `<sitemap><loc>${escapeText(baseUrl + path)}</loc></sitemap>\n`,
  );
  const start = '<sitemapindex xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">';
  yield [
    SITEMAP,
    `<?xml version="1.0" encoding="UTF-8"?>\n${start}\n${items.join('')}</sitemapindex>\n`,
  ];
}
