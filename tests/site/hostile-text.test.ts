import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse as parseCsv } from 'csv-parse/sync';
import { XMLValidator } from 'fast-xml-parser';
import { parse } from 'parse5';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { escapeText } from '../../src/markup/html.ts';
import * as made from '../support/labels.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { crawl } from '../support/crawl.ts';
import { attributeOf, elementsOf } from '../support/html.ts';
import { scratch } from '../support/scratch.ts';
import { buildInto, cli, filesOf, productOf, readText } from '../support/site.ts';

const { label, reference, references, tag } = made;
const TEXT = `=1+1"'></script></title><img src=x onerror=alert(1)><blink>\u009b31m`;
const X = escapeText(TEXT);
let archive, site, browser;

beforeAll(async () => {
  const person = tag('Person', tag('family_name', X), tag('person_orcid', 'javascript:alert(1)'));
  const identification = tag(
    'Citation_Information',
    tag('List_Author', person),
    ...['description', 'keyword', 'doi'].map((name) => tag(name, `${X} https://example.org/${X}`)),
  );
  const body =
    tag(
      'Observation_Area',
      tag('Target_Identification', tag('name', X), `<type a="${X}">${X}</type>`),
    ) +
    references(reference(X, X), reference('javascript:alert(1)'), reference(made.BUNDLE)) +
    made.fileArea(X);
  const files = made.tree({
    'bundle.xml': made.bundle({ title: X, identification }),
    'data/a.xml': label({ title: X, identification, body }),
    'data/b.xml': label({ lid: `../../../${X}`, vid: '../..', title: X }),
  });
  archive = scratch(files);
  site = await buildInto(archive, { baseUrl: 'https://example.org/', copyData: true });
  browser = await launchBrowser();
});
afterAll(() => browser?.close());

test('label text makes no element, handler or harmful link on any page', () => {
  const pages = filesOf(site).filter((path) => path.endsWith('.html'));
  expect(pages.length).toBeGreaterThan(8);
  for (const path of pages) {
    const html = readText(site, path);
    expect(html).toContain('http-equiv="Content-Security-Policy"');
    for (const element of elementsOf(parse(html))) {
      expect(element.tagName).not.toBe('blink');
      expect(element.attrs.filter(({ name }) => /^(on|style$)/.test(name))).toEqual([]);
      expect(attributeOf(element, 'href') ?? '').not.toMatch(/^(?!https?:|mailto:)\w+:/);
      if (element.tagName === 'script' && !attributeOf(element, 'src'))
        expect(element.childNodes[0].value).toContain('\\u003cblink');
    }
  }
});

test('an identifier that looks like a path gets a page inside the site', () => {
  expect(crawl(site)).toMatchObject({ broken: [], unreached: [], leaving: [] });
  expect(filesOf(join(site, '..')).filter((path) => !/^\.?site/.test(path))).toEqual([]);
});

test('exports stay well-formed, and hold no formula', () => {
  const xml = filesOf(site).filter((path) => /^(data|downloads)\/.*(graphml|xml)$/.test(path));
  expect(xml).toHaveLength(3);
  for (const path of xml) expect(XMLValidator.validate(readText(site, path))).toBe(true);
  const index = filesOf(site).find((path) => /moth.*index\.csv$/.test(path));
  const rows = parseCsv(readText(site, index), { columns: true, bom: true });
  expect(rows.at(-1)).toMatchObject({ title: `'${TEXT}`, targets: `'${TEXT}` });
});

test('the terminal gets no control character', () => {
  for (const { stdout } of [cli('check', archive, '--all'), cli('search', site, made.PRODUCT)]) {
    expect(stdout).toContain('31m');
    expect(stdout).not.toContain('\u009b');
  }
});

test('the browser shows it as text, and the policy stops inline script from file://', async () => {
  const { page, errors } = await openPage(browser);
  await page.goto(pathToFileURL(join(site, productOf(site, made.PRODUCT).page)).href + '#graph');
  expect(await page.textContent('h1')).toBe(TEXT);
  await page.locator('.expand').first().click();
  await page.locator('.expand[aria-expanded=true]').waitFor();
  expect(await page.locator('blink').count()).toBe(0);
  await page.goto(`${pathToFileURL(site)}/search.html?q=onerror`);
  expect(await page.textContent('#results[data-total] li a')).toBe(TEXT);
  expect(await page.locator('blink').count()).toBe(0);
  expect(errors).toEqual([]);
  const ran = await page.evaluate(() => {
    document.head.append(
      Object.assign(document.createElement('script'), { text: 'window.ran = 1' }),
    );
    return window.ran;
  });
  expect(ran).toBeUndefined();
});
