import type { PassageKind } from '../pds4/passages.ts';
import type { PassageTable } from './format.ts';
import { keptWords, numberKeys, productsWith } from './match-numbers.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import type { Term } from './query.ts';
import type { Store } from './store.ts';
import { overlapping } from './time-range.ts';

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
const LOOSE = 0.4;

export interface KeywordMatch {
  /** For each product; 0 is no match. */
  scores: Float32Array;
  /** The passages that each term matched, for excerpts. */
  hits: PassageHits[];
  /** Terms that match nothing at all. */
  unmatched: Term[];
}

/** A product's best passage counts in full, and the others a little. */
function scoreProducts(table: PassageTable, hits: PassageHits): Float32Array {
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
  const ofProfile = table.profiles.map((passages) => {
    let [highest, sum] = [0, 0];
    for (const passage of passages) {
      highest = Math.max(highest, ofPassage[passage] ?? 0);
      sum += ofPassage[passage] ?? 0;
    }
    return highest + 0.2 * (sum - highest);
  });
  const scores = new Float32Array(table.profileOf.length);
  if (hits.size > 0) table.profileOf.forEach((profile, i) => (scores[i] = ofProfile[profile] ?? 0));
  return scores;
}

async function scoreNameWord(
  store: Store,
  word: string,
  wholeOnly: boolean,
): Promise<Float32Array> {
  const scores = new Float32Array(store.manifest.count);
  await store.lookUp('words', word, !wholeOnly && word.length >= 3, (products, isExact) => {
    for (const i of products)
      scores[i] = Math.max(scores[i] ?? 0, isExact ? NAME_WORD : NAME_WORD_START);
  });
  return scores;
}

function combine(
  into: Float32Array,
  other: Float32Array,
  merge: (a: number, b: number) => number,
): Float32Array {
  for (let i = 0; i < into.length; i++) into[i] = merge(into[i] ?? 0, other[i] ?? 0);
  return into;
}

const either = (a: number, b: number): number => Math.max(a, b) + 0.2 * Math.min(a, b);
const both = (a: number, b: number): number => (a && b ? a + b : 0);

/** Shared passages have lost their numbers, so there a phrase is its other words plus those. */
async function scoreLiftedPhrase(
  store: Store,
  index: PassageIndex,
  table: PassageTable,
  { text, words }: Term,
): Promise<Float32Array> {
  const plain = keptWords(text);
  let scores = new Float32Array(store.manifest.count).fill(1) as Float32Array;
  if (plain.length > 0) {
    const hits = await index.phrase(plain);
    const gapped = new Set(table.gapped);
    for (const passage of hits.keys()) if (!gapped.has(passage)) hits.delete(passage);
    scores = scoreProducts(table, hits);
  }
  for (const word of words.filter((other) => !plain.includes(other))) {
    combine(scores, await scoreNameWord(store, word, true), both);
  }
  for (const key of numberKeys(text)) combine(scores, await productsWith(store, key), both);
  return scores;
}

export async function matchKeywords(
  store: Store,
  index: PassageIndex,
  terms: Term[],
): Promise<KeywordMatch> {
  const table = await store.table<PassageTable>('passages');
  const { count } = store.manifest;
  const match: KeywordMatch = {
    scores: new Float32Array(count).fill(1e-6),
    hits: [],
    unmatched: [],
  };
  for (const term of terms) {
    const [word = '', ...more] = term.words;
    const hits = await (term.isPhrase ? index.phrase(term.words) : index.word(word));
    const scores = scoreProducts(table, hits);
    if (more.length === 0) combine(scores, await scoreNameWord(store, word, term.isPhrase), either);
    else if (/\d/.test(term.text))
      combine(scores, await scoreLiftedPhrase(store, index, table, term), either);
    if (term.period) {
      const covering = Float32Array.from(await overlapping(store, term.period));
      combine(scores, covering, (score, covers) => either(score, covers * COVERS_DATE));
    }

    const matches = scores.reduce((sum, score) => sum + (score > 0 ? 1 : 0), 0);
    if (matches === 0) match.unmatched.push(term);
    const rarity = Math.log(2 + count / (matches || 1));
    combine(match.scores, scores, (total, score) => both(total, score * rarity));
    match.hits.push(hits);
  }
  if (terms.length > 1 && match.unmatched.length === 0) {
    const adjacent = scoreProducts(table, await index.phrase(terms.flatMap((term) => term.words)));
    combine(match.scores, adjacent, (total, bonus) => total * (1 + bonus / 25));
    const typed = [...new Set(terms.map(({ text }) => text))].join(' ');
    for (const key of numberKeys(typed).slice(0, MOST_NUMBER_KEYS)) {
      const beside = await productsWith(store, key);
      combine(match.scores, beside, (total, isBeside) => total * (1 + isBeside * 0.4));
    }
  }
  return match;
}
