import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { pagefindRuntimePlugin } from '../../scripts/compile/pagefind-runtime.ts';
import { KeySet } from '../../src/portal/search/indexing/key-set.ts';
import { readState } from '../../src/search/engine/state.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { readPage } from '../support/crawl.ts';
import { staticHost } from '../support/hosts.ts';
import { label } from '../support/labels.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { buildInto, cli, parseLines, productOf, readText, ROOT } from '../support/site.ts';
import { lidOf, portal, siteOf } from './holdings.ts';
import { FRAMES, GUIDE, NODE, RAW, STRAY } from './node.ts';

// One portal, built as for publishing, is searched here and compared with one site of it all.

const top = scratch({
  'settings.json': JSON.stringify({
    title: 'Invented node',
    accent: '#7a1fa2',
    publisher: 'Invented Publisher',
    pages: [{ file: 'about.md' }],
    introductions: { [lidOf('wasp')]: 'wasp.md' },
    exclude: ['wasp/drafts'],
  }),
  'about.md': `# About the node\n\nSee [the guide](${GUIDE}).`,
  'wasp.md': 'Words about wasps.',
});
const SHARED_LABEL = label({ lid: lidOf('guides', 'data', 'notes'), title: 'Common remarks' });
const holdings = writeTree(join(top, 'holdings'), {
  ...NODE,
  'wasp/drafts/bad.xml': '<',
  'wasp/notes.xml': SHARED_LABEL,
  'guides/notes.xml': SHARED_LABEL,
});
const out = join(top, 'portal');
const [guides, moth, wasp] = ['guides', 'moth', 'wasp'].map(siteOf);
const DATA_URL = 'https://data.example.org/pds4/';
let host, whole, modules;

beforeAll(async () => {
  host = await staticHost(out);
  const flags = ['--config', join(top, 'settings.json'), '--pack', '--no-previews'];
  const result = portal(holdings, out, ...flags, '--base-url', host.url, '--data-url', DATA_URL);
  expect(result).toMatchObject({ status: 0, stderr: expect.not.stringContaining('not shown') });
  whole = await buildInto(holdings, { previews: false });
  const outfile = join(top, 'modules.mjs');
  const names = [
    'portal/search/portal-searcher',
    'portal/search/routing-index',
    'search/terminal/open',
  ];
  const contents = names.map((name) => `export * from './src/${name}.ts';`).join('\n');
  const plugins = [pagefindRuntimePlugin()];
  await build({
    stdin: { contents, resolveDir: ROOT },
    bundle: true,
    platform: 'node',
    format: 'esm',
    outfile,
    plugins,
  });
  modules = await import(pathToFileURL(outfile).href);
});

async function answerOf(searcher, address) {
  const results = await searcher.search(readState(new URLSearchParams(address)));
  const counts = Object.entries(results.facets).map(([facet, values]) => [
    facet,
    values.map(({ value, count }) => `${value.toLowerCase()} ${count}`).sort(),
  ]);
  const ids = (await searcher.rows(results.products)).map(({ lid, vid }) => `${lid}::${vid}`);
  return { ids, counts: Object.fromEntries(counts), ...results };
}

/** A search of the portal from cold, with the sites whose own index it loaded. */
async function ask(address) {
  const loaded = new Set();
  const index = await modules.RoutingIndex.open((base) => {
    if (base) loaded.add(base.slice(0, -1));
    return modules.diskLoader(join(out, base));
  });
  const answer = await answerOf(new modules.PortalSearcher(index), address);
  return { ...answer, loaded: [...loaded].sort() };
}

const askWhole = async (address) => answerOf(await modules.openSearcher(whole), address);

describe('the search', () => {
  test.each([
    ['q=mars', 41],
    ['q=lantern&versions=all', 42],
    ['q=lantern frame 7', 1],
    ['q=spectrum OR zodiacal OR camera', 3],
    ['q=sting -mars', 1],
    ['q="of Mars"&from=2031-03-10&to=2031-03-10', 3],
    ['q=frame_00', 9],
    ['q=frame_012.xml', 1],
    [`q=${GUIDE}::1.0`, 1],
    [`q=${lidOf('wasp')}`, 5],
    ['q=cruise', 2],
    ['q=phase=cruise', 2],
    ['q=orbit_number=38..90', 3],
    ['q=exposure>3850', 3],
    ['q=exposure<0.15s', 2],
    ['q=mars -orbit_number=*', 1],
    ['target=Mars', 41],
    ['target=Dust', 1],
    ['target=Mars&instrument=Sting', 1],
    ['target=Venus', 0],
    [`in=${lidOf('moth', 'data')}&q=frame`, FRAMES],
    ['q=xylophone', 0],
  ])('for %s finds what one site of the whole node does', async (address, total) => {
    const [ours, theirs] = [await ask(address), await askWhole(address)];
    expect(ours.ids.toSorted()).toEqual(theirs.ids.toSorted());
    expect(ours.ids).toHaveLength(total);
    expect(ours.isPartial).toBe(false);
    for (const facet of ['class', 'investigation', 'instrument', 'target'])
      expect(ours.counts[facet]).toEqual(theirs.counts[facet]);
  });

  test.each([
    'q=mars&sort=time',
    'q=mars&sort=title',
    'q=exposure=*&sort=-exposure',
    'q=camera',
    'q=lantern',
  ])('for %s orders the hits as one site does', async (address) =>
    expect((await ask(address)).ids).toEqual((await askWhole(address)).ids),
  );

  test.each([
    ['q=zodiacal', [wasp]],
    ['q=frame_012.xml', [moth]],
    [`q=${RAW}`, [moth]],
    ['q=orbit_number=7', [moth]],
    ['from=2032', [wasp]],
    ['instrument=Lantern', [moth]],
  ])('for %s loads only the index of %j', async (address, loaded) => {
    expect((await ask(address)).loaded).toEqual(loaded);
  });

  test('corrects and drops words for the whole portal, and only where no bundle has them', async () => {
    const corrected = await ask('q=lantren');
    expect(corrected.reading).toEqual({ corrected: 'lantern', dropped: [] });
    expect(corrected.ids).toEqual((await ask('q=lantern')).ids);
    expect(await ask('q=sting zodiacal xylophone')).toMatchObject({
      reading: { dropped: ['xylophone'] },
      ids: [`${lidOf('wasp', 'data', 'second')}::1.0`],
    });
    expect(await ask('q=sting mars')).toMatchObject({
      ids: { length: 1 },
      reading: { dropped: [] },
    });
    expect((await ask('q=lantren&match=exact')).ids).toEqual([]);
  });

  test('lists a label that two bundles carry once', async () => {
    expect(await ask('q=remarks')).toMatchObject({
      ids: [`${lidOf('guides', 'data', 'notes')}::1.0`],
      loaded: [guides, wasp],
    });
  });

  test('explains a malformed condition, and a filter that is in the way', async () => {
    await expect(ask('q=orbit_number>soon')).rejects.toThrow(/Write orbit_number=1/);
    const { suggestions } = await ask('q=zodiacal&from=2040');
    expect(suggestions.map(({ text }) => text)).toEqual(['Drop the time range']);
  });

  test('works from the command line, with pages from the top of the portal', () => {
    const [hit] = parseLines(cli('search', out, 'zodiacal', '--json', '--columns', 'phase').stdout);
    const { page } = productOf(join(out, wasp), ':second');
    expect(hit).toMatchObject({ page: `${wasp}/${page}`, values: { phase: ['CRUISE'] } });
    const attributes = parseLines(cli('attributes', out, '--json').stdout);
    expect(attributes.find(({ name }) => name === 'exposure')).toMatchObject({ count: FRAMES + 2 });
  });
});

test('keys that are cut short stand for every key that they were cut from', () => {
  const names = Array.from({ length: 5000 }, (_, at) => `nframe_${at * 37}.img`);
  const keys = new KeySet(50);
  for (const name of names) keys.add(name);
  const starts = keys.sorted().map((key) => key.replace('\0', ''));
  expect(starts.length).toBeLessThanOrEqual(50);
  expect(starts.every((start) => start.startsWith('nframe_'))).toBe(true);
  expect(names.filter((name) => !starts.some((start) => name.startsWith(start)))).toEqual([]);
});

test('the publishing settings reach the portal and every site', () => {
  const pageIn = (site, id) => readPage(join(out, site), productOf(join(out, site), id).page);
  const frame = pageIn(moth, RAW);
  expect(frame).toContain(`href="${DATA_URL}missions/moth/data/frame_001.xml"`);
  expect(frame).toContain(`href="../${wasp}/view.html?p=products/`);
  for (const text of ['Invented Publisher', 'Invented node', '../pages/about.html'])
    expect(frame).toContain(text);
  expect(readText(out, wasp, 'index.html')).toContain('Words about wasps.');
  expect(readText(out, wasp, 'index.html')).toContain(`rel="canonical" href="${host.url}${wasp}/`);
  expect(readText(out, wasp, 'data/findings.jsonl')).not.toContain('drafts');
  expect(readText(out, 'pages/about.html')).toContain(`../go.html?id=${encodeURIComponent(GUIDE)}`);
  expect(readText(out, 'sitemap.xml')).toContain(`<loc>${host.url}${moth}/sitemap.xml</loc>`);
  expect(readText(out, '404.html')).toContain('/nodes/small-bodies/search.html');
  expect(readText(out, 'assets/site.css')).toContain(readText(out, moth, 'assets/site.css'));
});

describe('in a browser', () => {
  let browser;
  beforeAll(async () => {
    browser = await launchBrowser();
  });
  afterAll(() => browser.close());

  test.each(['file', 'sub-path'])('from a %s, one can filter, search and go', async (kind) => {
    const root = kind === 'file' ? `${pathToFileURL(out)}/` : host.url;
    const { page, errors } = await openPage(browser);
    const arrivesAt = (title) => page.getByRole('heading', { level: 1, name: title }).waitFor();
    await page.goto(`${root}index.html`);
    await page.getByLabel('Filter the bundles').fill('sting');
    expect(await page.locator('table.bundles tbody tr:visible').count()).toBe(1);
    await page.locator('#targets dt a', { hasText: /^mars$/i }).click();
    await page.waitForSelector('#results[data-total="41"]');

    await page.goto(`${root}search.html?q=zodiacal`);
    await page.locator('#results[data-total="1"] li a').first().click();
    await arrivesAt('Sting spectrum of a zodiacal glow');

    // A site's own go.html passes on what the site lacks.
    await page.goto(`${root}${guides}/go.html?id=${STRAY.toUpperCase()}`);
    await arrivesAt('A late delivery');
    await page.goto(`${root}go.html?id=${GUIDE}::7.0`);
    await page.getByRole('link', { name: 'Version 2.0' }).click();
    await arrivesAt('Guide to the lantern camera');
    expect(errors).toEqual([]);
  });
});
