import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import { indexDocuments } from '../../src/search/documents/index-documents.ts';
import { searchTasks } from '../../src/search/indexing/tasks.ts';
import { DRAWN_PAGE, LOCKED, pdfFile, textPage } from '../decoders/pdf-file.ts';
import { launchBrowser } from '../support/browser.ts';
import { read } from '../support/read.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, cli } from '../support/site.ts';
import { searchModule } from './indexed.ts';
import { label } from './mission.ts';
import { total } from './page.ts';

const lines = (...texts) =>
  `BT /F1 9 Tf 20 350 Td 12 TL ${texts.map((text) => `(${text}) Tj T*`).join(' ')} ET`;

const PDFS = {
  'report #1': pdfFile([
    lines('Regolith heat, and more regolith heat.'),
    DRAWN_PAGE,
    lines('The <b>baffle</b> stops stray light near the thermo-', 'couple on orbit 0052.'),
    lines('Light that is stray. The regolith is deep.'),
  ]),
  regolith: pdfFile([textPage('A short note.')]),
  damaged: Buffer.from('%PDF-1.4 and no more'),
  locked: pdfFile([textPage('Secret')], LOCKED),
  scanned: pdfFile([DRAWN_PAGE]),
};

function pdfArchive(names = Object.keys(PDFS)) {
  const files = names.flatMap((name) => {
    const id = name.replace(/\W.*/, '');
    const body = `<Document><Document_Edition><Document_File><file_name>${name}.pdf</file_name></Document_File></Document_Edition></Document>`;
    const title = `The ${id} paper`;
    return [
      [
        `${id}.xml`,
        label('Product_Document', `urn:nasa:pds:kestrel:document:${id}`, { title }, body),
      ],
      [`${name}.pdf`, PDFS[name]],
    ];
  });
  return scratch(Object.fromEntries(files));
}

describe('a built site', () => {
  const site = join(scratch(), 'site');
  let archive, search, browser;
  beforeAll(async () => {
    archive = pdfArchive();
    await buildInto(archive, { out: site, previews: false });
    const open = await (await searchModule()).openSite(site);
    search = async (query) => (await open(query, { limit: 10 })).hits;
  });
  afterAll(() => browser?.close());

  test.each([
    ['baffles', 3],
    ['thermocouple', 3],
    ['thermocuple', 3],
    ['thermoc', 3],
    ['"stray light"', 3],
    ['"is stray"', 4],
    ['deep regolith', 4],
    ['orbit 52', 3],
    ['report baffle', 3],
  ])('finds %s on page %i', async (query, page) => {
    expect((await search(query)).map(({ shown }) => shown.pdf?.page)).toEqual([page]);
  });

  test('finds no phrase whose words stand apart, and leaves out a negated word', async () => {
    expect(await search('"light stray"')).toEqual([]);
    expect((await search('regolith -baffle')).map(({ title }) => title)).toEqual([
      'The regolith paper',
    ]);
  });

  test('ranks the product that is named before the document that has the word', async () => {
    const titles = (await search('regolith')).map(({ title }) => title);
    expect(titles).toEqual(['The regolith paper', 'The report paper']);
  });

  test('reports each PDF that gave no text', () => {
    const findings = readFileSync(join(site, 'data/findings.jsonl'), 'utf8').trim().split('\n');
    const failed = findings
      .map((line) => JSON.parse(line))
      .filter(({ code }) => code === 'pdf-text-failed');
    expect(failed.map(({ file }) => file)).toEqual(['damaged.xml', 'locked.xml', 'scanned.xml']);
    expect(failed[1].message).toMatch(/^locked\.pdf is encrypted/);
  });

  test('tells a script the page, and what was corrected or dropped', () => {
    const hit = JSON.parse(cli('search', site, 'thermocuple', 'xyzzy', '--json').stdout);
    expect(hit).toMatchObject({
      match: 'partial',
      corrected: 'thermocouple xyzzy',
      dropped: ['xyzzy'],
    });
    expect(hit.pdf).toMatch(/report%20%231\.pdf#page=3$/);
  });

  test('shows the passage, its link and the way back from a disk', async () => {
    browser = await launchBrowser();
    const page = await browser.newPage();
    await page.goto(`${pathToFileURL(join(site, 'search.html'))}?q=thermocuple`);
    expect(await total(page)).toBe(1);
    expect(await page.getAttribute('#results', 'data-match')).toBe('corrected');
    expect(await page.textContent('.hit-pdf')).toContain('The <b>baffle</b> stops');
    expect(await page.textContent('.hit-pdf mark')).toBe('thermocouple');
    const link = new URL(
      await page
        .locator('#results li a')
        .nth(1)
        .evaluate((a) => a.href),
    );
    expect([fileURLToPath(link), link.hash]).toEqual([join(archive, 'report #1.pdf'), '#page=3']);

    await page.getByRole('link', { name: 'Search for exactly “thermocuple”' }).click();
    await page.waitForSelector('#results[data-total="0"][data-match="exact"]', {
      state: 'attached',
    });
  });
});

describe('the stage', () => {
  vi.stubGlobal('BUILD_ID', 'test');

  /** Runs it on this thread. `kept` plays the cache of jobs, and `fails` a failing disk. */
  async function run(archive, cacheDirectory, { kept = new Map(), fails = false } = {}) {
    const { catalogue, files } = await read(archive);
    const workers = {
      run: (name, input) =>
        searchTasks[name](fails ? { ...input, path: `${input.path}.gone` } : input),
      each: (items, work) => Promise.all([...items].map(work)),
    };
    const reuse = async (id, input, make) => {
      if (!kept.has(id + input)) kept.set(id + input, await make(() => {}));
      return kept.get(id + input);
    };
    const { segments, findings } = await indexDocuments(catalogue, {
      workers,
      files,
      output: { reuse },
      cacheDirectory,
    });
    return { pages: segments[0].pageSteps.length, codes: findings.map(([, [{ code }]]) => code) };
  }

  test('keeps a text until its PDF changes', async () => {
    const [archive, cache] = [pdfArchive(['regolith']), scratch()];
    expect(await run(archive, cache)).toEqual({ pages: 1, codes: [] });
    expect(await run(archive, cache, { fails: true })).toEqual({ pages: 1, codes: [] });
    const [before] = readdirSync(cache);
    writeFileSync(join(archive, 'regolith.pdf'), PDFS['report #1']);
    expect((await run(archive, cache)).pages).toBe(4);
    expect(existsSync(join(cache, before))).toBe(false);
  });

  test('keeps nothing of a failed read', async () => {
    const [archive, cache, kept] = [pdfArchive(['regolith']), scratch(), new Map()];
    expect(await run(archive, cache, { kept, fails: true })).toEqual({
      pages: 0,
      codes: ['file-unreadable'],
    });
    expect(await run(archive, cache, { kept })).toEqual({ pages: 1, codes: [] });
  });
});
