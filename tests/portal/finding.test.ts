import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openRoots } from '../../src/archive/roots.ts';
import { siteNameOf } from '../../src/portal/holdings/site-names.ts';
import { sitesOf } from '../../src/portal/holdings/sites.ts';
import { Walk } from '../../src/portal/holdings/walk.ts';
import { bundle, label } from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { bundleFiles, lidOf, siteOf } from './holdings.ts';

/** Each site as its directories, those left out of it, and its count of labels. */
async function find(directories, options = {}) {
  const warnings = [];
  const walk = new Walk(openRoots([directories].flat()), {
    followSymlinks: false,
    isExcluded: () => false,
    skip: [],
    damaged: new Map(),
    warn: (message) => warnings.push(message),
    ...options,
  });
  await walk.run();
  const ways = (places) => places.map(({ way }) => way);
  const sites = sitesOf(walk.territories).map(({ name, places, nested, labels }) => [
    name,
    [ways(places), ways(nested), labels],
  ]);
  return { sites: Object.fromEntries(sites), warnings };
}

const one = (name, directory) => bundleFiles(name, { a: {} }, { directory });

test('versions stay together, wherever they lie, and a nested bundle has its own site', async () => {
  const { sites } = await find(
    scratch({
      ...one('moth', 'missions/moth_v1'),
      ...one('moth', 'missions/moth_v2'),
      ...one('moth', 'missions/moth_v2/superseded'),
      ...one('wasp', 'missions/moth_v1/extras/wasp'),
    }),
  );
  expect(sites).toEqual({
    [siteOf('moth')]: [
      ['missions/moth_v1/', 'missions/moth_v2/'],
      ['missions/moth_v1/extras/wasp/'],
      9,
    ],
    [siteOf('wasp')]: [['missions/moth_v1/extras/wasp/'], [], 3],
  });
});

test('a bundle is known by its root element, under any name, prefix or opening comment', async () => {
  const prefixed = bundle({ lid: lidOf('wasp') })
    .replace(/<(\/?)(?=[A-Za-z])/g, '<$1pds:')
    .replace('xmlns=', 'xmlns:pds=');
  const commented = bundle().replace('?>', `?><!-- <Product_Browse> ${'.'.repeat(20_000)} -->`);
  const { sites } = await find(
    scratch({ 'a/top.lblx': prefixed, 'b/TOP.XML': commented, 'b/c/bundle.xml': label() }),
  );
  expect(Object.keys(sites)).toEqual([siteOf('moth'), siteOf('wasp')]);
});

test('labels in no bundle make one site, even broken ones, but other XML makes none', async () => {
  const files = { ...one('moth', 'moth'), 'notes/index.xml': '<html/>' };
  expect(Object.keys((await find(scratch(files))).sites)).toEqual([siteOf('moth')]);
  const holdings = [scratch({ ...files, 'new/a.xml': label() }), scratch({ 'b.xml': '' })];
  expect((await find(holdings)).sites['other-products']).toEqual([['', ''], ['moth/'], 2]);
});

test('bundles that share a directory share a site with all their versions', async () => {
  const { sites } = await find(
    scratch({
      ...one('moth', 'a'),
      ...one('wasp', 'c'),
      'b/1.xml': bundle(),
      'b/2.xml': bundle({ lid: lidOf('wasp') }),
    }),
  );
  expect(sites).toEqual({ [siteOf('moth')]: [['a/', 'b/', 'c/'], [], 8] });
});

test('a link to a bundle outside the holdings is followed only on request', async () => {
  const holdings = scratch(one('moth', 'moth'));
  symlinkSync(join(scratch(one('wasp', 'wasp')), 'wasp'), join(holdings, 'linked'));
  symlinkSync(holdings, join(holdings, 'moth/circle'));
  const refused = await find(holdings);
  expect(Object.keys(refused.sites)).toEqual([siteOf('moth')]);
  expect(refused.warnings).toEqual([expect.stringMatching(/linked leads out.*--follow-symlinks/)]);
  const { sites } = await find(holdings, { followSymlinks: true });
  expect(sites[siteOf('wasp')]).toEqual([['linked/'], [], 3]);
});

test('no two LIDs share a directory, and none leaves the portal', () => {
  const lids = [
    'a:b:c-d',
    'a:b-c:d',
    'a:b:c:d',
    'a:b:c.',
    'a:b:c',
    'a:b:../..',
    `a:b:${'x'.repeat(300)}`,
  ];
  const names = lids.map((lid) => siteNameOf(`urn:${lid}`));
  expect(new Set(names).size).toBe(lids.length);
  for (const name of names) expect(name).toMatch(/^urn-[\w-]{3,80}$/);
  expect(siteNameOf('URN:NASA:PDS:Moth_2.x')).toBe('urn-nasa-pds-moth_2.x');
});
