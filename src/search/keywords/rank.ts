import { numberKeys, productsWith } from './match-numbers.ts';
import { isAsking, isGeneric, MOST_TERMS, neededTerms, type Term } from './query.ts';
import { WEIGHTS } from './score-passages.ts';
import { hintsFor } from './score-things.ts';
import { boost, tally, type Scores } from './scores.ts';
import type { Found, TermMatch, TermMatcher } from './term-matcher.ts';
import { thingFactors } from './thing-factors.ts';

export interface RankedTerm {
  term: Term;
  match: TermMatch;
  /** Its part in a product's score. The weights add up to 1. */
  weight: number;
  /** What a product loses by lacking it. These add up to 1 too. */
  importance: number;
}

/** Every product against one reading of a query, whether or not it has all the terms. */
export interface Ranking {
  /** In order, small words included. */
  typed: Term[];
  terms: RankedTerm[];
  scores: Scores;
  /** For each product, a bit for each of `terms` that it lacks. */
  lacks: Uint32Array;
  top: number;
  /** The best score of a product that has every term, or 0. */
  topComplete: number;
}

/** Keeps the rarest word from outweighing all the others. */
const COMMONEST = 4;
const ASKING = 0.2;
const GENERAL = 0.45;
/** Nobody names a mission and wants another's products. */
const PROPER_NAME = 2;
/** The gains for words that stand as they were typed. */
const AS_PHRASE = 0.4;
const NUMBER_BESIDE_WORD = 0.4;

/** The bits that stand for some of the terms in `Ranking.lacks`. */
export const bitsOf = (terms: RankedTerm[], test: (term: Term) => boolean): number =>
  terms.reduce((bits, { term }, bit) => (test(term) ? bits | (1 << bit) : bits), 0);

function weigh(terms: Term[], matches: TermMatch[], products: number): RankedTerm[] {
  const ranked = matches.map((match, i): RankedTerm => {
    const term = terms[i] as Term;
    const rarity = COMMONEST + Math.log(1 + products / Math.max(match.count, 3));
    // A word that is in no name is less likely to be the point of the query.
    const standing = Math.min(1, Math.max(match.best, WEIGHTS.description) / WEIGHTS.title);
    const generic = isAsking(term) ? ASKING : GENERAL;
    const weight = rarity * Math.sqrt(standing) * (isGeneric(term) ? generic : 1);
    return {
      term,
      match,
      weight,
      importance:
        weight * standing * (match.things?.isProperName && !isGeneric(term) ? PROPER_NAME : 1),
    };
  });
  const weights = ranked.reduce((sum, { weight }) => sum + weight, 0);
  const importances = ranked.reduce((sum, { importance }) => sum + importance, 0);
  for (const one of ranked) {
    one.weight /= weights;
    one.importance /= importances;
  }
  return ranked;
}

/** How far a product counts as having a term: a long text has many words by chance. */
function firmness(score: number, terms: number): number {
  if (score === 0) return 0.5;
  return score <= WEIGHTS.document && terms > 1 ? 0.7 : 1;
}

function lackingTerms(terms: RankedTerm[], count: number): Uint32Array {
  const lacks = new Uint32Array(count);
  terms.forEach(({ match: { scores } }, bit) => {
    for (let i = 0; i < count; i++) if (!scores[i]) lacks[i] = (lacks[i] ?? 0) | (1 << bit);
  });
  return lacks;
}

/**
 * A score is a mean over the terms, so that it compares between readings and between sites. With
 * `completeOnly`, no work goes into the products that lack a term.
 */
export async function rank(
  matcher: TermMatcher,
  typed: Term[],
  completeOnly = false,
): Promise<Ranking> {
  const needed = neededTerms(typed).slice(0, MOST_TERMS);
  const [{ things, thingOf }, matches] = await Promise.all([
    matcher.things(),
    Promise.all(needed.map((term) => matcher.match(term))),
  ]);
  const { count } = matcher.store.manifest;
  const terms = weigh(needed, matches, count);
  const lacks = lackingTerms(terms, count);
  const required = bitsOf(terms, ({ isLiteral }) => isLiteral || completeOnly);
  const everything = bitsOf(terms, () => true);
  const hints = terms.map(({ term, match }) =>
    required === everything || terms.length === 1
      ? undefined
      : hintsFor(things, term.words.join(' '), match.scores),
  );
  const factorOf = thingFactors(things, terms, typed);

  const scores = new Float32Array(count);
  for (let i = 0; i < count; i++) {
    const lacking = lacks[i] ?? 0;
    if (lacking === everything || (lacking & required) !== 0) continue;
    const thing = thingOf[i] ?? 0;
    let mean = 0;
    let held = 0;
    for (let t = 0; t < terms.length; t++) {
      const { match, weight, importance } = terms[t] as RankedTerm;
      const own = match.scores[i] ?? 0;
      const score = own || (hints[t]?.[thing] ?? 0);
      mean += weight * score;
      if (score > 0) held += importance * firmness(own, terms.length);
    }
    scores[i] = mean * held * factorOf(thing);
  }
  return { typed, terms, scores, lacks, ...topsOf(scores, lacks) };
}

export function topsOf(scores: Scores, lacks: Uint32Array): Pick<Ranking, 'top' | 'topComplete'> {
  let topComplete = 0;
  for (let i = 0; i < scores.length; i++) {
    if (lacks[i] === 0) topComplete = Math.max(topComplete, scores[i] ?? 0);
  }
  return { top: tally(scores).best, topComplete };
}

/** Raises the products in which the words stand as they were typed, and gives those places. */
export async function boostAdjacent(
  matcher: TermMatcher,
  { typed, scores }: Ranking,
): Promise<Found | undefined> {
  if (typed.length < 2) return undefined;
  const text = typed.map((term) => term.text).join(' ');
  const [phrase, ...besides] = await Promise.all([
    matcher.findPhrase(typed.flatMap(({ words }) => words)),
    ...numberKeys(text, matcher.tokenise).map((key) => productsWith(matcher.store, key)),
  ]);
  boost(scores, phrase.scores.map(Math.sign), AS_PHRASE);
  for (const beside of besides) boost(scores, beside, NUMBER_BESIDE_WORD);
  return phrase;
}
