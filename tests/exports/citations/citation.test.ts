import { describe, expect, it } from 'vitest';
import { pdsCitation } from '../../../src/exports/citations/index.ts';
import { doiUrl, isValidDoi } from '../../../src/pds4/citation.ts';
import { cite, person, team } from './cited-label.ts';

const place = (n) => `<sequence_number>${n}</sequence_number>`;
const names = ({ authors }) => authors.map(({ name }) => name);

describe('reading a citation', () => {
  it('orders people and organisations together, across blocks', () => {
    const citation = cite(`<author_list>Old, A.</author_list>
      <List_Author>${team('Ice Team', place(3))}${person('B', 'Two', place(2))}</List_Author>
      <List_Author>${person('D', 'Last')}${person('A', 'One', place(1))}</List_Author>`);
    expect(names(citation)).toEqual(['A One', 'B Two', 'Ice Team', 'D Last']);
    expect(citation.authorText).toBe('');
  });

  it('keeps blocks apart when their numbers start again', () => {
    const block = (x) =>
      `<List_Author>${team(x + 2, place(2))}${team(x + 1, place(1))}</List_Author>`;
    expect(names(cite(block('a') + block('b')))).toEqual(['a1', 'a2', 'b1', 'b2']);
  });

  it('keeps ORCIDs, roles and affiliations', () => {
    const more = `<contributor_type>DataCurator</contributor_type><person_orcid>https://orcid.org/0</person_orcid>
      <Affiliation><organization_name>Lab</organization_name></Affiliation>`;
    expect(
      cite(`<List_Contributor>${person('A', 'One', more)}</List_Contributor>`).contributors,
    ).toStrictEqual([
      {
        name: 'A One',
        given: 'A',
        family: 'One',
        orcid: 'https://orcid.org/0',
        role: 'DataCurator',
        affiliations: [{ name: 'Lab' }],
      },
    ]);
  });

  it.each([
    ['Rime, A.; Hoar, B. C.; and Floe, D.;', ['Rime|A.', 'Hoar|B. C.', 'Floe|D.']],
    ['A. Rime, B.C. de Hoar and D. Floe', ['Rime|A.', 'de Hoar|B.C.', 'Floe|D.']],
    ['Van Rime, Ann B.', ['Van Rime|Ann B.']],
    ['Board, A.', ['Board|A.']],
    ['Ann Rime, Bo Hoar, Di Floe', ['Ann Rime', 'Bo Hoar', 'Di Floe']],
    ['Ann Rime, Bo Hoar', ['Ann Rime, Bo Hoar']],
    ['Rime, A., Hoar, B.', ['Rime|A.', 'Hoar|B.']],
    ['Rime, A., et al.', ['Rime|A.']],
    ['Ice and Dust Team, Polar Institute', ['Ice and Dust Team, Polar Institute']],
  ])('splits %j only where that is safe', (text, expected) => {
    const { authors, authorText } = cite(`<author_list>${text}</author_list>`);
    expect(authors.map((a) => (a.family ? `${a.family}|${a.given}` : a.name))).toEqual(expected);
    expect(authorText).toBe(text);
  });

  it("falls back on a document's own details", () => {
    const rest = `<Document><doi>doi:10.5555/guide</doi><author_list>Rime, A.</author_list>
      <publication_date>2031-04</publication_date></Document>`;
    expect(cite('', { rest })).toMatchObject({
      own: true,
      year: '2031',
      doi: '10.5555/guide',
      authorText: 'Rime, A.',
    });
  });

  it('invents nothing', () => {
    const citation = cite('', { lid: 'urn:other:place:frost' });
    expect(citation).toMatchObject({ own: false, year: '', authors: [], publisher: '' });
    expect(pdsCitation(citation).text).toBe('Frost maps (Version 2.0). urn:other:place:frost');
  });
});

describe("a document's DOI", () => {
  const document = (information, doi, date) =>
    cite(`<publication_year>2024</publication_year>${information}`, {
      rest: `<Document><doi>${doi}</doi><publication_date>${date}</publication_date></Document>`,
    });
  const OWN = '<doi>10.5555/own</doi>';

  it.each([
    ['of another year', '', '10.5555/paper', '1998-05', '', '10.5555/paper'],
    ["with a journal's prefix", '', '10.1016/j.x', '2024', '', '10.1016/j.x'],
    ['beside another DOI', OWN, '10.5555/paper', '2024', '10.5555/own', '10.5555/paper'],
    ['of another year, given twice', OWN, '10.5555/OWN', '1998', '10.5555/own', undefined],
    ['of the same year', '', '10.5555/guide', '2024-02', '10.5555/guide', undefined],
    ["with an archive's prefix", '', '10.17189/x', '2019', '10.17189/x', undefined],
  ])('%s', (_, information, doi, date, own, original) => {
    const citation = document(information, doi, date);
    expect([citation.doi, citation.original?.doi]).toEqual([own, original]);
  });
});

describe('the PDS form', () => {
  it('ends with the DOI as a link', () => {
    const citation = cite(`<publication_year>2031</publication_year><doi>10.5555/frost</doi>
      <List_Author>${person('Ann', 'Rime')}${team('Ice Team')}</List_Author>`);
    expect(pdsCitation(citation)).toEqual({
      text: 'Rime, Ann; Ice Team (2031). Frost maps (Version 2.0). NASA Planetary Data System. https://doi.org/10.5555/frost',
      doiUrl: 'https://doi.org/10.5555/frost',
    });
  });

  it('credits editors where there are no authors', () => {
    const citation = cite('<editor_list>Rime, A.; Hoar, B.</editor_list>', {
      lid: 'urn:esa:psa:frost',
    });
    expect(pdsCitation(citation).text).toBe(
      'Rime, A.; Hoar, B. (Eds.). Frost maps (Version 2.0). ESA Planetary Science Archive. urn:esa:psa:frost',
    );
  });
});

describe('DOIs', () => {
  it.each([
    [' DOI: 10.5555/a ', 'https://doi.org/10.5555/a'],
    ['http://dx.doi.org/10.5555/a%3Cb', 'https://doi.org/10.5555/a%3Cb'],
    ['10.5555/(a)1:2<b>#?%', 'https://doi.org/10.5555/(a)1:2%3Cb%3E%23%3F%25'],
    ['pending', undefined],
    ['https://example.org/10.5555/a', undefined],
  ])('links %j', (text, url) => expect(doiUrl(text)).toBe(url));

  it('accepts only the bare form as valid', () => {
    expect(['10.5555/a', 'doi:10.5555/a', '10.5555/a b'].map(isValidDoi)).toEqual([
      true,
      false,
      false,
    ]);
  });
});
