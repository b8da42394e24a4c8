import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { crawl } from '../support/crawl.ts';
import { serve } from '../support/hosts.ts';
import { label, reference } from '../support/labels.ts';
import { scratch, writeTree } from '../support/scratch.ts';
import { filesOf, pageOf, parseLines, productOf, productsOf, readText } from '../support/site.ts';
import { snapshot } from '../support/snapshot.ts';
import {
  findingsIn,
  lidOf,
  portal,
  publicationTimes,
  rebuiltSince,
  siteOf,
  sitesIn,
} from './holdings.ts';
import { FRAMES, GUIDE, NODE, RAW, STRAY, waspFiles } from './node.ts';

// The tests follow one portal through its life, since each run takes seconds.

const top = scratch();
const holdings = writeTree(join(top, 'holdings'), NODE);
const out = join(top, 'portal');
const [guides, moth, wasp] = ['guides', 'moth', 'wasp'].map(siteOf);
const LOOSE = 'other-products';

const page = (site, id) => pageOf(join(out, site), id);
/** How a product's page in another site links to this product. */
const linkTo = (site, id) => `href="../../../${site}/${productOf(join(out, site), id).page}"`;
const codes = (site, pattern) =>
  findingsIn(out, site)
    .filter(({ code }) => pattern.test(code))
    .map(({ code, message }) => `${code} ${message}`);

let first;
beforeAll(() => {
  first = portal(holdings, out);
});

describe('a new portal', () => {
  test('has a site for each bundle and one for the rest, and publishes no cache or log', () => {
    expect(first).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('51 products in 3 bundles'),
    });
    expect(sitesIn(out)).toEqual([LOOSE, guides, moth, wasp]);
    expect(productsOf(join(out, LOOSE)).map(({ lid }) => lid)).toEqual([STRAY]);
    expect(filesOf(out).filter((path) => /cache|\.log$|lock\+/.test(path))).toEqual([]);
  });

  test('lists bundles by mission, instrument and target, with span, size and health', () => {
    const home = readText(out, 'index.html');
    const part = (id) => home.split(`<section id="${id}">`)[1].split('</section>')[0];
    const row = part('bundles')
      .split('<tr>')
      .find((one) => one.includes(`${moth}/index.html`));
    for (const text of [
      'Moth',
      'Lantern',
      '2031-03-01 to 2031-03-28',
      '42 products',
      ' kB',
      `${moth}/health.html`,
    ])
      expect(row).toContain(text);
    expect(part('missions')).toContain('search.html?investigation=Wasp');
    expect(part('instruments')).toContain('Sting');
    const mars = part('targets')
      .split('<dt>')
      .filter((one) => /mars/i.test(one));
    expect(mars).toEqual([expect.stringMatching(/moth bundle[^]*wasp bundle/)]);
  });

  test('links references across bundles in both directions, to the version meant', () => {
    expect(page(wasp, ':first')).toContain(linkTo(moth, RAW));
    expect(page(moth, RAW)).toContain(linkTo(wasp, ':first'));
    expect(page(moth, RAW)).toContain(linkTo(guides, `${GUIDE}::2.0`));
    expect(page(guides, `${GUIDE}::1.0`)).toContain(linkTo(wasp, ':first'));
    expect(page(guides, `${GUIDE}::2.0`)).not.toContain(linkTo(wasp, ':first'));
    const links = parseLines(readText(out, moth, 'data/links.jsonl'));
    expect(links.find(({ ref }) => ref === GUIDE).to).toBe(`${GUIDE}::2.0`);
  });

  test('links members across bundles in both directions', () => {
    expect(page(wasp, ':data')).toContain(linkTo(guides, GUIDE));
    expect(page(guides, GUIDE)).toContain(linkTo(wasp, ':data'));
    expect(page(wasp, ':wasp')).toContain(linkTo(guides, ':data'));
    expect(page(guides, ':data')).toContain(linkTo(wasp, ':wasp'));
    expect(page(LOOSE, STRAY)).toContain(linkTo(wasp, ':data'));
  });

  test("leads to all of a crowd of referrers, through a list in the crowd's own site", () => {
    const follow = (from, pattern) => {
      const href = new RegExp(`href="([^"]*${pattern}[^"]*)"`).exec(readText(out, from))[1];
      return posix.join(posix.dirname(from), href);
    };
    const own = follow(`${guides}/${productOf(join(out, guides), GUIDE).page}`, 'lists/');
    const crowd = readText(out, follow(own, `${moth}/lists/`));
    expect(new Set(crowd.match(/Lantern frame \d+/g)).size).toBe(FRAMES);
  });

  test('has the findings of the holdings as a whole', () => {
    expect(codes(wasp, /^(reference-|member-absent)/)).toEqual([
      expect.stringMatching(/^reference-dangling \S+:moth:data:lost /),
      expect.stringMatching(/^reference-version-absent .*present: 1.0, 2.0/),
    ]);
    expect(codes(moth, /^reference-/)).toEqual([]);
  });

  test('is served with the data files of every site, and no other file', async () => {
    const url = await serve(out);
    const address = new URL(`${wasp}/${productOf(join(out, wasp), ':first').page}`, url);
    const href = /href="([^"]*first\.xml)"/.exec(page(wasp, ':first'))[1];
    expect(await (await fetch(new URL(href, address))).text()).toContain('Sting spectrum');
    expect((await fetch(new URL('.portal.pds4-cache/bundle-labels.json', url))).status).toBe(404);
  });

  test('has no broken link', () => {
    for (const site of sitesIn(out))
      expect(crawl(join(out, site))).toMatchObject({ broken: [], unreached: [] });
  });
});

describe('running again', () => {
  function run(...flags) {
    const before = publicationTimes(out);
    return { ...portal(holdings, out, ...flags), rebuilt: rebuiltSince(before, out) };
  }

  test('builds nothing when nothing has changed, and --strict sees the errors', () => {
    const before = snapshot(out);
    const hasErrors = sitesIn(out).some((site) =>
      findingsIn(out, site).some((one) => one.severity === 'error'),
    );
    expect(run('--strict')).toMatchObject({ status: Number(hasErrors), rebuilt: [] });
    expect(snapshot(out)).toEqual(before);
  });

  test('builds the bundle of a delivery and those that it newly links, and no other', () => {
    const second = lidOf('moth', 'data', 'frame_002');
    writeTree(holdings, waspFiles(reference(second, 'data_to_raw_product')));
    expect(run()).toMatchObject({ status: 0, rebuilt: [moth, wasp] });
    expect(page(moth, second)).toContain(linkTo(wasp, ':first'));
  });

  test('keeps the last good site of a bundle that fails, names it, and builds the rest', () => {
    const before = [snapshot(join(out, moth)), snapshot(join(out, guides))];
    writeFileSync(join(holdings, 'missions/moth/bundle.xml'), '<Product_Bund');
    // Without its marker the site looks like a stranger's directory, which no build may touch.
    const marker = join(out, guides, '.pds4-catalogue.json');
    const markerText = readFileSync(marker);
    writeFileSync(marker, 'damaged');
    writeTree(holdings, { 'incoming/copy.xml': label({ lid: lidOf('wasp', 'data', 'second') }) });
    const { status, stdout, stderr, rebuilt } = run();
    writeFileSync(marker, markerText);

    expect({ status, rebuilt }).toEqual({ status: 1, rebuilt: [LOOSE, wasp] });
    expect(stdout).toContain(`Failed: ${moth}, ${guides}.`);
    expect(stderr).toMatch(/moth failed, and keeps its last good site\. Its label .*bundle\.xml/);
    expect(readFileSync(/Log: (.*)/.exec(stderr)[1], 'utf8')).toContain('did not make');
    expect([snapshot(join(out, moth)), snapshot(join(out, guides))]).toEqual(before);
    expect(readText(out, 'index.html')).toContain(`${moth}/index.html`);
    expect(page(wasp, ':first')).toContain(linkTo(moth, RAW));
    expect(codes(wasp, /duplicate/)).toEqual([
      expect.stringMatching(/wasp\/data\/second.xml and incoming\/copy.xml/),
    ]);
  });

  test('removes what has left the holdings, and ends with the bytes of a first run', () => {
    for (const path of ['missions', 'incoming']) rmSync(join(holdings, path), { recursive: true });
    writeFileSync(join(out, 'robots.txt'), 'mine');
    const { status, stderr } = run();
    expect(status).toBe(0);
    expect(stderr).toContain(`${moth} is removed`);
    expect(existsSync(join(out, moth))).toBe(false);
    expect(portal(holdings, join(top, 'fresh'), '--jobs', '1').status).toBe(0);
    const { 'robots.txt': mine, ...ours } = snapshot(out);
    expect(mine).toBeDefined();
    expect(ours).toEqual(snapshot(join(top, 'fresh')));
  });
});
