import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import {
  citationFile,
  embedSource,
  ALL_FORMATS,
  readEmbedded,
} from '../../../src/exports/citations/embedded.ts';
import { CITATION_FORMATS } from '../../../src/exports/citations/index.ts';
import { cite, person, team } from './cited-label.ts';

const write = (extension, citation, url?) =>
  CITATION_FORMATS.find((format) => format.extension === extension).write(citation, url);

const CITATION = cite(`<publication_year>2031</publication_year><doi>10.5555/frost_2%a</doi>
  <keyword>ice</keyword><description>Two lines.
ER  - 
TY  - BOOK</description>
  <Funding_Acknowledgement><funding_source>Polar Fund</funding_source><funding_award>7</funding_award></Funding_Acknowledgement>
  <List_Author>
    ${person('Zoë Å.', 'Muñoz-Šťastná', '<person_orcid>https://orcid.org/0</person_orcid>')}
    ${person('Ann', 'Rime and Hoar')}
    ${team('Ice and Dust R&amp;D Team_1 {north')}
  </List_Author>
  <List_Contributor>${team('Vault', '<contributor_type>Hosting Institution</contributor_type>')}</List_Contributor>`);

describe.each(['.bib', '.ris', '.csl.json'])('%s, read by citation-js', (extension) => {
  const readBack = (citation) => {
    const items = new Cite(write(extension, citation, 'https://example.org/a_b%20c')).data;
    expect(items).toHaveLength(1);
    return items[0];
  };

  it('has the same authors, year and DOI', () => {
    const item = readBack(CITATION);
    expect(item.author.map(({ given, family, literal }) => [given, family ?? literal])).toEqual([
      ['Zoë Å.', 'Muñoz-Šťastná'],
      ['Ann', 'Rime and Hoar'],
      [undefined, 'Ice and Dust R&D Team_1 {north'],
    ]);
    expect(Number(item.issued['date-parts'][0][0])).toBe(2031);
    expect(item.DOI).toBe('10.5555/frost_2%a');
    expect(item.URL).toBe('https://example.org/a_b%20c');
  });

  it.each([
    'Étude of CO2 & H2O at 50% in band_3 {raw}',
    'Cost $5 #1 ~ 10^3 in C:\\data\\new',
    'Open { and never closed',
    'Closed } then { opened, ending in \\',
    'Two\nlines\r\nER  - ',
    `A--B "quoted" ''twice'' at <5 km @ noon`,
  ])('has the same title: %j', (title) => {
    expect(readBack({ ...CITATION, title }).title).toBe(title.replace(/\s+/g, ' ').trim());
  });

  it('has no author, year or DOI that the label lacks', () => {
    const item = readBack(cite('<doi>pending</doi>'));
    expect([item.author, item.issued, item.DOI]).toEqual([undefined, undefined, undefined]);
  });
});

describe('names', () => {
  const citation = cite(
    `<author_list>Marl, T., Jr.; Frost University, Northport; et al.</author_list>`,
  );

  it.each(['.ris', '.csl.json'])(
    'keep their suffix, and an organisation whole, in %s',
    (extension) => {
      const [marl, university, ...others] = new Cite(write(extension, citation)).data[0].author;
      expect(marl).toEqual({ family: 'Marl', given: 'T.', suffix: 'Jr.' });
      expect(university.given).toBeUndefined();
      expect(university.literal ?? university.family).toMatch(/^Frost University.* Northport$/);
      expect(others).toEqual([]);
    },
  );

  it('end in "and others" in BibTeX', () => {
    expect(write('.bib', citation)).toContain(
      'author = {Marl, Jr., T. and {Frost University, Northport} and others}',
    );
  });
});

it('makes the same files from what a page carries', () => {
  const references = {
    internal: [{ ref: 'urn:a', type: 'b', comment: '</script>' }],
    internalSources: [{ ref: 'urn:c', type: 'd', title: 'E' }],
    external: [{ text: 'A paper.' }],
    externalSources: [],
  };
  for (const citation of [CITATION, cite('', { lid: 'urn:other:place:frost' })]) {
    const source = { citation, references, url: 'https://example.org/', partOf: '10.5555/above' };
    const carried = readEmbedded(embedSource(source).markup);
    for (const { extension } of ALL_FORMATS) {
      expect(citationFile(carried, extension)).toBe(citationFile(source, extension));
    }
  }
});

it('writes a DataCite record', () => {
  const record = JSON.parse(write('.datacite.json', CITATION));
  expect(record).toMatchObject({
    doi: '10.5555/frost_2%a',
    types: { resourceTypeGeneral: 'Collection' },
    publicationYear: '2031',
    contributors: [{ name: 'Vault', contributorType: 'HostingInstitution' }],
    fundingReferences: [{ funderName: 'Polar Fund', awardNumber: '7' }],
  });
  expect(record.creators.map(({ nameType }) => nameType)).toEqual([
    'Personal',
    'Personal',
    'Organizational',
  ]);
  expect(record.creators[0].nameIdentifiers[0].nameIdentifier).toBe('https://orcid.org/0');
});

it('gives DataCite the editors as creators, where there are no authors', () => {
  const edited = cite(`<List_Editor>${person('Ada', 'Flint')}</List_Editor>`);
  expect(JSON.parse(write('.datacite.json', edited)).creators).toMatchObject([
    { name: 'Flint, Ada' },
  ]);
});

it('bundles for the browser with no dependency', () => {
  const { metafile } = buildSync({
    entryPoints: ['src/exports/citations/index.ts', 'src/exports/jats/write.ts'],
    bundle: true,
    platform: 'browser',
    outdir: 'unused',
    write: false,
    metafile: true,
  });
  expect(Object.keys(metafile.inputs).filter((path) => !path.startsWith('src/'))).toEqual([]);
});
