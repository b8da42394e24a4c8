import { formatCount } from '../../markup/quantities.ts';
import { unknownNameNotice } from '../../search/conditions/unknown-name.ts';
import { orderByAttribute } from '../../search/engine/order.ts';
import type { Results, Searcher, SearchOptions } from '../../search/engine/searcher.ts';
import { isNamedSort, type SearchState } from '../../search/engine/state.ts';
import { parseQuery } from '../../search/keywords/parse-query.ts';
import { parseTerms } from '../../search/keywords/query.ts';
import type { Reading } from '../../search/keywords/reading.ts';
import { chooseSites, type Choice } from './choose-sites.ts';
import { FacetChoice } from './facets.ts';
import { mergeHits, mergeNotices, mergeSuggestions, type Answer } from './merge-results.ts';
import type { OpenSites } from './open-sites.ts';
import { reread } from './reread.ts';
import type { RoutingIndex } from './routing-index.ts';

const SITES_AT_ONCE = 8;
/** How long a search runs before it first shows what it has. Each later wait is twice as long. */
const FIRST_GLIMPSE = 400;

export interface Portal {
  index: RoutingIndex;
  sites: OpenSites;
  searcher: Searcher;
  /** A search stops at about this many hits, and says that there are more. */
  mostHits: number;
  /** Whether the page has moved on to another search, so that no more sites need be loaded. */
  isSuperseded(): boolean;
}

/** One query, exactly as it stands, over the sites that can match it. */
interface Round {
  state: SearchState;
  reading: Reading;
  facets: FacetChoice;
  choice: Choice;
  answers: Answer[];
}

/** What each site must be told, to read a query as the portal as a whole would. */
async function sharedOptions(index: RoutingIndex, query: string): Promise<SearchOptions> {
  const words = [...new Set(parseTerms(query).flatMap((term) => term.words))];
  const areWhole = await Promise.all(words.map((word) => index.hasWord(word)));
  const hasCondition = parseQuery(query)
    .flat()
    .some(({ kind }) => kind === 'condition');
  return {
    attributes: hasCondition ? await index.attributes() : undefined,
    keywords: { wholeWords: new Set(words.filter((_, at) => areWhole[at])) },
  };
}

async function inOrder(
  { searcher }: Portal,
  products: number[],
  sort: string,
): Promise<Pick<Results, 'products' | 'notices'>> {
  const ordered = isNamedSort(sort) ? products : await orderByAttribute(searcher, products, sort);
  if (ordered) return { products: ordered, notices: [] };
  const instead = 'the hits are in order of relevance';
  const notice = unknownNameNotice(await searcher.attributes(), sort.replace(/^-/, ''), instead);
  return { products, notices: [notice] };
}

async function resultsOf(portal: Portal, round: Round): Promise<Results> {
  const { state, reading, facets, choice } = round;
  const answers = round.answers.toSorted((a, b) => a.site - b.site);
  const bySite = new Map(answers.map(({ site, results }) => [site, results]));
  const merged = mergeHits(answers, await portal.index.twins());
  const { products, notices } = await inOrder(portal, merged.products, state.sort);
  const counts = new Map(answers.map(({ site, results }) => [site, results.facets]));
  return {
    products,
    isPartial: answers.length < choice.searched.length,
    facets: facets.count(counts, choice.counted),
    within: answers[0]?.results.within,
    reading,
    notices: [...mergeNotices(answers), ...notices],
    suggestions: products.length > 0 ? [] : mergeSuggestions(answers, !choice.isNarrowed),
    sortKeys: async () => merged.keys,
    hit(product) {
      const { site, offset } = portal.sites.ownerOf(product);
      return (bySite.get(site) as Results).hit(product - offset);
    },
  };
}

async function runRound(
  portal: Portal,
  state: SearchState,
  reading: Reading,
  onPartial: SearchOptions['onPartial'],
): Promise<Round> {
  const { index, sites } = portal;
  const [table, options] = await Promise.all([index.facets(), sharedOptions(index, state.q)]);
  const facets = new FacetChoice(table, state.facets);
  const choice = await chooseSites(index, state, facets);
  const round: Round = { state, reading, facets, choice, answers: [] };
  const sort = isNamedSort(state.sort) ? state.sort : 'relevance';
  const ask = async (site: number): Promise<Answer> => {
    const open = await sites.open(site);
    const own = { ...state, sort, exact: true, facets: facets.askedOf(site) };
    const results = await open.engine.search(own, options);
    return { ...open, results, keys: sort === 'relevance' ? undefined : await results.sortKeys() };
  };
  const started = performance.now();
  let glimpse = FIRST_GLIMPSE;
  let hits = 0;
  for (let at = 0; at < choice.searched.length && hits < portal.mostHits; at += SITES_AT_ONCE) {
    if (at > 0 && portal.isSuperseded()) break;
    if (onPartial && hits > 0 && performance.now() - started > glimpse) {
      glimpse = 2 * (performance.now() - started);
      onPartial(await resultsOf(portal, round));
    }
    for (const answer of await Promise.all(
      choice.searched.slice(at, at + SITES_AT_ONCE).map(ask),
    )) {
      round.answers.push(answer);
      hits += answer.results.products.length;
    }
  }
  return round;
}

/** Searches as typed, and only then, if that finds little, for what may have been meant. */
export async function searchPortal(
  portal: Portal,
  state: SearchState,
  { onPartial }: SearchOptions,
): Promise<Results> {
  let round = await runRound(portal, state, { dropped: [] }, onPartial);
  if (!state.exact && state.q.trim() && !portal.isSuperseded()) {
    const scores = new Map(
      round.answers.map(({ site, results }) => [site, results.ranking.best()]),
    );
    const other = await reread(portal, state.q, scores, await sharedOptions(portal.index, state.q));
    if (other)
      round = await runRound(portal, { ...state, q: other.query }, other.reading, onPartial);
  }
  const results = await resultsOf(portal, round);
  if (results.isPartial) {
    const left = formatCount(round.choice.searched.length - round.answers.length);
    results.notices.push(
      `That is too many to list, and ${left} more bundles were not searched. Narrow the search.`,
    );
  }
  return results;
}
