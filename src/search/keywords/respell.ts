import { joins, numerals, slips, splits, type Edit } from './edits.ts';
import { isGeneric, type Term } from './query.ts';
import { rank, type RankedTerm, type Ranking } from './rank.ts';
import { WEIGHTS } from './score-passages.ts';
import { tally } from './scores.ts';
import type { TermMatcher } from './term-matcher.ts';
import { Vocabulary, type VocabularyTable } from './vocabulary.ts';

/** From this score on, the words as typed name something. */
const SURE = 14;
const MOST_ROUNDS = 4;
const MOST_EDITS = 30;
/** Another reading must be this much better, where the archive has the words as typed. */
const MARGIN = 1.25;
/** A word in the prose of only so many labels may be their own slip. */
const RARE = 2;

/** The archive has the word itself, not only a longer one that starts with it. */
const isKnown = ({ term, match }: RankedTerm, vocabulary: Vocabulary): boolean =>
  vocabulary.has(term.words.join()) ||
  (match.best > WEIGHTS.identifierStart && !match.forms[0]?.isStart);

function editsOfTerm(ranked: RankedTerm, ranking: Ranking, vocabulary: Vocabulary): Edit[] {
  const { term, match } = ranked;
  if (term.isLiteral || isGeneric(term)) return [];
  const known = isKnown(ranked, vocabulary);
  const isRareInProse =
    match.count <= RARE &&
    match.best < WEIGHTS.people &&
    match.passages.size > 0 &&
    term.text.length > 5;
  const isDoubted = ranking.topComplete === 0 || isRareInProse;
  return [...splits(term, vocabulary), ...(isDoubted ? slips(term, vocabulary, known) : [])];
}

function applied(typed: Term[], { terms, words }: Edit): Term[] {
  const [first, last] = [terms[0] as Term, terms.at(-1) as Term];
  const made = words.map((word) => ({ ...first, end: last.end, text: word, words: [word] }));
  return typed.flatMap((term) => (term === first ? made : terms.includes(term) ? [] : [term]));
}

async function adjoins(
  matcher: TermMatcher,
  typed: Term[],
  { terms, words }: Edit,
): Promise<boolean> {
  const before =
    words.length === 1 ? (typed[typed.indexOf(terms[0] as Term) - 1]?.words ?? []) : [];
  return tally((await matcher.findPhrase([...before, ...words])).scores).count > 0;
}

/** The reading that one edit gives, if any is better than the present one. */
async function improve(
  matcher: TermMatcher,
  ranking: Ranking,
  vocabulary: Vocabulary,
): Promise<Ranking | undefined> {
  const { typed, terms } = ranking;
  const unknown = new Set(
    terms
      .filter((one) => !isKnown(one, vocabulary) && one.match.best <= WEIGHTS.identifierStart)
      .map(({ term }) => term),
  );
  const mendsUnknown = (edit: Edit): boolean => edit.terms.some((term) => unknown.has(term));
  const edits = [
    ...joins(typed, vocabulary),
    ...terms.flatMap((one) => editsOfTerm(one, ranking, vocabulary)),
    ...numerals(typed),
  ]
    .sort((a, b) => Number(mendsUnknown(b)) - Number(mendsUnknown(a)))
    .slice(0, MOST_EDITS);
  let best: Ranking | undefined;
  let bestWorth = ranking.top;
  for (const edit of edits) {
    if (edit.mustAdjoin && !(await adjoins(matcher, typed, edit))) continue;
    const other = await rank(matcher, applied(typed, edit));
    // An edit may not win by making a word of the query vanish.
    if (other.terms.length === 0 || (ranking.topComplete > 0 && other.topComplete === 0)) continue;
    const worth = (other.top * edit.trust) / (mendsUnknown(edit) ? 1 : MARGIN);
    if (worth <= bestWorth) continue;
    best = other;
    bestWorth = worth;
  }
  return best;
}

/**
 * The best reading of a query that the archive's own words allow. Each edit is tried by searching
 * with it, so the rest of the query decides between "titan" and "triton".
 */
export async function respell(matcher: TermMatcher, asTyped: Ranking): Promise<Ranking> {
  let ranking = asTyped;
  for (let round = 0; round < MOST_ROUNDS && ranking.topComplete < SURE; round++) {
    const table = matcher.hasThings
      ? await matcher.store.table<VocabularyTable>('vocabulary')
      : { names: '', others: '' };
    const better = await improve(matcher, ranking, new Vocabulary(table));
    if (!better) break;
    ranking = better;
  }
  return ranking;
}
