import { beforeAll, describe, expect, test } from 'vitest';
import { searching } from './indexed.ts';
import { BUNDLE, missionSite, observation, OBSERVATIONS } from './mission.ts';

let site;
beforeAll(async () => (site = await searching(await missionSite())));

const total = async (query, parameters) => (await site.search(query, parameters, 0)).total;
const OBSERVED = 'class=Product_Observational';

describe('facets', () => {
  test('MARS, mars and Mars are one target', async () => {
    const { facets } = await site.search('');
    expect(facets.target.map(({ label }) => label)).toEqual(['Mars', 'Deimos', 'Phobos']);
    expect(await total('', 'target=MARS')).toBe(facets.target[0].count);
  });

  test('count the hits of the query', async () => {
    const { facets } = await site.search('thruster');
    expect(facets.instrument).toMatchObject([{ value: 'RADAR', count: 1 }]);
  });

  test('take a collection by LID, LIDVID or title', async () => {
    const lid = `${BUNDLE}:data_calibrated`;
    for (const collection of [lid, `${lid}::1.0`, 'calibrated limb data']) {
      expect(await total('', { collection })).toBe(OBSERVATIONS / 4);
    }
  });

  test('keep an unknown value in view, so that it can be dropped', async () => {
    const found = await site.search('', 'target=Vulcan');
    expect(found.total).toBe(0);
    expect(found.facets.target).toContainEqual({
      value: 'Vulcan',
      label: 'Vulcan',
      count: 0,
      chosen: true,
    });
  });
});

describe('time', () => {
  test.each([
    ['2023-02-01', '2023-02-01'],
    ['2023-032', '2023-032'],
    ['2023/2/1', '20230201'],
    ['2023-02-01T01:00', '2023-032T21Z'],
  ])('%s to %s finds what overlaps it', async (from, to) => {
    expect(await site.ids('', { from, to, sort: 'time' })).toEqual(
      [29, 30, 31].map((i) => `${observation(i).id}::1.0`),
    );
  });

  test('a partial date covers its whole period', async () => {
    expect(await total('', 'to=2023')).toBe(365);
    expect(await total('', 'to=2023-01')).toBe(31);
  });

  test.each([
    ['from=yesterday', '“yesterday” is not a date.'],
    ['to=2023-02-30', '“2023-02-30” is not a date.'],
    ['from=2024&to=2023', 'The range ends (2023) before it starts (2024).'],
  ])('%s is refused', async (parameters, message) => {
    await expect(site.search('', parameters)).rejects.toThrow(message);
  });
});

describe('sorting', () => {
  const titles = async (parameters) =>
    (await site.search('', parameters, 1000)).hits.map(({ title }) => title);
  const inOrder = Array.from({ length: OBSERVATIONS }, (_, i) => observation(i).title);

  test('by title reads numbers as numbers', async () => {
    expect(await titles(`${OBSERVED}&sort=title`)).toEqual(inOrder);
  });

  test('by time puts products without one last, in both directions', async () => {
    expect((await titles('sort=time')).slice(0, OBSERVATIONS)).toEqual(inOrder);
    expect((await titles('sort=newest')).slice(0, OBSERVATIONS)).toEqual(inOrder.toReversed());
  });
});

describe('within a bundle or collection', () => {
  test('only its members are found, secondary ones included', async () => {
    expect(await site.ids('albedo', { in: `${BUNDLE}:data_raw::1.0` })).toEqual(['notes::1.0']);
    expect(await total('', { in: BUNDLE, of: 'members' })).toBe(3);
    expect(await total('', { in: BUNDLE, of: 'products' })).toBe(OBSERVATIONS + 4);
  });

  test('an unknown one is refused', async () => {
    await expect(site.search('', 'in=urn:x:y:z')).rejects.toThrow(
      'no bundle or collection urn:x:y:z',
    );
  });
});

test.each([
  ['thruster', 'target=Phobos&instrument=RADAR', ['Drop the target filter.']],
  ['thruster', 'from=2024', ['Drop the time range.']],
  ['baffle', `in=${BUNDLE}:data_calibrated`, ['Search the whole archive.']],
  ['thruster', 'target=Phobos&instrument=UVIS', ['Drop all filters.']],
])('no hit for %s with %s says which filter to drop', async (query, parameters, notices) => {
  expect(await site.search(query, parameters)).toMatchObject({ total: 0, notices });
});
