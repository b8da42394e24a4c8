import { unwrap } from './identifier.ts';
import { isOnlyName, matchLid, matchName, productsTitled } from './match-identifier.ts';
import { matchKeywords, type KeywordMatch, type Latitude } from './match-keywords.ts';
import { LONGEST_QUERY, MOST_TERMS, neededTerms, parseTerms } from './query.ts';
import { either, TIERS, type Scores } from './scores.ts';
import type { TermMatcher } from './term-matcher.ts';

export interface TextMatch {
  scores: Scores;
  /** The text, where it was taken as an identifier and not as words. */
  identifier?: string;
  keywords?: KeywordMatch;
  notices: string[];
}

export const TOO_LONG = 'The query is very long, so only its start was used.';

/**
 * Scores text that has no operators: by identifier if it is one, else by keyword. The text may be a
 * query whose other parts are blanked out, so that its terms keep their places.
 */
export async function matchText(
  matcher: TermMatcher,
  text: string,
  latitude: Latitude,
): Promise<TextMatch> {
  const { store } = matcher;
  const scores = new Float32Array(store.manifest.count);
  const compact = text.trim().replace(/ {2,}/g, ' ');
  const query = compact.slice(0, LONGEST_QUERY);
  const remarks = query.includes(':') ? await matchLid(store, query, scores) : undefined;
  // A collection's title may start with its LID.
  const isTitle = remarks?.length && (await productsTitled(store, query)).length > 0;
  if (remarks && !isTitle) return { scores, identifier: unwrap(query), notices: remarks };
  // Only an identifier needs no text, and few have spaces, so the title is looked up meanwhile.
  const [name] = await Promise.all([
    matchName(store, query, scores),
    query.includes(' ') && productsTitled(store, query),
  ]);
  if (name && isOnlyName(name)) return { scores, identifier: name, notices: [] };

  const terms = parseTerms(text, matcher.tokenise);
  const isLong =
    compact.length > LONGEST_QUERY ||
    terms.length > 2 * MOST_TERMS ||
    neededTerms(terms).length > MOST_TERMS;
  const notices = isLong ? [TOO_LONG] : [];
  if (terms.length === 0) {
    if (!name) notices.push('The query has no letters or digits to search for.');
    return { scores, notices };
  }
  const titled = await productsTitled(store, query);
  // A title goes before another product's alias, but not before a file name.
  const tier = name && !name.includes('.') ? TIERS.exact + TIERS.title : TIERS.title;
  for (const i of titled) scores[i] = Math.max(tier, (scores[i] ?? 0) + TIERS.title);
  const isNamed = name !== undefined || titled.length > 0;
  const keywords = await matchKeywords(
    matcher,
    terms.slice(0, 2 * MOST_TERMS),
    isNamed ? { mayCorrect: false, mayDrop: false, isNamed } : latitude,
  );
  either(scores, keywords.scores);
  return { scores, keywords, notices };
}
