import { beforeAll, describe, expect, test } from 'vitest';
import { productsOf } from '../support/site.ts';
import { searching } from './indexed.ts';
import { BUNDLE, missionSite, observation, OBSERVATIONS } from './mission.ts';

let site;
beforeAll(async () => (site = await searching(await missionSite())));

const wanted = observation(364);
const versioned = observation(1);

describe('a pasted identifier puts its product first', () => {
  test.each([
    ['LID', wanted.lid],
    ['LIDVID', `${wanted.lid}::1.0`],
    ['upper case', `${wanted.lid.toUpperCase()}::1.0`],
    ['quotes and spaces', `  “${wanted.lid}” `],
    ['the end of a sentence', `(${wanted.lid}::1.0).`],
    ['a broken line', wanted.lid.replace('data_', 'data_\n ')],
    ['a LID without its agency', `${wanted.lid.slice('urn:nasa:pds:'.length)}::1.0`],
    ['product id', wanted.id],
    ['file name', wanted.fileName],
    ['quoted file name in another case', `'${wanted.fileName.toLowerCase()}'`],
    ['file name with a stray space', wanted.fileName.replace('_2', '_ 2')],
    ['label name', `${wanted.name}.xml`],
    ['path', `C:\\data\\${wanted.fileName}`],
    ['URL', `https://example.org/kestrel/${wanted.fileName}`],
    ['title', wanted.title],
  ])('%s', async (_, query) => {
    expect((await site.ids(query))[0]).toBe(`${wanted.id}::1.0`);
  });

  test.each([
    '10.5555/Kestrel.Guide',
    'doi:10.5555/kestrel.guide',
    'https://doi.org/10.5555/KESTREL.GUIDE',
    'kes-doc-0007',
  ])('%s', async (query) => expect((await site.ids(query))[0]).toBe('guide::1.0'));

  test('a file name with spaces', async () => {
    expect((await site.ids('Odd File #1.txt'))[0]).toBe('odd::1.0');
  });

  test("a bundle's LID comes before the LIDs that extend it", async () => {
    expect((await site.search(BUNDLE)).hits[0].lid).toBe(BUNDLE);
  });

  test('for every product', async () => {
    for (const { lid, vid } of productsOf(site.site)) {
      expect((await site.search(`${lid}::${vid}`, '', 1)).hits).toMatchObject([{ lid, vid }]);
    }
  });
});

describe('a part of a name', () => {
  const all = Array.from({ length: OBSERVATIONS }, (_, i) => observation(i));
  const idsWhere = (fits) =>
    all
      .filter(fits)
      .map(({ id }) => id)
      .sort();
  const found = async (query) =>
    (await site.ids(query, '', OBSERVATIONS)).map((id) => id.split('::')[0]).sort();

  test('its start lists exactly the products that begin with it', async () => {
    const expected = idsWhere(({ id }) => id.startsWith('kes_raw_uvis_202303'));
    expect(expected.length).toBeGreaterThan(3);
    expect(await found('KES_RAW_UVIS_202303')).toEqual(expected);
  });

  test('the start of a LID does too', async () => {
    const start = `${BUNDLE}:data_calibrated:kes_cal_radar_2024`;
    expect(await found(start)).toEqual(idsWhere(({ lid }) => lid.startsWith(start)));
  });

  test('a word from its middle finds it', async () => {
    expect(await found('20231231')).toEqual([wanted.id]);
    expect(await found('cal uvis')).toEqual(idsWhere(({ id }) => id.includes('_cal_uvis_')));
  });
});

describe('versions', () => {
  test('a bare LID gives the latest, by number and not by text', async () => {
    expect(await site.ids(versioned.lid)).toEqual([`${versioned.id}::1.10`]);
  });

  test('all come on request', async () => {
    const hits = await site.ids(versioned.lid, 'versions=all');
    expect(hits).toHaveLength(3);
    expect(hits[0]).toBe(`${versioned.id}::1.10`);
  });

  test.each([`${versioned.lid}::1.9`, `${versioned.name}_r1.TAB`])(
    'a superseded one is found by %s',
    async (query) => {
      expect((await site.search(query)).hits).toMatchObject([{ vid: '1.9', superseded: true }]);
    },
  );

  test('a keyword that only a superseded one has says so', async () => {
    expect(await site.search('provisional')).toMatchObject({
      total: 0,
      notices: ['Include superseded versions.'],
    });
    expect(await site.ids('provisional', 'versions=all')).toEqual([`${versioned.id}::1.0`]);
  });

  test('an absent version is named as such, and the latest is offered', async () => {
    const { notices, hits } = await site.search(`${versioned.lid}::7.0`);
    expect(notices[0]).toMatch(/That version is not in this archive/);
    expect(hits).toMatchObject([{ vid: '1.10' }]);
  });

  test('an unknown LID finds nothing, and says why', async () => {
    expect(await site.search('urn:nasa:pds:other:data:x')).toMatchObject({
      total: 0,
      notices: ['No product in this archive has that identifier.'],
    });
  });
});
