import type { PassageKind } from '../../pds4/passages.ts';
import type { PassageTable } from '../store/format.ts';
import { keptWords, numberKeys, productsWith } from './match-numbers.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import { MOST_TERMS, type Term } from './query.ts';
import { boost, both, countMatches, either, type Scores } from './scores.ts';
import type { Store } from '../store/store.ts';
import { overlapping } from '../engine/time-range.ts';

const WEIGHTS: Record<PassageKind, number> = {
  title: 10,
  keywords: 8,
  people: 5,
  description: 4,
  fields: 3,
  context: 3,
  comments: 1.5,
  document: 1.5,
};
/** A word of a product id, a file name or a serial number; and the start of one. */
const NAME_WORD = 6;
const NAME_WORD_START = 1;
const COVERS_DATE = 2;
const MOST_NUMBER_KEYS = 4;
/** Factors: for a look-alike of a word, and the gains for words that stand together. */
const LOOSE = 0.4;
const AS_PHRASE = 0.04;
const NUMBER_BESIDE_WORD = 0.4;

export interface KeywordMatch {
  scores: Scores;
  /** The passages that each term matched, for excerpts. */
  hits: PassageHits[];
  /** Terms that match nothing at all. */
  unmatched: Term[];
}

/** A product's best passage counts in full, and the others a little. */
function scoreProducts(table: PassageTable, hits: PassageHits): Scores {
  const best = new Map<PassageKind | undefined, number>();
  for (const [passage, { score }] of hits) {
    best.set(table.kinds[passage], Math.max(score, best.get(table.kinds[passage]) ?? 0));
  }
  const ofPassage = new Float32Array(table.kinds.length);
  for (const [passage, { score, isLoose }] of hits) {
    const kind = table.kinds[passage] ?? 'comments';
    ofPassage[passage] =
      WEIGHTS[kind] * (isLoose ? LOOSE : 1) * (0.5 + (0.5 * score) / (best.get(kind) || 1));
  }
  const ofProfile = Float32Array.from(table.profiles, (passages) => {
    let [highest, sum] = [0, 0];
    for (const passage of passages) {
      highest = Math.max(highest, ofPassage[passage] ?? 0);
      sum += ofPassage[passage] ?? 0;
    }
    return highest + 0.2 * (sum - highest);
  });
  const { profileOf } = table;
  const scores = new Float32Array(profileOf.length);
  if (hits.size === 0) return scores;
  for (let i = 0; i < scores.length; i++) scores[i] = ofProfile[profileOf[i] ?? 0] ?? 0;
  return scores;
}

async function scoreNameWord(store: Store, word: string, wholeOnly: boolean): Promise<Scores> {
  const scores = new Float32Array(store.manifest.count);
  await store.lookUp('words', word, !wholeOnly && word.length >= 3, (products, isExact) => {
    for (const i of products)
      scores[i] = Math.max(scores[i] ?? 0, isExact ? NAME_WORD : NAME_WORD_START);
  });
  return scores;
}

/** Shared passages have lost their numbers, so there a phrase is its other words plus those. */
async function scoreLiftedPhrase(
  store: Store,
  index: PassageIndex,
  table: PassageTable,
  { text, words }: Term,
): Promise<Scores> {
  const plain = keptWords(text);
  let scores: Scores = new Float32Array(store.manifest.count).fill(1);
  if (plain.length > 0) {
    const gapped = new Set(table.gapped);
    const hits = [...(await index.phrase(plain))].filter(([passage]) => gapped.has(passage));
    scores = scoreProducts(table, new Map(hits));
  }
  const lifted = words.filter((word) => !plain.includes(word)).slice(0, MOST_TERMS);
  const parts = await Promise.all([
    ...lifted.map((word) => scoreNameWord(store, word, true)),
    ...numberKeys(text)
      .slice(0, MOST_NUMBER_KEYS)
      .map((key) => productsWith(store, key)),
  ]);
  for (const part of parts) both(scores, part);
  return scores;
}

async function matchTerm(
  store: Store,
  index: PassageIndex,
  term: Term,
): Promise<{ term: Term; hits: PassageHits; scores: Scores }> {
  const [word = '', ...more] = term.words;
  const [table, hits, inNames, covering] = await Promise.all([
    store.table<PassageTable>('passages'),
    term.isPhrase ? index.phrase(term.words) : index.word(word),
    more.length === 0 && scoreNameWord(store, word, term.isPhrase),
    term.period && overlapping(store, term.period),
  ]);
  const scores = scoreProducts(table, hits);
  if (inNames) either(scores, inNames);
  else if (/\d/.test(term.text)) either(scores, await scoreLiftedPhrase(store, index, table, term));
  if (covering) either(scores, covering, COVERS_DATE);
  return { term, hits, scores };
}

/** Raises the products in which the words stand as they were typed. */
async function boostAdjacent(
  store: Store,
  index: PassageIndex,
  terms: Term[],
  scores: Scores,
): Promise<void> {
  const typed = [...new Set(terms.map(({ text }) => text))].join(' ');
  const [table, phrase, ...besides] = await Promise.all([
    store.table<PassageTable>('passages'),
    index.phrase(terms.flatMap((term) => term.words)),
    ...numberKeys(typed)
      .slice(0, MOST_NUMBER_KEYS)
      .map((key) => productsWith(store, key)),
  ]);
  if (phrase.size > 0) boost(scores, scoreProducts(table, phrase), AS_PHRASE);
  for (const beside of besides) boost(scores, beside, NUMBER_BESIDE_WORD);
}

export async function matchKeywords(
  store: Store,
  index: PassageIndex,
  terms: Term[],
): Promise<KeywordMatch> {
  const { count } = store.manifest;
  const match: KeywordMatch = {
    scores: new Float32Array(count).fill(1e-6),
    hits: [],
    unmatched: [],
  };
  const matched = await Promise.all(terms.map((term) => matchTerm(store, index, term)));
  for (const { term, hits, scores } of matched) {
    const matches = countMatches(scores);
    if (matches === 0) match.unmatched.push(term);
    const rarity = Math.log(2 + count / (matches || 1));
    both(match.scores, scores, rarity);
    match.hits.push(hits);
  }
  if (terms.length > 1 && match.unmatched.length === 0) {
    await boostAdjacent(store, index, terms, match.scores);
  }
  return match;
}
