import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { searching } from './indexed.ts';
import { missionSite, observation, OBSERVATIONS } from './mission.ts';

let site;
beforeAll(async () => (site = await searching(await missionSite())));

const hit = (i) => `${observation(i).id}::1.0`;

describe('keywords cover', () => {
  test.each([
    ['titles', 'portrait', 'picture::1.0'],
    ['descriptions', 'read tables', 'guide::1.0'],
    ['author_list', 'Muñoz', 'guide::1.0'],
    ['editor_list', 'quillfeather', 'guide::1.0'],
    ['List_Author', 'Ada Okonkwo', 'notes::1.0'],
    ['List_Editor', 'lindqvist', 'notes::1.0'],
    ['comments', 'thruster', hit(7)],
    ['the readme', 'kourou', 'kestrel::1.0'],
    ['plain-text documents', 'baffle', 'notes::1.0'],
    ['HTML documents', 'correction', 'guide::1.0'],
    ['other forms of a word', 'thrusters fired', hit(7)],
    ['the start of a word', 'quillf', 'guide::1.0'],
    ['text with accents, typed without', 'angstrom cafe', 'guide::1.0'],
    ['text without accents, typed with', 'bàfflé', 'notes::1.0'],
    ['the numbers in a title that siblings share', 'orbit 417', hit(416)],
  ])('%s', async (_, query, wanted) => expect(await site.ids(query)).toEqual([wanted]));

  test.each([
    ['targets', 'phobos', Math.ceil((OBSERVATIONS - 2) / 7)],
    ['instruments', 'radar', (OBSERVATIONS * 2) / 3],
    ['investigations', 'orbiter', OBSERVATIONS],
    ['field names', 'SolarZenithAngle', OBSERVATIONS],
    ['the parts of field names', 'zenith', OBSERVATIONS],
    ['no scripts of a document', 'hiddenword', 0],
    ['no word that merely starts alike', 'portrayal', 0],
  ])('%s', async (_, query, total) => expect((await site.search(query)).total).toBe(total));
});

describe('ranking', () => {
  test('a title outweighs a description', async () => {
    expect(await site.ids('albedo')).toEqual(['notes::1.0', 'guide::1.0']);
  });

  test('a keyword outweighs the text of a document', async () => {
    expect(await site.ids('aeronomy')).toEqual(['guide::1.0', 'notes::1.0']);
  });

  test('for a general word, what describes the siblings comes before them', async () => {
    const { total, hits } = await site.search('limb');
    expect(total).toBe(OBSERVATIONS + 3);
    expect(
      hits
        .slice(0, 3)
        .map((found) => found.class)
        .sort(),
    ).toEqual(['Product_Bundle', 'Product_Collection', 'Product_Document']);
  });

  test('a number counts most beside the word that was typed before it', async () => {
    const hits = await site.ids('orbit 12');
    expect(hits.length).toBeGreaterThan(1);
    expect(hits[0]).toBe(hit(11));
  });

  test('an acronym outweighs the word that it seems the plural of', async () => {
    expect(await site.ids('cirs')).toEqual(['guide::1.0', 'notes::1.0']);
  });
});

describe('phrases', () => {
  test('need their words in order', async () => {
    expect(await site.ids('stray light')).toHaveLength(2);
    expect(await site.ids('"stray light"')).toEqual(['guide::1.0']);
    expect(await site.ids('“light stray”')).toEqual([]);
  });

  test('combine with words', async () => {
    expect(await site.ids('"dust opacity" thruster')).toEqual([hit(7)]);
  });

  test('may hold a number', async () => {
    expect(await site.ids('"scan of orbit 417"')).toEqual([hit(416)]);
    expect(await site.ids('"orbit 12"')).toEqual([hit(11)]);
  });
});

test('a target and a date find what covers that day', async () => {
  const covering = [362, 363, 364]
    .map(observation)
    .filter(({ targets }) => /mars/i.test(targets[0]));
  // Other products have 2023, 12 and 11 in their text, but not as one date.
  expect(await site.ids('2023-12-11')).toHaveLength(3);
  for (const date of ['2023-12-31', '2023-365']) {
    const hits = await site.ids(`mars ${date}`);
    expect(hits.sort()).toEqual(covering.map(({ id }) => `${id}::1.0`).sort());
  }
});

describe('a hit shows', () => {
  test('the part of a long text that matched, and where the product sits', async () => {
    const [{ excerpt, place }] = (await site.search('correction')).hits;
    expect(excerpt).toMatch(/^… .*The stray light café correction is small\.$/);
    expect(excerpt.length).toBeLessThan(240);
    expect(place).toEqual(['Kestrel archive', 'Documents']);
  });

  test('its own numbers in a text that siblings share', async () => {
    const [{ excerpt }] = (await site.search('opacity 417')).hits;
    expect(excerpt).toBe(
      `Dust opacity along the limb, starting at ${observation(416).start} exactly.`,
    );
  });
});

describe('an odd query', () => {
  test('of punctuation gets a message', async () => {
    expect((await site.search('*?! ""')).notices).toEqual([
      'The query has no letters or digits to search for.',
    ]);
  });

  test('that is very long is cut, with a message', async () => {
    const { total, notices } = await site.search('baffle '.repeat(20_000));
    expect([total, notices]).toEqual([1, ['The query is very long, so only its start was used.']]);
  });

  test('with one unknown word names that word', async () => {
    expect((await site.search('albedo xyzzy', 'match=exact')).notices).toEqual([
      'Search without xyzzy.',
    ]);
  });

  test('never fails', async () => {
    const pieces = [
      '"',
      'urn:',
      '::',
      'limb',
      '__proto__',
      '\\',
      '2023-',
      '\ud800',
      '火星',
      'ﬃ',
      '\u0301',
    ];
    const piece = fc.oneof(fc.constantFrom(...pieces), fc.string({ unit: 'binary' }));
    const isAnswered = async (parts) => Number.isInteger((await site.search(parts.join(''))).total);
    await fc.assert(fc.asyncProperty(fc.array(piece), isAnswered), { numRuns: 300, seed: 1 });
  });
});
