import { readState } from '../../search/engine/state.ts';
import { parseQuery } from '../../search/keywords/parse-query.ts';
import { neededTerms, parseTerms, type Term } from '../../search/keywords/query.ts';
import { exactnessOf, type Reading } from '../../search/keywords/reading.ts';
import { respellingKeys, routingKeys, type RoutingKey } from '../../search/keywords/routing.ts';
import type { SearchOptions } from '../../search/engine/searcher.ts';
import type { Vocabulary } from '../../search/keywords/vocabulary.ts';
import { searchWords } from '../../search/keywords/words.ts';
import type { OpenSites } from './open-sites.ts';
import type { RoutingIndex } from './routing-index.ts';

// A site corrects or drops words by trying them on its own index. If every site did, each would
// answer another question. So the few likeliest are asked, and the best reading holds for all.

const SITES_ASKED = 5;
/** From these scores on, one word is in more than a long text, and several name something. */
const SURE = { word: 4, words: 14 };
/** What a reading counts for that corrects or drops words, or that replaces a word of the portal. */
const TRUST = { changed: 0.8, replacesKnown: 0.3 };
/** What a site's having a respelling counts, against its having the word. */
const RESPELT = 0.8;

export interface Rereading {
  reading: Reading;
  /** To be searched exactly. */
  query: string;
}

/** The words of a query that may be corrected or dropped. */
const looseText = (query: string): string =>
  parseQuery(query)
    .flat()
    .filter(({ kind, isNegated }) => kind === 'word' && !isNegated)
    .map(({ text }) => text)
    .join(' ');

/** The sites with the most and the rarest of the words, or of what they may be slips for. */
async function likeliestSites(index: RoutingIndex, text: string): Promise<number[]> {
  const vocabulary = await index.vocabulary();
  const worth = new Map<number, number>();
  const weigh = async (keys: RoutingKey[], trust: number): Promise<void> => {
    const routes = await Promise.all(
      keys.map(({ key, asPrefix }) => index.route('word', key, asPrefix)),
    );
    for (const sites of routes) {
      const rarity = Math.log(1 + index.manifest.sites.length / sites.size);
      for (const site of sites) worth.set(site, (worth.get(site) ?? 0) + trust * rarity);
    }
  };
  await weigh(routingKeys(text), 1);
  await weigh(respellingKeys(text, vocabulary), RESPELT);
  const ranked = [...worth].sort(([a, more], [b, less]) => less - more || a - b);
  return ranked.slice(0, SITES_ASKED).map(([site]) => site);
}

/** Where each hit lacked another word, and so none is left, any one of them will do. */
function withoutWords(query: string, dropped: string[]): string {
  const leaves = parseQuery(query)
    .filter(({ length }) => length === 1)
    .flat();
  const terms = leaves
    .filter(({ kind, isNegated }) => kind === 'word' && !isNegated)
    .flatMap(({ text, start }) => parseTerms(' '.repeat(start) + text));
  const isDropped = ({ text }: Term): boolean => dropped.includes(text);
  let rest = query;
  for (const { start, end } of terms.filter(isDropped))
    rest = rest.slice(0, start).padEnd(end) + rest.slice(end);
  const isEmptied = dropped.length > 0 && neededTerms(terms).every(isDropped);
  return isEmptied ? `${rest} ${dropped.join(' OR ')}` : rest;
}

/** A site takes any word that it lacks for a slip, although another site may have it. */
function trustIn(reading: Reading, text: string, vocabulary: Vocabulary): number {
  if (exactnessOf(reading) === 'exact') return 1;
  // Joining or splitting words keeps their letters.
  const letters = searchWords(reading.corrected ?? text).join('');
  const isReplaced = (word: string): boolean => vocabulary.has(word) && !letters.includes(word);
  return searchWords(text).some(isReplaced) ? TRUST.replacesKnown : TRUST.changed;
}

/** A better reading of a query than as typed. `asTyped` holds the best score of each site so far. */
export async function reread(
  { index, sites }: { index: RoutingIndex; sites: OpenSites },
  query: string,
  asTyped: Map<number, number>,
  options: SearchOptions,
): Promise<Rereading | undefined> {
  const text = looseText(query);
  const terms = parseTerms(text);
  const best = Math.max(0, ...asTyped.values());
  const isSure = best >= (terms.length > 1 ? SURE.words : SURE.word);
  if (isSure || terms.every(({ isLiteral }) => isLiteral)) return undefined;

  const state = readState(new URLSearchParams({ q: query }));
  const vocabulary = await index.vocabulary();
  const ask = async (site: number): Promise<{ reading: Reading; worth: number }> => {
    const { reading, ranking } = await (await sites.open(site)).engine.search(state, options);
    // The site with the best match has weighed its reading against that already.
    if (best > 0 && asTyped.get(site) === best) return { reading, worth: ranking.best() };
    // Any other site would drop the very words that it lacks.
    const isOutranked = best > 0 && reading.dropped.length > 0;
    return {
      reading,
      worth: isOutranked ? 0 : ranking.best() * trustIn(reading, text, vocabulary),
    };
  };
  const answers = await Promise.all((await likeliestSites(index, text)).map(ask));
  const [chosen] = answers.sort((a, b) => b.worth - a.worth);
  if (!chosen || chosen.worth <= best || exactnessOf(chosen.reading) === 'exact') return undefined;
  const { reading } = chosen;
  return { reading, query: withoutWords(reading.corrected ?? query, reading.dropped) };
}
