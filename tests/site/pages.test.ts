import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { beforeAll, describe, expect, test } from 'vitest';
import { describeClass } from '../../src/vocabulary/product-classes.ts';
import * as made from '../support/labels.ts';
import { crowd, GUIDE, largeCrowd } from '../support/archives.ts';
import { crawl } from '../support/crawl.ts';
import { partOf } from '../support/html.ts';
import { scratch } from '../support/scratch.ts';
import { buildByCommand, buildInto, pageOf, productOf, readText, SAMPLE } from '../support/site.ts';
import { sampleSite } from '../support/shared-sites.ts';
import { plannedSite } from '../views/planned-site.ts';
import { CLASS_LABELS } from '../vocabulary/class-labels.ts';
import { compareWithLabels } from './whole-label.ts';

const { BUNDLE, COLLECTION, PRODUCT, label, reference, references, tag, tree } = made;
const build = (files) => buildInto(scratch(files));

describe('the sample', () => {
  let site;
  beforeAll(async () => void (site = await sampleSite()));

  test('has no broken link, and every product can be reached', () => {
    const { broken, unreached, leaving } = crawl(site);
    expect({ broken, unreached }).toEqual({ broken: [], unreached: [] });
    expect(leaving).toContain(join(SAMPLE, 'data_raw/fcam_raw_012.img'));
  });

  test('shows every value and attribute of every label', () => {
    const { checked, missing } = compareWithLabels(SAMPLE, site);
    expect(checked).toBeGreaterThan(2000);
    expect(missing).toEqual([]);
  });

  test('has the latest bundle as its home page, with the readme', () => {
    const home = readText(site, 'index.html');
    expect(home).toContain('<code>urn:nasa:pds:halcyon::2.0</code>');
    expect(partOf(home, 'readme')).toContain(
      readText(SAMPLE, 'readme.txt').split('\r\n')[0].trim(),
    );
    expect(partOf(home, 'documents')).toContain('Halcyon archive user guide');
    expect(partOf(home, 'graph')).toMatch(/\d+ references to/);
  });

  test('keeps the addresses that people cite', () => {
    expect(productOf(site, 'halcyon::2.0').page).toBe('products/kf/halcyon-v2-0-64c3m78d.html');
    expect(readText(site, 'latest/halcyon-ej66dd.html')).toContain('halcyon::2.0');
  });

  test('follows lineage through several steps both ways', () => {
    const lineage = (ending) => /Lineage, from.*?<\/svg>/s.exec(pageOf(site, ending))[0];
    for (const step of ['fcam_cal_012::2.0', 'albedo_map', 'colour_globe'])
      expect(lineage('fcam_raw_012')).toContain(step);
    expect(lineage('colour_globe')).toContain('fcam_raw_012');
  });

  test('marks a superseded version, and shows what changed', () => {
    expect(pageOf(site, 'fcam_cal_012::1.0')).toContain('This version is superseded');
    const latest = pageOf(site, 'fcam_cal_012::2.0');
    expect(latest).not.toContain('This version is superseded');
    expect(partOf(latest, 'history')).toMatch(/file_name.*fcam_cal_012_v2\.img/);
    expect(partOf(pageOf(site, 'data_calibrated::2.0'), 'history')).toMatch(
      /Added: \d.*Updated: 1/,
    );
  });

  test("offers a collection's citation, and says so", () => {
    expect(partOf(pageOf(site, 'fcam_cal_012'), 'cite')).toMatch(
      /no citation of its own.*Halcyon Science Team \(2032\)\. Halcyon calibrated data/,
    );
  });

  test('has citation files on bundle, collection and document pages', () => {
    for (const ending of ['halcyon::2.0', 'data_raw::2.0', 'calibration_report']) {
      for (const extension of ['.bib', '.ris', '.csl.json', '.datacite.json', '.jats.xml'])
        expect(pageOf(site, ending)).toContain(`${extension}" download`);
    }
  });

  test("shows a JATS document's bibliography, with DOIs and LIDs linked", () => {
    const list = /<section id="bibliography">.*<section id="graph">/s.exec(
      pageOf(site, 'calibration_report'),
    )[0];
    expect(list).toContain('href="https://doi.org/10.5555/');
    expect(list).toContain('href="../../products/');
  });

  test("explains mission terms from the archive's own schema", () => {
    expect(pageOf(site, 'fcam_raw_012')).toMatch(/halcyon:orbit_number: 12<small>\w/);
  });
});

describe('every product class', () => {
  let site;
  const future = label({ root: 'Product_Hologram', body: tag('Hologram', tag('depth', 'nine')) });
  beforeAll(async () => {
    const files = CLASS_LABELS.map(({ className, xml }) => [`${className}.xml`, xml]);
    site = await build({ ...Object.fromEntries(files), 'future.xml': future });
  });

  test('is covered', () => expect(CLASS_LABELS).toHaveLength(36));

  test.each(CLASS_LABELS)(
    '$className has a page that sums it up',
    ({ className, xml, expected }) => {
      const html = pageOf(site, /<logical_identifier>(.*?)</.exec(xml)[1]);
      const summary = partOf(html, 'main').replace(partOf(html, 'label'), '');
      for (const text of [describeClass(className).name, ...expected])
        expect(summary).toContain(text);
    },
  );

  test('includes one that is not known yet', () => {
    expect(partOf(pageOf(site, PRODUCT), 'details')).toMatch(/Depth\s*nine/);
  });
});

describe('a product page', () => {
  const ofProduct = async (parts) =>
    (await plannedSite(tree({ 'data/a.xml': label(parts) }))).htmlOf(PRODUCT);

  test('shows all four kinds of reference, and never a dead link', async () => {
    const html = await ofProduct({
      body: references(
        reference('urn:nasa:pds:elsewhere:document:manual'),
        reference(`${COLLECTION}:gone`, 'data_to_associate'),
        reference(`${COLLECTION}::9.0`, 'data_to_collection'),
        tag('External_Reference', tag('doi', '10.5555/paper'), tag('reference_text', 'A paper')),
        tag(
          'Source_Product_Internal',
          tag('lidvid_reference', 'urn:esa:psa:far:raw:r1::1.0'),
          tag('reference_type', 'data_to_raw_source_product'),
          tag('comment', 'Only its first half'),
        ),
        tag(
          'Source_Product_External',
          tag('external_source_product_identifier', 'TAPE-7'),
          tag('reference_type', 'data_to_telemetry_source_product'),
          tag('curating_facility', 'A cellar'),
        ),
      ),
    });
    const text = partOf(html, 'references');
    expect(text).toMatch(/document:manual outside/);
    expect(text).toMatch(/data:gone absent/);
    expect(text).toMatch(/::9\.0 absent Versions present: 1\.0/);
    expect(text).toMatch(/Made from raw product data_to_raw_source_product.*Only its first half/);
    expect(text).toMatch(/TAPE-7 outside Kept by A cellar/);
    expect(html).toContain('href="https://doi.org/10.5555/paper"');
    expect(html).toMatch(/href="https:\/\/pds\.nasa\.gov\/[^"]*elsewhere/);
    expect(html).not.toMatch(/href="[^"]*(gone|far%3A)/);
  });

  test('presents people, aliases and a history in date order', async () => {
    const change = (date, vid) =>
      tag('Modification_Detail', tag('modification_date', date), tag('version_id', vid));
    const person = tag(
      'Person',
      tag('given_name', 'Given'),
      tag('family_name', 'Family'),
      tag('person_orcid', 'https://orcid.org/0000-0000-0000-0000'),
      tag('Affiliation', tag('organization_name', 'An invented institute')),
    );
    const html = await ofProduct({
      identification:
        tag('Alias_List', tag('Alias', tag('alternate_id', 'OLD-NAME'))) +
        tag('Citation_Information', tag('List_Author', person), tag('keyword', 'dust')) +
        tag('Modification_History', change('2021-03-01', '1.0'), change('2020-01-09', '0.9')),
    });
    expect(partOf(html, 'identification')).toMatch(
      /Given Family An invented institute.*dust.*OLD-NAME/,
    );
    expect(html).toContain('href="https://orcid.org/0000-0000-0000-0000"');
    expect(partOf(html, 'history')).toMatch(/2020-01-09.*2021-03-01/);
    expect(partOf(html, 'cite')).not.toMatch(/\(\d{4}\)/);
  });

  test('keeps a table that is typed into a description, and lets prose flow', async () => {
    const text = '\n  Some prose that an editor\n  has wrapped.\n\n  Band   Centre\n  red    650\n';
    const html = await ofProduct({
      identification: tag('Citation_Information', tag('description', text)),
    });
    expect(html).toContain('<p>Some prose that an editor\nhas wrapped.</p>');
    expect(html).toContain('<pre tabindex="0">\nBand   Centre\nred    650</pre>');
  });

  test('takes definitions from --dictionary', () => {
    const schema = `<xs:schema xmlns:xs="http://www.w3.org/2001/XMLSchema" targetNamespace="http://pds.nasa.gov/pds4/wing/v1">
      <xs:simpleType name="span"><xs:annotation><xs:documentation>From tip to tip.</xs:documentation></xs:annotation></xs:simpleType>
      </xs:schema>`;
    const body =
      '<Observation_Area><w:span xmlns:w="http://pds.nasa.gov/pds4/wing/v1">4</w:span></Observation_Area>';
    const site = buildByCommand(
      scratch(tree({ 'data/a.xml': label({ body }) })),
      '--dictionary',
      scratch({ 'wing.xsd': schema }),
    );
    expect(pageOf(site, PRODUCT)).toContain('From tip to tip.');
  });

  test('names both files that claim its LIDVID', async () => {
    const html = await (await plannedSite(tree({ 'data/b.xml': label() }))).htmlOf(PRODUCT);
    expect(partOf(html, 'main')).toContain(
      'shows data/a.xml. Its LIDVID is also claimed by data/b.xml',
    );
  });
});

describe('any shape of archive', () => {
  const other = { 'other.xml': made.bundle({ lid: 'urn:jaxa:darts:wasp', entries: [] }) };
  const stray = {
    'x.xml': label({ lid: `${COLLECTION}:x` }),
    'y.xml': label({ lid: 'urn:a:b:c:d:e' }),
  };
  const odd = 'a b#1%20é?.tab';

  test.each([
    ['a lone product', { 'a.xml': label() }],
    ['a collection alone', tree({ 'bundle.xml': undefined })],
    ['several bundles', tree(other)],
    ['unclaimed labels', tree(stray)],
    ['an absent member', tree({ 'data/a.xml': undefined })],
    ['a missing inventory', tree({ 'data/collection.csv': undefined })],
    [
      'odd file names',
      tree({ 'data/a.xml': label({ body: made.fileArea(odd) }), [`data/${odd}`]: '1' }),
    ],
    [
      'a collection in itself',
      tree(made.collection('data/collection', [`S,${COLLECTION}`, `S,${BUNDLE}`])),
    ],
  ])('%s gives a site with no broken link', async (_, files) => {
    expect(crawl(await build(files))).toMatchObject({ broken: [], unreached: [] });
  });

  test('several directories make one site', async () => {
    const site = await buildInto([scratch(tree()), scratch(other)], { copyData: true });
    expect(crawl(site)).toMatchObject({ broken: [], unreached: [], leaving: [] });
    expect(partOf(readText(site, 'index.html'), 'bundles')).toMatch(/wasp.*moth/);
  });

  test('a subject has a page although its context product is absent', async () => {
    const target = (name) =>
      tag('Observation_Area', tag('Target_Identification', tag('name', name)));
    const site = await build({
      'a.xml': label({ title: 'First', body: target('Mars') }),
      'b.xml': label({ lid: `${COLLECTION}:b`, title: 'Second', body: target('MARS') }),
    });
    const pages = crawl(site).pages.filter((page) => page.startsWith('subjects/'));
    expect(pages).toHaveLength(1);
    expect(partOf(readText(site, pages[0]), 'products')).toMatch(/First.*Second/);
  });

  test('a large fan is counted and paged, and its page stays small', async () => {
    const site = await buildInto(largeCrowd());
    const html = pageOf(site, GUIDE);
    expect(partOf(html, 'references')).toContain('List all 1,001');
    expect(gzipSync(html).length).toBeLessThan(5000);
    const { broken, unreached, pages } = crawl(site);
    expect({ broken, unreached }).toEqual({ broken: [], unreached: [] });
    expect(pages.filter((page) => /^lists\/.*guide/.test(page))).toHaveLength(3);
  });

  test('the health page groups findings, and each shows on its product', async () => {
    const site = await build(crowd(30, 'x'.repeat(256)));
    const health = readText(site, 'health.html');
    expect(health.match(/<details class="group"/g)).toHaveLength(1);
    expect(partOf(health, 'title-too-long')).toContain('Titles over 255 bytes: 30');
    expect(partOf(pageOf(site, ':p7'), 'findings')).toContain('data/p7.xml:6');
  });
});
