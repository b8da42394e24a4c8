import { TITLE_MARK } from './format.ts';
import { findIdentifier, unwrap } from './identifier.ts';
import { matchKeywords } from './match-keywords.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import { LONGEST_QUERY, MOST_TERMS, parseTerms, type Term } from './query.ts';
import type { Store } from './store.ts';
import { nameKey, withoutDoiPrefix } from './words.ts';

/** Scores that no keyword reaches. From `NAMED` up, a superseded version still shows. */
export const TIERS = { title: 1e4, named: 1e5, exact: 1e6, asked: 1e7 };

export interface Match {
  scores: Float32Array;
  terms: Term[];
  hits: PassageHits[];
  unmatched: Term[];
  notices: string[];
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
  else if (versions.length > 0)
    notices.push('That version is not in this archive. These are the versions that are.');
  return true;
}

/** Whether any product has this name, or one that starts with it. */
async function matchName(store: Store, query: string, scores: Float32Array): Promise<boolean> {
  const bare = withoutDoiPrefix(unwrap(query));
  const spellings = [query, bare, bare.replace(/\.$/, ''), bare.replace(/^.*[\\/]/, '')];
  let found = false;
  for (const key of new Set(spellings.map(nameKey))) {
    if (found || !key) continue;
    // The table of words finds the start of a plain word without reading every name.
    await store.lookUp(
      'names',
      key,
      key.length >= 3 && /[^\p{L}\p{N} ]/u.test(key),
      (products, isExact) => {
        found = true;
        for (const i of products)
          scores[i] = Math.max(scores[i] ?? 0, isExact ? TIERS.exact : TIERS.named);
      },
    );
  }
  return found;
}

/** Scores every product against a query: by identifier if it is one, else by keyword. */
export async function matchQuery(store: Store, index: PassageIndex, typed: string): Promise<Match> {
  const query = typed.trim().slice(0, LONGEST_QUERY);
  const match: Match = {
    scores: new Float32Array(store.manifest.count),
    terms: [],
    hits: [],
    unmatched: [],
    notices: [],
  };
  const { scores } = match;
  if (!query) return { ...match, scores: scores.fill(1) };
  if (query.includes(':') && (await matchLid(store, query, match))) return match;

  const terms = parseTerms(query);
  match.terms = terms.slice(0, MOST_TERMS);
  const isName = await matchName(store, query, scores);
  if (isName && /^[^ ]*[_/][^ ]*$|^(?=.*\d)\S{12,}$/.test(unwrap(query))) return match;

  if (terms.length > MOST_TERMS || typed.trim().length > LONGEST_QUERY) {
    match.notices.push('The query is very long, so only its start was used.');
  }
  if (terms.length === 0) {
    if (!isName) match.notices.push('The query has no letters or digits to search for.');
    return match;
  }
  const keywords = await matchKeywords(store, index, match.terms);
  keywords.scores.forEach((score, i) => (scores[i] = (scores[i] ?? 0) + score));
  await store.lookUp('names', TITLE_MARK + nameKey(unwrap(query)), false, (products) => {
    for (const i of products) scores[i] = (scores[i] ?? 0) + TIERS.title;
  });
  return { ...match, hits: keywords.hits, unmatched: keywords.unmatched };
}
