import { joins, numerals, slippedSplits, slips, splits, type Edit } from './edits.ts';
import { isGeneric, type Term } from './query.ts';
import { bitsOf, rank, type RankedTerm, type Ranking } from './rank.ts';
import { WEIGHTS } from './score-passages.ts';
import { tally } from './scores.ts';
import type { TermMatcher } from './term-matcher.ts';
import { Vocabulary, type VocabularyTable } from './vocabulary.ts';

/** From this score on, the words as typed are the whole name of something. */
const SURE = 24;
const NAMES_SOMETHING = 10;
const MOST_ROUNDS = 4;
const MOST_EDITS = 30;
/** Another reading must be this much better, where the archive has the words as typed. */
const MARGIN = 1.15;
/** A word in the prose of only so many labels may be their own slip. */
const RARE = 4;
const NO_WORDS: VocabularyTable = { names: '', others: '' };

/** No product has it, though some may have a longer word that starts with it. */
const isUnknown = ({ match }: RankedTerm): boolean =>
  match.best <= WEIGHTS.identifierStart && !match.documents.length && !match.passages.size;

function editsOfTerm(
  { term, match }: RankedTerm,
  ranking: Ranking,
  vocabulary: Vocabulary,
): Edit[] {
  const [forms] = match.forms;
  if (term.isLiteral || isGeneric(term) || !forms) return [];
  const isInPdf =
    !forms.isStart &&
    match.documents.some(({ pages }) => [...pages.values()].some(({ fit }) => fit === 1));
  const isListed = isInPdf || vocabulary.has(forms.word);
  const isInNoName = match.best < WEIGHTS.people;
  const isRareInProse =
    isInNoName &&
    !isInPdf &&
    match.count <= RARE &&
    match.passages.size > 0 &&
    forms.word.length > 4;
  // The stemmer finds "survey" for "surveyer", so a slip may match something.
  const isOnlyLike = !isListed && match.passages.size > 0;
  const isDoubted = ranking.topComplete === 0 || isRareInProse || isOnlyLike;
  const isTrusted = isListed || (!isOnlyLike && match.best > WEIGHTS.identifierStart);
  const respelt = isDoubted ? slips(term, vocabulary, isTrusted) : [];
  return [
    ...splits(term, vocabulary),
    ...respelt.filter(({ words }) => !forms.fit(words.join())),
    ...(match.count === 0 ? slippedSplits(term, vocabulary) : []),
  ];
}

function applied(typed: Term[], { terms, words }: Edit): Term[] {
  const [first, last] = [terms[0] as Term, terms.at(-1) as Term];
  const made = words.map((word) => ({ ...first, end: last.end, text: word, words: [word] }));
  return typed.flatMap((term) => (term === first ? made : terms.includes(term) ? [] : [term]));
}

/** How well some text has the new words side by side, or a single one after the word before it. */
async function adjoining(
  matcher: TermMatcher,
  typed: Term[],
  { terms, words }: Edit,
): Promise<number> {
  const before = words.length === 1 ? typed[typed.indexOf(terms[0] as Term) - 1] : undefined;
  return tally((await matcher.findPhrase([...(before?.words ?? []), ...words])).scores).best;
}

/** The best score of a product that has the words which an edit brought in. */
function topWithEdit({ terms, scores, lacks }: Ranking, before: Ranking, edit: Edit): number {
  const isNew = (term: Term): boolean => !before.typed.includes(term);
  const brought = before.topComplete > 0 || edit.mustComplete ? ~0 : bitsOf(terms, isNew);
  let top = 0;
  if (bitsOf(terms, isNew) === 0) return top;
  for (let i = 0; i < scores.length; i++) {
    if (((lacks[i] ?? 0) & brought) === 0) top = Math.max(top, scores[i] ?? 0);
  }
  return top;
}

/** The reading that one edit gives, if any is better than the present one. */
async function improve(
  matcher: TermMatcher,
  ranking: Ranking,
  vocabulary: Vocabulary,
): Promise<Ranking | undefined> {
  const { typed, terms } = ranking;
  const unknown = terms.filter(isUnknown).map(({ term }) => term);
  const mendsUnknown = (edit: Edit): boolean => edit.terms.some((term) => unknown.includes(term));
  const ofOneTerm = terms.flatMap((term) => editsOfTerm(term, ranking, vocabulary));
  const edits = [...joins(typed, vocabulary), ...ofOneTerm, ...numerals(typed)]
    .sort((a, b) => Number(mendsUnknown(b)) - Number(mendsUnknown(a)))
    .slice(0, MOST_EDITS);
  let best: Ranking | undefined;
  let bestWorth = ranking.top;
  for (const edit of edits) {
    const needed = mendsUnknown(edit) ? 0 : WEIGHTS.identifier;
    if (edit.mustAdjoin && (await adjoining(matcher, typed, edit)) <= needed) continue;
    const other = await rank(matcher, applied(typed, edit));
    const top = topWithEdit(other, ranking, edit);
    // Words that find something as they are give way only to a name.
    if (ranking.topComplete > 0 && !mendsUnknown(edit) && top < NAMES_SOMETHING) continue;
    const worth = (top * edit.trust) / (mendsUnknown(edit) ? 1 : MARGIN);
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
      : NO_WORDS;
    const better = await improve(matcher, ranking, new Vocabulary(table));
    if (!better) break;
    ranking = better;
  }
  return ranking;
}
