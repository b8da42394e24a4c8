import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { SHARED } from '../support/corpus.ts';
import { sharedSite } from '../support/shared-sites.ts';
import { productsOf } from '../support/site.ts';
import { searchModule } from './indexed.ts';
import { answers, HELD_OUT, TUNING } from './labelled-strangers.ts';

const MISSIONS = ['apollo_hfe', 'dawn_grand', 'insight_rad'].map(
  (name) => `${SHARED}/corpus/missions/${name}`,
);
const SITES = {
  context: () => sharedSite(`${SHARED}/corpus/bundles/context`),
  missions: () => sharedSite(MISSIONS, { labelsOnly: true, previews: false }),
};

async function open(name) {
  const site = await SITES[name]();
  const search = await (await searchModule()).openSite(site);
  const hits = async (query, limit) => (await search(query, { limit })).hits;
  return { products: productsOf(site), hits };
}

/** Poppler is a second opinion on what a PDF says. */
const pdfToText = (...args) => spawnSync('pdftotext', args, { encoding: 'utf8', maxBuffer: 1e8 });

/** Up to 20 words from each PDF, evenly spaced among those that stand once in all the PDFs. */
function rareWords(pdfs) {
  const words = pdfs.flatMap((file) => {
    const text = pdfToText(file, '-').stdout.normalize('NFKC').toLowerCase();
    return [...text.matchAll(/\b[a-z]{7,}\b/g)].map(([word]) => ({ word, file }));
  });
  const counts = new Map();
  for (const { word } of words) counts.set(word, (counts.get(word) ?? 0) + 1);
  return pdfs.flatMap((pdf) => {
    const rare = words.filter(({ word, file }) => file === pdf && counts.get(word) === 1);
    return rare.filter((_, place) => place % Math.ceil(rare.length / 20) === 0);
  });
}

describe.skipIf(!SHARED)("a stranger's words in the public archives", () => {
  test.each([
    ['tuning', TUNING],
    ['held-out', HELD_OUT],
  ])('nine in ten %s queries have their product in the top three', async (name, queries) => {
    const sites = { context: await open('context'), missions: await open('missions') };
    const tally = {};
    const missed = [];
    for (const labelled of queries) {
      const { site, kind, query } = labelled;
      const isWanted = ({ lid }) => answers(labelled, lid);
      expect(sites[site].products.some(isWanted), query).toBe(true);
      const isFound = (await sites[site].hits(query, 3)).some(isWanted);
      tally[kind] ??= { found: 0, asked: 0 };
      tally[kind].asked++;
      if (isFound) tally[kind].found++;
      else missed.push(query);
    }
    console.log(name, tally, 'missed:', missed);
    expect(missed.length / queries.length, missed.join('; ')).toBeLessThanOrEqual(0.1);
  });

  test.skipIf(pdfToText('-v').error)('nine in ten rare words find their PDF', async () => {
    const { hits } = await open('missions');
    const pdfs = MISSIONS.flatMap((mission) =>
      readdirSync(mission, { recursive: true })
        .filter((path) => /\.pdf$/i.test(path))
        .sort()
        .map((path) => join(mission, path)),
    );
    const words = rareWords(pdfs);
    const missed = [];
    for (const { word, file } of words) {
      const hasFile = ({ shown }) => shown.row.files.some((path) => path.endsWith(basename(file)));
      if (!(await hits(word, 10)).some(hasFile)) missed.push(`${word} in ${basename(file)}`);
    }
    console.log(`${words.length - missed.length} of ${words.length}; missed:`, missed);
    expect(words.length).toBeGreaterThan(100);
    expect(missed.length / words.length, missed.join('; ')).toBeLessThanOrEqual(0.1);
  });
});
