import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { launchBrowser, openPage } from '../support/browser.ts';
import { SHARED } from '../support/corpus.ts';
import { sampleSite } from '../support/shared-sites.ts';
import { buildInto, SAMPLE } from '../support/site.ts';
import { bruteForce, readLabels } from './brute-force.ts';
import { BUNDLE, missionArchive, missionSite } from './mission.ts';
import { facetCounts, total } from './page.ts';

let browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser?.close());

/** From the start of one moment to just before another. */
const between = (from, until) => [
  from ? Date.parse(from) : -Infinity,
  until ? Date.parse(until) - 1 : Infinity,
];

const ARCHIVES = [
  {
    name: 'an archive of siblings',
    path: missionArchive,
    built: missionSite,
    searches: [
      [''],
      ['versions=all'],
      ['target=MARS'],
      ['target=Phobos&target=deimos&instrument=UVIS'],
      [`collection=${BUNDLE}:data_raw&filetype=csv`],
      [`bundle=${BUNDLE}&class=Product_Document`],
      ['level=Calibrated&investigation=Kestrel+Orbiter'],
      ['from=2023-03&to=2023-100', between('2023-03-01', '2023-04-11')],
      ['to=2023&versions=all', between('', '2024-01-01')],
      ['from=2024-060T22:00&target=Mars', between('2024-02-29T22:00Z', '')],
    ],
  },
  {
    name: 'the sample',
    path: () => SAMPLE,
    built: sampleSite,
    searches: [[''], ['versions=all&level=Calibrated'], ['from=1900', between('1900-01-01', '')]],
  },
  {
    name: 'a public bundle in four versions',
    path: SHARED && (() => join(SHARED, 'corpus/bundles/em16_spice')),
    searches: [
      [''],
      ['versions=all'],
      ['filetype=bc&from=2019-200&to=2019-12', between('2019-07-19', '2020-01-01')],
      ['to=2016-03-13', between('', '2016-03-14')],
    ],
  },
];

for (const { name, path, built, searches } of ARCHIVES) {
  describe.skipIf(!path)(`from file://, counts equal a count over the labels of ${name}`, () => {
    let labels, address, page, errors;
    beforeAll(async () => {
      const archive = path();
      labels = readLabels(archive);
      const site = await (built?.() ?? buildInto(archive, { previews: false }));
      address = pathToFileURL(join(site, 'search.html')).href;
      ({ page, errors } = await openPage(browser));
    });

    test.each(searches)('?%s', async (...[query, range]) => {
      const expected = bruteForce(labels, query, range);
      expect(expected.total).toBeGreaterThan(0);
      await page.goto(`${address}?${query}`);
      expect({ total: await total(page), counts: await facetCounts(page) }).toEqual(expected);
      expect(errors).toEqual([]);
    });
  });
}
