import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { download, stemOf } from '../../../src/addresses/pages.ts';
import { citationFile, readEmbedded } from '../../../src/exports/citations/embedded.ts';
import { partOf } from '../../support/html.ts';
import * as labels from '../../support/labels.ts';
import { scratch } from '../../support/scratch.ts';
import { buildInto, pageOf, productOf, readText } from '../../support/site.ts';

const { BUNDLE, COLLECTION, bundle, collection, entry, label, reference, references, tag } = labels;

const citation = (authors, more = '') =>
  tag(
    'Citation_Information',
    authors && tag('author_list', authors),
    tag('publication_year', 2024),
    more,
    tag('description', 'Moths.'),
  );

/** A document's label, with its one file. */
function document(name, { text = 'Text.', details = '', ...parts }) {
  const edition = tag(
    'Document_Edition',
    tag('Document_File', tag('file_name', `${name}_file.xml`)),
  );
  return {
    [`data/${name}_file.xml`]: text,
    [`data/${name}.xml`]: label({
      root: 'Product_Document',
      lid: `${COLLECTION}:${name}`,
      title: name,
      identification: citation(''),
      body: `${parts.references ?? ''}${tag('Document', details, edition)}`,
    }),
  };
}

const ARTICLE = `<ref-list><label>A</label><title>On CO<sub>2</sub></title><p>Years 1-3.</p>
  <ref><label>1</label><mixed-citation><italic>Once</italic>, <bold><italic>twice</italic></bold>.</mixed-citation></ref>
  <ref><mixed-citation>&lt;script> <ext-link href="javascript:go()">here</ext-link>
    <ext-link href="https://example.org/a">there</ext-link></mixed-citation></ref>
  <ref-list><ref-list><title>Deep</title></ref-list></ref-list></ref-list>`;

let site;
beforeAll(async () => {
  const members = ['a', 'credited', 'registered', 'reprint', 'article'];
  const rows = members.map((name) => `P,${COLLECTION}:${name}::1.0`);
  const product = (name, identification) => ({
    [`data/${name}.xml`]: label({ lid: `${COLLECTION}:${name}`, identification }),
  });
  const archive = labels.tree({
    'bundle.xml': bundle({
      title: 'Moth bundle',
      identification: citation('Quill, A. and Marsh, C.', tag('doi', '10.5555/moth')),
      entries: [entry(COLLECTION)],
    }),
    ...collection('data/collection', rows, {
      title: 'Moth data',
      identification: citation('Fenn, E.'),
    }),
    ...product('credited', citation('Tarn, O.', tag('doi', 'pending'))),
    ...product('registered', citation('Tarn, O.', tag('doi', '10.5555/own'))),
    ...document('reprint', {
      details:
        '<doi>10.5555/journal</doi><author_list>Flint, A.</author_list><publication_date>1998</publication_date>',
      references: references(
        reference('urn:esa:psa:shingle:document:guide'),
        reference('urn:x:y:z'),
      ),
    }),
    ...document('article', { text: ARTICLE }),
  });
  site = await buildInto(scratch(archive), { previews: false, baseUrl: 'https://example.org/' });
});

const box = (ending) => partOf(pageOf(site, ending), 'cite');
const file = (ending, extension) =>
  readText(join(site, download(stemOf(productOf(site, ending)), extension)));

describe('the nearest DOI', () => {
  test.each([':data', ':a', ':credited', ':reprint'])(
    'is offered on %s, with its owner',
    (ending) => {
      expect(box(ending)).toMatch(
        /that of its bundle, Moth bundle:.*https:\/\/doi\.org\/10\.5555\/moth/,
      );
    },
  );

  test("stands beside the nearest authors' citation", () => {
    expect(box(':a')).toMatch(/Cite its collection, Moth data, .*Fenn, E\. \(2024\)\. Moth data/);
    expect(box(':credited')).toContain('Tarn, O. (2024). A product');
  });

  test('gives way to a DOI of the product itself', () => {
    expect(box(':registered')).toContain('https://doi.org/10.5555/own');
    expect(box(':registered')).not.toContain('10.5555/moth');
  });

  test("is in the files, but never as the product's own", () => {
    const carried = /<script type="application\/json">(\[\{"lid.*?)<\/script>/.exec(
      pageOf(site, ':credited'),
    );
    const made = citationFile(readEmbedded(carried[1]), '.datacite.json');
    for (const record of [made, file(':data', '.datacite.json')].map((text) => JSON.parse(text))) {
      expect(record.doi).toBeUndefined();
      expect(record.relatedIdentifiers).toEqual([
        {
          relatedIdentifier: '10.5555/moth',
          relatedIdentifierType: 'DOI',
          relationType: 'IsPartOf',
        },
      ]);
    }
    expect(file(':data', '.bib')).toContain('addendum = {Part of https://doi.org/10.5555/moth}');
  });
});

test('a reprint is cited by its LIDVID, with the original beside it', () => {
  expect(box(':reprint')).toContain(
    `Flint, A. (2024). reprint (Version 1.0). NASA Planetary Data System. ${COLLECTION}:reprint::1.0`,
  );
  expect(box(':reprint')).toContain('Flint, A. (1998). reprint. https://doi.org/10.5555/journal');
  const record = JSON.parse(file(':reprint', '.datacite.json'));
  expect(record.relatedIdentifiers[0]).toMatchObject({ relatedIdentifier: '10.5555/journal' });
  expect(JSON.stringify({ ...record, relatedIdentifiers: [] })).not.toContain('journal');
  for (const extension of ['.bib', '.ris', '.csl.json']) {
    expect(file(':reprint', extension)).not.toContain('journal');
  }
  expect(pageOf(site, ':reprint')).not.toContain('citation_doi');
});

test('every data citation in JATS has a title or a source', () => {
  const cited = file(':reprint', '.jats.xml').match(
    /publication-type="data">[^]*?<\/element-citation>/g,
  );
  expect(cited.map((xml) => /<(?:data-title|source)>([^<]+)/.exec(xml)[1])).toEqual([
    'ESA Planetary Science Archive',
    'urn:x:y:z',
  ]);
});

test("a bundle's files have each of its authors", () => {
  expect(file(BUNDLE, '.ris')).toContain('AU  - Quill, A.\r\nAU  - Marsh, C.\r\n');
});

describe('a bibliography', () => {
  test('shows labels, styles and nested headings', () => {
    const html = pageOf(site, ':article');
    expect(html).toContain('<h3>A On CO<sub>2</sub></h3><p>Years 1-3.</p>');
    expect(html).toMatch(/<span class="ref-label">1<\/span> <i>Once<\/i>, <(b|i)><(b|i)>twice/);
    expect(html).toContain('<h4>Deep</h4>');
  });

  test('keeps text as text, and links only harmless addresses', () => {
    expect(pageOf(site, ':article')).toContain(
      '<li>&lt;script&gt; here <a href="https://example.org/a">there</a></li>',
    );
  });
});
