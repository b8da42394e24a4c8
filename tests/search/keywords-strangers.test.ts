import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { respellingKeys, routingKeys } from '../../src/search/keywords/routing.ts';
import { siteWords } from '../../src/search/keywords/site-words.ts';
import { Vocabulary } from '../../src/search/keywords/vocabulary.ts';
import { fromDataScript } from '../../src/search/store/data-script.ts';
import { searchFile } from '../../src/search/store/format.ts';
import { Store } from '../../src/search/store/store.ts';
import { indexed } from './indexed.ts';
import { contextArchive } from './keywords-archive.ts';

let site;
beforeAll(async () => (site = await indexed(contextArchive())));

const ids = async (query, parameters = '') =>
  (await site.ids(query, parameters, 50)).map((id) => id.split('::')[0]);
const first = async (query) => (await ids(query))[0];
const shown = async (query) => (await site.search(query)).hits[0].shown;

describe('a name', () => {
  test.each([
    ['thistle', 'asteroid.90001_thistle'],
    ['harrier', 'mission.harrier'],
    ['stonefield', 'observatory.stonefield'],
  ])('%s finds the thing before what mentions it', async (query, wanted) => {
    expect(await first(query)).toBe(wanted);
  });

  test.each([
    ['of its host', 'harrier 2 magnetometer', 'fgm.one'],
    ['of the host that its LID names', 'harrier 3 magnetometer', 'fgm.hr3'],
    ["of its mission's target", 'quillon magnetometer', 'fgm.one'],
    ["from its host's initials", 'spm subsystem', 'iss.x2'],
    ['that the archive defines', 'uv photometer', 'lamp.hr2'],
    ['that titles use for its type', 'starling camera', 'iss.x2'],
    ['that prose uses for its type', 'moon burdock', 'satellite.quillon.burdock'],
    ["that its host's own label gives", 'harrier dark frame', 'sol0009_at_11'],
  ])('%s finds a product', async (_, query, wanted) => {
    expect(await first(query)).toBe(wanted);
    expect((await site.search(query)).match).toBe('exact');
  });

  test('that is borrowed is named in the hit', async () => {
    expect((await shown('quillon fluxgate')).relatives).toEqual(['Quillon']);
  });

  test("of a mission's other host is not an instrument's", async () => {
    expect(await ids('harrier 3 fluxgate', 'match=exact')).toEqual([]);
  });

  test('of anything in the common dictionary is a keyword', async () => {
    expect(await ids('foxglove')).toHaveLength(4);
  });
});

describe('a sentence', () => {
  test.each([
    ['what is the magnetometer on harrier 3', 'fgm.hr3', 'exact'],
    ["starling's camera", 'iss.x2', 'exact'],
    ['show me data from the stonefield observatory', 'observatory.stonefield', 'partial'],
    ['the mission that went to quillon', 'mission.harrier', 'partial'],
  ])('%s', async (query, wanted, match) => {
    expect([await first(query), (await site.search(query)).match]).toEqual([wanted, match]);
  });

  test('says which words were dropped, and which each hit lacks', async () => {
    const { notices, hits } = await site.search('shiny fluxgate');
    expect(notices).toEqual(['Showing the best partial matches. Dropped: “shiny”.']);
    expect(hits.map((hit) => hit.shown.missing)).toEqual([['shiny']]);
  });

  test('drops nothing where a product has both of two words', async () => {
    expect(await site.search('lamp burdock')).toMatchObject({ total: 1, match: 'exact' });
  });

  test.each(['"shiny" fluxgate', 'shiny_thing fluxgate', 'shiny=3 fluxgate', 'shiny data'])(
    '%s has nothing to drop',
    async (query) => expect(await ids(query)).toEqual([]),
  );
});

describe('a spelling', () => {
  test.each([
    ['harier', 'harrier', 'mission.harrier'],
    ['thsitle', 'thistle', 'asteroid.90001_thistle'],
    ['stonefeild observatry', 'stonefield observatory', 'observatory.stonefield'],
    ['flucksgate', undefined, undefined],
    ['fluxgait', 'fluxgate', 'fgm.one'],
    ['planet surveyer', 'planet surveyor', 'spacecraft.x1'],
    ['stone field', 'stonefield', 'observatory.stonefield'],
    ['Flux-Gate', 'fluxgate', 'fgm.one'],
    ['polarmapper', 'polar mapper', 'spacecraft.x2'],
    ['polarmaper', 'polar mapper', 'spacecraft.x2'],
    ['harier3', 'harrier 3', 'spacecraft.hr3'],
    ['harrier3', 'harrier 3', 'spacecraft.hr3'],
    ['Harrier III', 'Harrier 3', 'spacecraft.hr3'],
    ['harrier three', 'harrier 3', 'spacecraft.hr3'],
    ['skiming orbit_number=7', 'skimming orbit_number=7', 'orbit_00052_at_07'],
    ['stonefeld OR xyzzy', 'stonefield OR xyzzy', 'observatory.stonefield'],
  ])('%s is read as %s', async (query, corrected, wanted) => {
    const { notices } = await site.search(query);
    expect(notices[0]).toBe(corrected && `Showing results for “${corrected}”.`);
    expect(await first(query)).toBe(wanted);
  });

  test('finds a name that holds its number', async () => {
    expect(await first('wayfarer 7')).toBe('spacecraft.x1');
  });

  test.each(['"harier"', 'harier_2.xml', 'urn:nasa:pds:harier', 'phase_name=CRUSE', 'harier=2'])(
    'is left alone in %s',
    async (query) => expect(await site.search(query)).toMatchObject({ total: 0, match: 'exact' }),
  );

  test('is left alone on request', async () => {
    expect(await site.search('harier', 'match=exact')).toMatchObject({ total: 0, match: 'exact' });
    expect((await site.search('harier')).match).toBe('corrected');
  });
});

test.each([
  ['orbit 52', 'orbit_00052_at_07'],
  ['orbit 007', 'orbit_00007_at_52'],
  ['"orbit 052"', 'orbit_00052_at_07'],
  ['ORBIT_52', 'orbit_00052_at_07'],
  ['sol 9', 'sol0009_at_11'],
  ['sol09', 'sol0009_at_11'],
  ['urn:nasa:pds:harrier:data:orbit_7_at_52::1.0', 'orbit_00007_at_52'],
])('the number in %s matches however it is padded', async (query, wanted) => {
  expect([await first(query), (await site.search(query)).match]).toEqual([wanted, 'exact']);
});

describe('operators', () => {
  test.each([
    ['stonefield OR fluxgate', ['fgm.one', 'observatory.stonefield']],
    ['thistle -plate', ['asteroid.90001_thistle']],
    ['thistle -"reference plate"', ['asteroid.90001_thistle']],
    ['"dark frame" OR orbit_number=7', ['orbit_00052_at_07', 'sol0009_at_11']],
    ['foxglove -phase_name=CRUISE -orbit_number>10', ['orbit_00052_at_07']],
    ['foxglove dark OR study', ['notes_12', 'sol0009_at_11']],
    ['sol0009_at_11 OR notes_12', ['notes_12', 'sol0009_at_11']],
  ])('%s', async (query, wanted) => expect((await ids(query)).sort()).toEqual(wanted));

  test('a word and its negation divide the archive', async () => {
    const total = async (query) => (await site.search(query)).total;
    expect((await total('harrier')) + (await total('-harrier'))).toBe(await total(''));
  });

  test('in a whole title are only words', async () => {
    expect(await first('Skimming OR not -a study')).toBe('notes_12');
  });

  test('stay in the queries that an empty result offers', async () => {
    expect((await site.search('thistle -thistle')).notices).toEqual([
      'Search without thistle.',
      'Search without -thistle.',
    ]);
  });
});

test("an attribute's text ranks below a title, and the hit names the attribute", async () => {
  const { hits } = await site.search('skimming');
  expect(hits.map((hit) => hit.shown.attribute)).toEqual([
    undefined,
    { name: 'phase_name', value: ['LOW ', 'SKIMMING', ''] },
    { name: 'phase_name', value: ['LOW ', 'SKIMMING', ''] },
  ]);
});

test("a site's words tell which queries it can answer", async () => {
  const store = await Store.open(async (name) =>
    fromDataScript(readFileSync(join(site.site, searchFile(name)), 'latin1')),
  );
  const words = [];
  for await (const batch of siteWords(store)) words.push(...batch);
  const has = ({ key, asPrefix }) =>
    words.some((word) => (asPrefix ? word.startsWith(key) : word === key));
  for (const query of ['the spm', 'working lamps', 'cruise', 'orbit 052', 'stonef']) {
    expect(routingKeys(query).every(has), query).toBe(true);
  }
  expect(routingKeys('harier').every(has)).toBe(false);
  const vocabulary = new Vocabulary(await store.table('vocabulary'));
  expect(respellingKeys('harier', vocabulary).some(has)).toBe(true);
});
