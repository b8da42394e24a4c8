import type { Catalogue } from '../../../catalogue/model.ts';
import { resolve } from '../../../catalogue/products.ts';
import type { WriteFile } from '../../../output/output.ts';
import { identifierKey } from '../../../pds4/identifiers.ts';
import { coverage, type Period } from '../../../pds4/times.ts';
import { SearchEngine } from '../../../search/engine/engine.ts';
import { readState } from '../../../search/engine/state.ts';
import { TableWriter } from '../../../search/indexing/table-writer.ts';
import { siteWords } from '../../../search/keywords/site-words.ts';
import type { VocabularyTable } from '../../../search/keywords/vocabulary.ts';
import { hasDigit } from '../../../search/keywords/words.ts';
import { readFacets } from '../../../search/store/facet-table.ts';
import { FACET_NAMES, TITLE_MARK, type KeyBlock } from '../../../search/store/format.ts';
import { Store } from '../../../search/store/store.ts';
import { diskLoader } from '../../../search/terminal/open.ts';
import type { Twins } from '../../links/twins.ts';
import { KEY_KINDS, SITE_ROUTES, type SiteRoutes } from '../format.ts';
import { KeySet } from './key-set.ts';

/** Plain words are what tell bundles apart, so in practice all are kept. The others grow with the products. */
const MOST_KEYS = { lids: 200, names: 200, wordsWithDigits: 3000, words: 250_000 };

async function keysOf({ byLid }: Catalogue, store: Store): Promise<string[]> {
  const lids = new KeySet(MOST_KEYS.lids);
  for (const lid of byLid.keys()) lids.add(KEY_KINDS.lid + lid);

  const names = new KeySet(MOST_KEYS.names);
  for (const block of store.manifest.firstNames.keys()) {
    // A title is found through its words.
    for (const [name] of await store.table<KeyBlock>(`names/${block}`))
      if (!name.startsWith(TITLE_MARK)) names.add(KEY_KINDS.name + name);
  }

  const words = new KeySet(MOST_KEYS.words);
  const wordsWithDigits = new KeySet(MOST_KEYS.wordsWithDigits);
  for await (const batch of siteWords(store)) {
    for (const word of batch) (hasDigit(word) ? wordsWithDigits : words).add(KEY_KINDS.word + word);
  }
  return [...new Set([lids, names, words, wordsWithDigits].flatMap((keys) => keys.sorted()))];
}

function periodOf({ products }: Catalogue): Period | undefined {
  const whole = { from: Infinity, to: -Infinity };
  for (const { start, stop } of products) {
    const period = coverage(start, stop);
    whole.from = Math.min(whole.from, period?.from ?? Infinity);
    whole.to = Math.max(whole.to, period?.to ?? -Infinity);
  }
  return whole.from <= whole.to ? whole : undefined;
}

async function facetsOf(engine: SearchEngine): Promise<SiteRoutes['facets']> {
  const entries = await readFacets(engine.store);
  const { facets } = await engine.search(readState(new URLSearchParams()));
  const counted = FACET_NAMES.map((facet) => {
    const counts = new Map(facets[facet].map(({ value, count }) => [value, count]));
    return [
      facet,
      entries[facet].map((entry) => ({ ...entry, count: counts.get(entry.value) ?? 0 })),
    ];
  });
  return Object.fromEntries(counted) as SiteRoutes['facets'];
}

/** Sums up the index of the site in `directory`. Each site's own task does so, which keeps the merge short. */
export async function writeSiteRoutes(
  catalogue: Catalogue,
  twins: Twins[],
  directory: string,
  write: WriteFile,
): Promise<void> {
  const store = await Store.open(diskLoader(directory));
  const engine = new SearchEngine(store);
  new TableWriter(write).table<SiteRoutes>(SITE_ROUTES, {
    period: periodOf(catalogue),
    keys: await keysOf(catalogue, store),
    facets: await facetsOf(engine),
    attributes: [...(await engine.attributes())],
    vocabulary: await store.table<VocabularyTable>('vocabulary'),
    twins: twins.flatMap(({ id }) => {
      const product = resolve(catalogue, id)?.index;
      return product === undefined ? [] : { id: identifierKey(id), product };
    }),
  });
}
