import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { parse as parseCsv } from 'csv-parse/sync';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { sitemapFiles } from '../../src/exports/sitemap.ts';
import { fileArea, label, PRODUCT, reference, references, tree } from '../support/labels.ts';
import { crowd } from '../support/archives.ts';
import { faultsInBothLooks } from '../support/accessibility.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { staticHost } from '../support/hosts.ts';
import { scratch } from '../support/scratch.ts';
import { movedSampleSite } from '../support/shared-sites.ts';
import * as built from '../support/site.ts';

const { buildByCommand, buildInto, cli, filesOf, pageOf, productOf, productsOf } = built;
const { readText, SAMPLE } = built;
/** A page has done loading once it has its tree, its hits or its message. */
const SETTLED = 'html:not([data-tool]) #tree ul, #results[data-total], #status p';
const WCAG = ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'];
let browser, page, errors, host, site, other;

function packedSiteWithFaults() {
  const faulty = {
    ...crowd(60),
    'data/deep/p2.xml': crowd(60)['data/p2.xml'],
    'stray.txt': '',
    'b.xml': label({ lid: 'urn:a:b:c', root: 'Product_Bundle' }),
  };
  delete faulty['data/p1.xml'];
  delete faulty['data/p2.xml'];
  return buildInto(scratch(faulty), { pack: true });
}

beforeAll(async () => {
  [browser, host] = await Promise.all([launchBrowser(), staticHost()]);
  ({ page, errors } = await openPage(browser));
  const options = { config: built.SAMPLE_SETTINGS, copyData: true, baseUrl: host.url };
  site = host.site = await buildInto(SAMPLE, options);
  other = await staticHost(await packedSiteWithFaults());
});
afterAll(() => browser?.close());

describe('a configured site under a sub-path', () => {
  const fetched = async (url) => (await fetch(url)).text();

  test('shows its settings, and describes the bundle as a dataset', async () => {
    await page.goto(host.url);
    expect(await page.textContent('.brand')).toContain('Halcyon at Nivalis');
    expect(await page.$eval('.brand img', (image) => image.naturalWidth)).toBeGreaterThan(0);
    expect(await page.textContent('footer')).toMatch(/invented.*Archive Office.*archive@example/s);
    expect(await page.textContent('#introduction')).toContain('A year at an icy moon');
    expect(await page.locator('#publications li').count()).toBeGreaterThan(1);
    expect(await page.$eval('blockquote', (q) => getComputedStyle(q).borderLeft)).toBe(
      '4px solid rgb(31, 99, 144)',
    );
    const url = host.url + productOf(site, 'halcyon::2.0').page;
    expect(JSON.parse(await page.textContent('[type="application/ld+json"]'))).toMatchObject({
      '@type': 'Dataset',
      url,
      version: '2.0',
      sameAs: 'https://doi.org/10.5555/halcyon.v2',
      publisher: { name: 'Halcyon Archive Office' },
    });
    expect(await page.getAttribute('[rel=canonical]', 'href')).toBe(url);
    expect(await page.getAttribute('[property="og:url"]', 'content')).toBe(url);
    expect(await page.getAttribute('[name=citation_doi]', 'content')).toBe('10.5555/halcyon.v2');
    await page.getByRole('link', { name: 'Always the latest version' }).click();
    await page.waitForURL(/\/latest\//);
    await page.getByRole('link', { name: 'About this sample' }).click();
    await page.getByRole('heading', { name: 'What to try' }).waitFor();
    expect(errors).toEqual([]);
  });

  test('lists every product in its sitemap, and nothing that is missing', async () => {
    const urls = (await fetched(`${host.url}sitemap.xml`)).match(/(?<=<loc>)[^<]+/g);
    expect(urls).toEqual(
      expect.arrayContaining(productsOf(site).map(({ page }) => host.url + page)),
    );
    for (const url of urls) expect((await fetch(url)).status).toBe(200);
  });

  test('has downloads that agree with the archive', async () => {
    await page.goto(host.url + `${productOf(site, 'data_raw::2.0').page}#downloads`);
    const download = async (name) =>
      fetched(await page.getByRole('link', { name }).evaluate(({ href }) => href));
    const table = async (name) => parseCsv(await download(name), { columns: true, bom: true });
    const index = await table('Product index');
    expect(index).toHaveLength(10);
    expect(index.find(({ identifier }) => identifier.includes('fcam_raw_012'))).toMatchObject({
      class: 'Product_Observational',
      targets: 'Nivalis',
      instruments: 'Frost Camera',
      'halcyon:orbit_number': '12',
    });
    const manifest = await table('File manifest');
    const urls = (await download('URL list')).trim().split('\n');
    expect(urls).toEqual(manifest.map(({ path }) => `${host.url}archive/${path}`));
    for (const [i, { path, size }] of manifest.entries()) {
      const bytes = Buffer.from(await (await fetch(urls[i])).arrayBuffer());
      expect(bytes.length).toBe(Number(size));
      expect(bytes.equals(readFileSync(join(SAMPLE, path)))).toBe(true);
    }
  });

  test('has a 404 page that works at any depth', async () => {
    await page.goto(`${host.url}no/such/page.html`);
    await page.getByRole('link', { name: 'start from its overview' }).click();
    await page.waitForURL(`${host.url}index.html`);
  });

  test('stays within its budgets of script and CSS', () => {
    const size = (name) => gzipSync(readText(site, 'assets', name)).length;
    expect(pageOf(site, 'fcam_raw_012').match(/assets\/\w+\.(js|css)/g)).toEqual([
      'assets/site.css',
      'assets/site.js',
    ]);
    expect(size('site.js')).toBeLessThan(30_000);
    expect(size('site.css')).toBeLessThan(20_000);
  });

  test(
    'passes axe with no sideways scroll, light at 1280 px and dark at 360 px',
    { timeout: 400_000 },
    async () => {
      const products = [
        'data_raw::1.0',
        'browse::2.0',
        'fcam_cal_012',
        'irs_raw_013',
        'calibration_report',
        'mission.halcyon',
      ];
      const subject = filesOf(site).find((path) => path.includes('/target-'));
      const fixed = [
        'index.html',
        'search.html?q=ice',
        'subjects.html',
        'pages/about.html',
        'go.html?id=x',
        '404.html',
      ];
      const { pages } = crawl(other.site);
      const [list, folder] = ['/members/', 'folders/'].map((part) =>
        pages.find((path) => path.includes(part)),
      );
      const urls = [
        ...[...fixed, subject, ...products.map((id) => productOf(site, id).page)].map(
          (path) => host.url + path,
        ),
        ...['index.html', 'health.html', list, folder, productOf(other.site, ':guide').page].map(
          (path) => other.url + path,
        ),
      ];
      const faults = [];
      for (const url of urls) {
        await page.goto(url);
        await page.locator(SETTLED).first().waitFor({ state: 'attached' });
        await page.$$eval('details', (all) => all.forEach((details) => (details.open = true)));
        await page.waitForFunction(() => !document.querySelector('[data-expandable] > p'));
        const found = await faultsInBothLooks(page, { runOnly: WCAG });
        faults.push(...found.map((fault) => `${url}, ${fault}`));
      }
      expect(faults).toEqual([]);
    },
  );
});

describe('data files', () => {
  const archive = () =>
    scratch(tree({ 'data/a.xml': label({ body: fileArea('a 1.tab') }), 'data/a 1.tab': '1' }));

  test('a --copy-data site is whole after it is moved and the archive deleted', async () => {
    const moved = await movedSampleSite();
    expect(crawl(moved)).toMatchObject({ broken: [], unreached: [], leaving: [] });
    expect(filesOf(join(moved, 'archive'))).toEqual(filesOf(SAMPLE));
  });

  test('--data-url points at the public archive', () => {
    const html = pageOf(
      buildByCommand(archive(), '--data-url', 'https://example.org/moth'),
      PRODUCT,
    );
    expect(html).toContain('href="https://example.org/moth/data/a%201.tab"');
  });

  test('--base-url alone lists files without links, and says why', () => {
    const out = join(scratch(), 'site');
    const { stdout } = cli('build', archive(), '--out', out, '--base-url', 'https://example.org');
    expect(stdout).toMatch(/without links.*--data-url or --copy-data/);
    expect(pageOf(out, PRODUCT)).toContain('a 1.tab');
    expect(crawl(out).leaving).toEqual([]);
  });
});

describe('settings', () => {
  const withSettings = (settings, files = {}) =>
    join(scratch({ 'settings.json': JSON.stringify(settings), ...files }), 'settings.json');

  test.each([
    [{ titel: 'x' }, /"titel" is not a setting\. Did you mean "title"\?/],
    [{ links: [{ text: 'x', url: 'javascript:x()' }] }, /links\[0\]\.url must be an http/],
    [{ accent: 'blue' }, /accent must be a colour/],
    [{ logo: 'none.png' }, /Cannot read .*none\.png: it does not exist/],
    [{ copyData: true, dataUrl: 'https://example.org' }, /either --copy-data or --data-url/],
  ])('%j is refused', (settings, message) => {
    const parent = scratch();
    const result = cli(
      'build',
      scratch(tree()),
      '--out',
      join(parent, 'site'),
      '--config',
      withSettings(settings),
    );
    expect(result).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
    expect(filesOf(parent)).toEqual([]);
  });

  test('exclude paths, link outside identifiers, and yield to flags', () => {
    const config = withSettings({
      exclude: ['drafts'],
      dataUrl: 'https://example.org/',
      outsideLinks: [{ prefix: 'urn:esa:', url: 'https://example.org/find?id={lid}' }],
    });
    const body = references(reference('urn:esa:psa:far::1.0'));
    const files = tree({ 'data/a.xml': label({ body }), 'drafts/b.xml': label({ vid: '2.0' }) });
    const out = buildByCommand(scratch(files), '--config', config, '--copy-data');
    expect(productOf(out, PRODUCT).vid).toBe('1.0');
    expect(pageOf(out, PRODUCT)).toContain('https://example.org/find?id=urn%3Aesa%3Apsa%3Afar"');
    expect(pageOf(out, PRODUCT)).toContain('href="../../archive/data/a.xml"');
  });

  test('Markdown links to products, pages and images, and keeps HTML as text', async () => {
    const config = withSettings(
      { pages: [{ file: 'one.md' }, { file: 'Two Words.md' }] },
      {
        'one.md': `# First\n[a](${PRODUCT}) [two](Two%20Words.md) ![dot](dot.svg) <script>x</script>`,
        'Two Words.md': 'Text',
        'dot.svg': '<svg xmlns="http://www.w3.org/2000/svg"/>',
      },
    );
    const out = await buildInto(scratch(tree()), { config });
    const html = readText(out, 'pages/one.html');
    expect(html).toContain('<h1>First</h1>');
    expect(html).toContain(`<a href="../${productOf(out, PRODUCT).page}">a</a>`);
    expect(html).toContain('<a href="../pages/two-words.html">two</a>');
    expect(html).toContain('&lt;script&gt;');
    expect(crawl(out).broken).toEqual([]);
  });

  test('have a JSON Schema that knows every key of the sample', () => {
    const { properties } = JSON.parse(readText(built.ROOT, 'dist/settings.schema.json'));
    const used = Object.keys(JSON.parse(readText(built.SAMPLE_SETTINGS)));
    expect(Object.keys(properties)).toEqual(expect.arrayContaining(used));
  });
});

test('sitemaps are split at 50,000 addresses', () => {
  const pages = Array.from({ length: 50_001 }, (_, i) => `${i}.html`);
  const files = [...sitemapFiles('https://example.org/', pages)];
  expect(files.map(([path, xml]) => [path, xml.split('<loc>').length - 1])).toEqual([
    ['sitemap-1.xml', 50_000],
    ['sitemap-2.xml', 1],
    ['sitemap.xml', 2],
  ]);
});
