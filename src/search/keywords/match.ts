import { TITLE_MARK } from '../store/format.ts';
import { findIdentifier, unwrap } from './identifier.ts';
import { matchKeywords } from './match-keywords.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import { LONGEST_QUERY, MOST_TERMS, parseTerms, type Term } from './query.ts';
import { both, either } from './scores.ts';
import type { AttributeSearch } from './attribute-search.ts';
import { parseQuery, type Clause, type Condition, type Leaf } from './parse-query.ts';
import type { Reading } from './reading.ts';
import type { Store } from '../store/store.ts';
import { nameKey, withoutDoiPrefix } from './words.ts';

/** Scores that no keyword reaches. From `NAMED` up, a superseded version still shows. */
export const TIERS = { title: 1e4, named: 1e5, exact: 1e6, asked: 1e7 };

export interface Match {
  scores: Float32Array;
  /** The query, where it was taken as an identifier and not as words. */
  identifier?: string;
  terms: Term[];
  hits: PassageHits[];
  unmatched: Term[];
  notices: string[];
  reading: Reading;
  /** The conditions that name an attribute of the site. */
  conditions: Condition[];
}

export interface MatchOptions {
  /** Neither corrects nor drops a word. */
  exact?: boolean | undefined;
  attributes?: AttributeSearch | undefined;
}

async function matchLid(store: Store, query: string, { scores, notices }: Match): Promise<boolean> {
  const { versions, product } = await findIdentifier(store, query);
  const start = unwrap(query).toLowerCase();
  if (!/^urn:/.test(start) && versions.length === 0) return false;
  const [first, end] = await Promise.all([
    store.lowerBound(start),
    store.lowerBound(`${start}\uffff`),
  ]);
  scores.fill(1, first, end);
  for (const version of versions) scores[version] = TIERS.exact;
  if (product !== undefined) scores[product] = TIERS.asked;
  else if (versions.length > 0) {
    notices.push('That version is not in this archive. Other versions of the product are.');
  } else if (first === end) notices.push('No product in this archive has that identifier.');
  return true;
}

/** What the query may mean as a name, the most literal first. */
function spellingsOf(query: string): string[] {
  const bare = withoutDoiPrefix(unwrap(query));
  const spellings = [query, bare, unwrap(bare.replace(/\.$/, ''))];
  // A line break in a paper leaves a space in a long name.
  if (/[_./]/.test(bare)) spellings.push(bare.replace(/\s+/g, ''));
  // A path, an address or the end of a LIDVID gives a name after its last separator.
  const last = bare.replace(/::[\d.]*$/, '').replace(/^.*[\\/:]/, '');
  if (/^\S*[_.]\S*$/.test(last) || /^\S+:\S+$/.test(bare)) spellings.push(last);
  return [...new Set(spellings.map(nameKey))].filter(Boolean);
}

/** The spelling that some product has as a name, or as the start of one. */
async function matchName(
  store: Store,
  query: string,
  scores: Float32Array,
): Promise<string | undefined> {
  for (const key of spellingsOf(query)) {
    let found = false;
    // The table of words finds the start of a plain word without reading every name.
    const asPrefix = key.length >= 3 && /[^\p{L}\p{N} ]/u.test(key);
    await store.lookUp('names', key, asPrefix, (products, isExact) => {
      found = true;
      const tier = isExact ? TIERS.exact : TIERS.named;
      for (const i of products) scores[i] = Math.max(scores[i] ?? 0, tier);
    });
    if (found) return key;
  }
  return undefined;
}

/** Such a name is no keyword, so the text need not be searched for its parts. */
const isOnlyName = (name: string): boolean => /^\S*[_/]\S*$|^(?=.*\d)\S{12,}$/.test(name);

async function matchText(store: Store, index: PassageIndex, typed: string): Promise<Match> {
  const query = typed.trim().slice(0, LONGEST_QUERY);
  const match: Match = {
    scores: new Float32Array(store.manifest.count),
    terms: [],
    hits: [],
    unmatched: [],
    notices: [],
    reading: { dropped: [] },
    conditions: [],
  };
  const { scores } = match;
  if (!query) return { ...match, scores: scores.fill(1) };
  if (query.includes(':') && (await matchLid(store, query, match)))
    return { ...match, identifier: unwrap(query) };

  const terms = parseTerms(query);
  match.terms = terms.slice(0, MOST_TERMS);
  const name = await matchName(store, query, scores);
  if (name && isOnlyName(name)) return { ...match, identifier: name };

  if (terms.length > MOST_TERMS || typed.trim().length > LONGEST_QUERY) {
    match.notices.push('The query is very long, so only its start was used.');
  }
  if (terms.length === 0) {
    if (!name) match.notices.push('The query has no letters or digits to search for.');
    return match;
  }
  const [keywords] = await Promise.all([
    matchKeywords(store, index, match.terms),
    store.lookUp('names', TITLE_MARK + nameKey(unwrap(query)), false, (products) => {
      for (const i of products) scores[i] = (scores[i] ?? 0) + TIERS.title;
    }),
  ]);
  either(scores, keywords.scores);
  return { ...match, hits: keywords.hits, unmatched: keywords.unmatched };
}

/** Scores every product against a query: by identifier if it is one, else by keyword. */
export async function matchQuery(
  store: Store,
  index: PassageIndex,
  typed: string,
  { attributes }: MatchOptions = {},
): Promise<Match> {
  const clauses = parseQuery(typed.trim().slice(0, LONGEST_QUERY));
  const isPlain = (clause: Clause): boolean =>
    clause.length === 1 && clause.every((leaf) => !leaf.isNegated && leaf.kind !== 'condition');
  if (clauses.every(isPlain)) return matchText(store, index, typed);
  const plain = clauses.filter(isPlain).flat();
  const match = await matchText(store, index, plain.map(({ text }) => text).join(' '));
  const scoreLeaf = async (leaf: Leaf): Promise<ArrayLike<number>> => {
    if (leaf.kind === 'condition' && attributes) {
      const { holds, notices = [] } = await attributes.condition(leaf.condition);
      match.notices.push(...notices);
      if (holds) match.conditions.push(leaf.condition);
      if (holds) return holds;
    }
    return (await matchText(store, index, leaf.text)).scores;
  };
  for (const clause of clauses.filter((clause) => !isPlain(clause))) {
    const scores = new Float32Array(store.manifest.count);
    for (const leaf of clause) {
      const own = await scoreLeaf(leaf);
      either(scores, leaf.isNegated ? Float32Array.from(own, (score) => Number(!score)) : own);
    }
    both(match.scores, scores);
  }
  return match;
}

/** The queries, each without one part, that may find something where this one finds nothing. */
export function shorterQueries(match: Match): { without: string; query: string }[] {
  const typed = [...new Set(match.terms.map(({ text }) => text))];
  const suspects =
    match.unmatched.length > 0 ? [...new Set(match.unmatched.map(({ text }) => text))] : typed;
  return (typed.length > 1 ? suspects.slice(0, 6) : []).map((without) => ({
    without,
    query: typed.filter((other) => other !== without).join(' '),
  }));
}
