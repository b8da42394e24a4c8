import { escapeText } from '../markup/html.ts';

export const SITEMAP = 'sitemap.xml';
const URLS_PER_FILE = 50_000;

function document(root: string, item: string, urls: string[]): string {
  const items = urls.map((url) => `<${item}><loc>${escapeText(url)}</loc></${item}>\n`).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${items}</${root}>\n`;
}

/** `sitemap.xml`: the list itself, or an index of lists where one cannot hold all pages. */
export function* sitemapFiles(
  baseUrl: string,
  pages: string[],
): Generator<[path: string, content: string]> {
  const urlSet = (from: number): string =>
    document(
      'urlset',
      'url',
      pages.slice(from, from + URLS_PER_FILE).map((page) => baseUrl + page),
    );
  if (pages.length <= URLS_PER_FILE) return yield [SITEMAP, urlSet(0)];
  const parts: string[] = [];
  for (let from = 0; from < pages.length; from += URLS_PER_FILE) {
    const path = `sitemap-${parts.length + 1}.xml`;
    parts.push(baseUrl + path);
    yield [path, urlSet(from)];
  }
  yield [SITEMAP, document('sitemapindex', 'sitemap', parts)];
}
