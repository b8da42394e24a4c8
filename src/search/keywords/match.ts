import type { Store } from '../store/store.ts';
import { isWholeName } from './match-identifier.ts';
import type { KeywordMatch } from './match-keywords.ts';
import { matchText, TOO_LONG, type TextMatch } from './match-text.ts';
import { parseQuery, type Clause, type Condition, type Leaf } from './parse-query.ts';
import type { PassageIndex } from './passage-index.ts';
import { LONGEST_QUERY, MOST_TERMS, periodOf } from './query.ts';
import { withCorrections, type Reading } from './reading.ts';
import { both, either, TIERS, type Scores } from './scores.ts';
import { TermMatcher, type MatcherOptions } from './term-matcher.ts';

export { TIERS };

export interface Match {
  scores: Scores;
  /** The query's words, where they were taken as an identifier. */
  identifier?: string | undefined;
  /** What the words found, for describing a hit. */
  keywords: KeywordMatch[];
  notices: string[];
  reading: Reading;
  /** The conditions that name an attribute of the site. */
  conditions: Condition[];
  clauses: Clause[];
}

export interface MatchOptions extends MatcherOptions {
  /** Neither corrects nor drops a word. */
  exact?: boolean | undefined;
}

/** The filter panel writes long lists of conditions, so the whole may be longer than its words. */
const LONGEST_WITH_CONDITIONS = 50 * LONGEST_QUERY;
/** What a condition or a negation adds to a score: enough to be a hit, too little to rank. */
const HOLDS = 1e-3;
const MOST_SUGGESTIONS = 6;

/** Plain leaves are read together, and the other clauses then narrow what they found. */
const isPlain = (clause: Clause): boolean =>
  clause.length === 1 &&
  clause.every(
    ({ isNegated, kind, text }) => !isNegated && kind !== 'condition' && !periodOf(text),
  );

/** The query with all but these leaves blanked out. */
const textOf = (leaves: Leaf[]): string =>
  leaves.reduce((text, leaf) => text.padEnd(leaf.start) + leaf.text, '');

function adopt(match: Match, { keywords, notices }: TextMatch, isShown = true): void {
  if (keywords && isShown) match.keywords.push(keywords);
  match.notices.push(...notices);
}

async function scoreLeaf(
  matcher: TermMatcher,
  leaf: Leaf,
  match: Match,
  options: MatchOptions,
): Promise<Scores> {
  const toScores = (holds: ArrayLike<number>): Scores => {
    const scores = new Float32Array(holds.length);
    for (let i = 0; i < scores.length; i++)
      if (Boolean(holds[i]) !== leaf.isNegated) scores[i] = HOLDS;
    return scores;
  };
  if (leaf.kind === 'condition' && options.attributes) {
    const { holds, notices = [] } = await options.attributes.condition(leaf.condition);
    match.notices.push(...notices);
    if (holds) {
      match.conditions.push(leaf.condition);
      return toScores(holds);
    }
  }
  const mayCorrect = !options.exact && !leaf.isNegated && leaf.kind === 'word';
  const found = await matchText(matcher, textOf([leaf]), { mayCorrect, mayDrop: false });
  adopt(match, found, !leaf.isNegated);
  return leaf.isNegated ? toScores(found.scores) : found.scores;
}

async function narrow(
  matcher: TermMatcher,
  clauses: Clause[],
  match: Match,
  options: MatchOptions,
): Promise<void> {
  let searches = 0;
  for (const clause of clauses) {
    const scores = new Float32Array(match.scores.length);
    for (const leaf of clause) {
      if (searches >= 2 * MOST_TERMS) {
        match.notices.push(TOO_LONG);
        if (leaf === clause[0]) return;
        break;
      }
      const conditions = match.conditions.length;
      either(scores, await scoreLeaf(matcher, leaf, match, options));
      if (match.conditions.length === conditions) searches++;
    }
    both(match.scores, scores);
  }
}

/** Scores every product against a query. */
export async function matchQuery(
  store: Store,
  index: PassageIndex,
  typed: string,
  options: MatchOptions = {},
): Promise<Match> {
  const query = typed.trim().slice(0, LONGEST_WITH_CONDITIONS);
  const matcher = new TermMatcher(store, index, options);
  const clauses = parseQuery(query);
  const match: Match = {
    scores: new Float32Array(store.manifest.count).fill(1),
    keywords: [],
    notices: query.length < typed.trim().length ? [TOO_LONG] : [],
    reading: { dropped: [] },
    conditions: [],
    clauses,
  };
  const isAllText = clauses.every(isPlain) || (await isWholeName(store, query));
  const text = isAllText ? query : textOf(clauses.filter(isPlain).flat());
  if (text) {
    const found = await matchText(matcher, text, {
      mayCorrect: !options.exact,
      mayDrop: !options.exact,
    });
    adopt(match, found);
    match.scores = found.scores;
    match.identifier = found.identifier;
  }
  if (!isAllText)
    await narrow(
      matcher,
      clauses.filter((clause) => !isPlain(clause)),
      match,
      options,
    );

  const corrected = match.keywords.flatMap((keywords) => keywords.corrected);
  match.reading = {
    corrected: corrected.length > 0 ? withCorrections(query, corrected) : undefined,
    dropped: match.keywords.flatMap(({ dropped }) => dropped.map(({ text }) => text)),
  };
  return { ...match, notices: [...new Set(match.notices)] };
}

/** The queries, each without one part, that may find something where this one finds nothing. */
export function shorterQueries({
  clauses,
  keywords,
  identifier,
}: Match): { without: string; query: string }[] {
  if ((identifier || keywords.length === 0) && clauses.every(isPlain)) return [];
  const unmatched = keywords.flatMap(({ terms }) => terms.filter(({ match }) => match.count === 0));
  const isSuspect = ([leaf, ...others]: Clause): boolean =>
    others.length === 0 &&
    unmatched.some(
      ({ term }) => leaf && term.start >= leaf.start && term.start < leaf.start + leaf.text.length,
    );
  const suspects = clauses.some(isSuspect) ? clauses.filter(isSuspect) : clauses;
  // The text of `a!=1` holds its own negation.
  const spelt = (clause: Clause): string =>
    clause
      .map(({ isNegated, text }) => (isNegated !== /^[^"=]*!=/.test(text) ? `-${text}` : text))
      .join(' OR ');
  return (clauses.length > 1 ? suspects.slice(0, MOST_SUGGESTIONS) : []).map((without) => ({
    without: spelt(without),
    query: clauses
      .filter((clause) => clause !== without)
      .map(spelt)
      .join(' '),
  }));
}
