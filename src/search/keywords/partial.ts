import { isGeneric, type Term } from './query.ts';
import { bitsOf, topsOf, type Ranking } from './rank.ts';

/** A partial match must beat the best complete one by this much to be shown beside it. */
const MARGIN = 1.15;
/** The hits lack no more than one of the few best does, and those score this near the best. */
const LEADERS = 3;
const NEAR_BEST = 0.55;

/** What the best few products lack, among those that may lack it. */
function leadingGaps(
  { scores, lacks }: Ranking,
  mayLack: (lacking: number) => boolean,
): Map<number, number> {
  let leaders: number[] = [];
  let lowest = 0;
  for (let i = 0; i < scores.length; i++) {
    if ((scores[i] ?? 0) <= lowest || !mayLack(lacks[i] ?? 0)) continue;
    leaders = [...leaders, i].sort((a, b) => (scores[b] ?? 0) - (scores[a] ?? 0)).slice(0, LEADERS);
    if (leaders.length === LEADERS) lowest = scores[leaders.at(-1) ?? 0] ?? 0;
  }
  return new Map(leaders.reverse().map((i) => [lacks[i] ?? 0, scores[i] ?? 0]));
}

/**
 * The sets of terms that a hit may lack. Where some product has them all there are none, unless
 * that product has them by chance: a long text holds every word of a sentence about something else.
 */
function allowedGaps(ranking: Ranking, isVerbatim: boolean): number[] {
  const { terms, typed } = ranking;
  const { topComplete } = topsOf(ranking.scores, ranking.lacks);
  if (topComplete > 0 && isVerbatim) return [];
  const isSentence =
    terms.length > 3 ||
    (terms.length > 2 && (typed.length > terms.length || typed.some(({ isOwner }) => isOwner)));

  const telling = bitsOf(terms, (term) => !isGeneric(term));
  const gaps = leadingGaps(ranking, (lacking) => {
    if (topComplete > 0 && !isSentence) return (lacking & telling) === 0;
    // Generic words alone make no match.
    return telling === 0 || (lacking & telling) !== telling;
  });
  const best = Math.max(0, ...gaps.values());
  if (best <= MARGIN * topComplete) return [];
  return [...gaps].filter(([, score]) => score >= NEAR_BEST * best).map(([lacking]) => lacking);
}

/** Clears the scores of all but the hits, and gives the terms that some hits lack. */
export function keepHits(ranking: Ranking, how: { mayDrop: boolean; isVerbatim: boolean }): Term[] {
  const { scores, lacks, terms } = ranking;
  const gaps = how.mayDrop && terms.length > 1 ? allowedGaps(ranking, how.isVerbatim) : [];
  for (let i = 0; i < scores.length; i++) {
    const lacking = lacks[i] ?? 0;
    if (scores[i] && lacking !== 0 && !gaps.some((gap) => (lacking & ~gap) === 0)) scores[i] = 0;
  }
  return terms.filter((_, bit) => gaps.some((gap) => gap & (1 << bit))).map(({ term }) => term);
}
