import { keepHits } from './partial.ts';
import type { Term } from './query.ts';
import { boostAdjacent, rank, type RankedTerm } from './rank.ts';
import { respell } from './respell.ts';
import { either, tally, type Scores } from './scores.ts';
import type { Found, TermMatcher } from './term-matcher.ts';

/** How far a search may depart from what was typed. */
export interface Latitude {
  mayCorrect: boolean;
  mayDrop: boolean;
  /** The whole query is a product's name, so the order of the other hits is worth little time. */
  isNamed?: boolean;
}

export interface KeywordMatch {
  scores: Scores;
  terms: RankedTerm[];
  /** Where all the words stand as they were typed. */
  phrase: Found | undefined;
  /** The terms that replace typed ones, and those that some hits lack. */
  corrected: Term[];
  dropped: Term[];
}

export async function matchKeywords(
  matcher: TermMatcher,
  typed: Term[],
  { mayCorrect, mayDrop, isNamed }: Latitude,
): Promise<KeywordMatch> {
  const asTyped = await rank(matcher, typed, !mayCorrect && !mayDrop);
  const ranking = mayCorrect ? await respell(matcher, asTyped) : asTyped;
  const phrase = isNamed ? undefined : await boostAdjacent(matcher, ranking);
  const isVerbatim = phrase !== undefined && tally(phrase.scores).count > 0;
  const dropped = keepHits(ranking, { mayDrop, isVerbatim });
  const terms = [...ranking.terms];
  // "Mauna Kea" and "Maunakea" are both right, so a correction loses no hit.
  if (ranking !== asTyped && asTyped.topComplete > 0) {
    keepHits(asTyped, { mayDrop: false, isVerbatim });
    either(ranking.scores, asTyped.scores);
    terms.push(...asTyped.terms.filter(({ term }) => !ranking.typed.includes(term)));
  }
  const corrected = ranking.typed.filter((term) => !typed.includes(term));
  return { scores: ranking.scores, terms, phrase, corrected, dropped };
}
