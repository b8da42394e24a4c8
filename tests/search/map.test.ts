import { beforeAll, expect, test } from 'vitest';
import { extentAround } from '../../src/search/browser/map/extent.ts';
import {
  bounds,
  intercepts,
  observed,
  quantity,
  skyCorners,
  tag,
  target,
} from '../attributes/labels.ts';
import { scratch } from '../support/scratch.ts';
import { indexed } from './indexed.ts';

const degrees = (name, value) => quantity(`m:${name}`, value, 'deg');
const ON_MARS = {
  east: bounds(10, 10, 20, 20),
  west: bounds(20, 10, 10, 20, 'Positive West'),
  seam: bounds(355, -5, 5, 5),
  signed: bounds(-100, 30, -90, 40),
  // The corners are listed row by row, and make a diamond.
  diamond: intercepts([
    ['Upper Left Corner', 100, 10],
    ['Upper Right Corner', 110, 0],
    ['Center', 100, 0],
    ['Lower Left Corner', 90, 0],
    ['Lower Right Corner', 100, -10],
  ]),
  centre: intercepts([
    ['Upper Left Corner', -1e32, -1e32],
    ['Center', 200, -45],
  ]),
  cap: intercepts(
    [0, 90, 180, 270].map((longitude) => ['', longitude, 80]),
    'Footprint_Vertices',
  ),
  own: tag('m:Frame', degrees('center_latitude', -60), degrees('center_longitude', 300)),
};

let site;
beforeAll(async () => {
  const labels = Object.entries(ON_MARS).map(([id, content]) => [
    `${id}.xml`,
    observed(id, content, { before: target('Mars') }),
  ]);
  const stars = skyCorners([
    [1, 10],
    [1.5, 10],
    [1, 15],
    [1.5, 15],
  ]);
  site = await indexed(
    scratch({
      ...Object.fromEntries(labels),
      'vesta.xml': observed('vesta', bounds(10, 10, 20, 20), { before: target('(4) Vesta') }),
      'moon.xml': observed(
        'moon',
        bounds(30, 50, 40, 60).replace(
          '<cart:longitude',
          `${tag('cart:spheroid_name', 'TITAN')}$&`,
        ),
        { before: target('Saturn') + target('Titan') },
      ),
      'stars.xml': observed('stars', stars, { before: target('Mars') }),
    }),
  );
});

test.each([
  ['bbox=16,12,17,13', 'east stars vesta'],
  ['bbox=16,12,17,13&body=mars', 'east'],
  ['bbox=16,12,17,13&body=Vesta', 'vesta'],
  ['bbox=22,14,23,16&body=Sky', 'stars'],
  ['bbox=31,51,32,52&body=Titan', 'moon'],
  ['bbox=345,12,346,13', 'west'],
  ['bbox=-15,12,-14,13', 'west'],
  ['bbox=2,0,3,1', 'seam'],
  ['bbox=350,-1,356,1', 'seam'],
  ['bbox=340,8,12,11&body=Mars', 'east west'],
  ['bbox=170,20,-95,35', 'signed'],
  ['bbox=99,-1,101,1', 'diamond'],
  ['bbox=90,8,92,10', ''],
  ['bbox=199,-46,201,-44', 'centre'],
  ['bbox=45,88,46,89', 'cap'],
  ['bbox=-61,-61,-59,-59', 'own'],
  ['bbox=-180,-90,180,-40', 'centre own'],
  ['bbox=0,-90,360,-40', 'centre own'],
])('%s finds "%s"', async (parameters, expected) => {
  const ids = await site.ids('', parameters, 100);
  expect(ids.sort().join(' ').replaceAll('::1.0', '')).toBe(expected);
});

test.each(['1,2,3', '0,10,5,-10', '0,0,5,95', 'a,b,c,d', '0,,5,5'])(
  'bbox=%s is refused',
  async (bbox) => {
    await expect(site.search('', { bbox })).rejects.toThrow('Write west,south,east,north');
  },
);

test('a box that has hits on several bodies says so', async () => {
  const { notices } = await site.search('', 'bbox=16,12,17,13');
  expect(notices.join()).toContain('several bodies: (4) Vesta, Mars, Sky');
});

test('a map shows footprints on both sides of the seam in one piece', () => {
  const boxes = [350, 5].map((west) => ({ west, east: west + 5, south: 0, north: 5 }));
  const { west, east } = extentAround(boxes);
  expect([west, east]).toEqual([347, 373]);
});
