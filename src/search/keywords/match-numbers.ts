import type { PassageTable } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import { lookUpWord } from './look-up.ts';
import type { PassageIndex } from './passage-index.ts';
import { MOST_TERMS, type Tokenise } from './query.ts';
import { scorePassages, WEIGHTS } from './score-passages.ts';
import { both, type Scores } from './scores.ts';
import { contextKeys, hasDigit } from './words.ts';

// Passages that siblings share have lost their numbers to the table of words. These functions find
// a number there together with what stood beside it, so that "orbit 15" is not the 15th of a month.

const MOST_NUMBER_KEYS = 4;

/** The keys of the numbers in a text that have a word before them, or several parts. */
export function numberKeys(text: string, tokenise: Tokenise): string[] {
  const tokens = text
    .split(/\s+/)
    .map(tokenise)
    .filter(({ length }) => length > 0);
  const keys = tokens.flatMap((parts, i) => {
    const before = tokens[i - 1] ?? [];
    const lead = before.some(hasDigit) ? '' : (before.at(-1) ?? '');
    return parts.some(hasDigit) ? contextKeys(lead, parts) : [];
  });
  return keys.slice(0, MOST_NUMBER_KEYS);
}

/** 1 for each product under such a key. */
export async function productsWith(store: Store, key: string): Promise<Scores> {
  const found = new Float32Array(store.manifest.count);
  await lookUpWord(store, key, true, (products) => {
    for (const i of products) found[i] = 1;
  });
  return found;
}

/** A word of a product id or a file name, a lifted number, or the start of one. */
export async function scoreNameWord(
  store: Store,
  word: string,
  wholeOnly: boolean,
): Promise<Scores> {
  const scores = new Float32Array(store.manifest.count);
  const asPrefix = !wholeOnly && word.length >= 3;
  await lookUpWord(store, word, asPrefix, (products, isExact) => {
    const score = isExact ? WEIGHTS.identifier : WEIGHTS.identifierStart;
    for (const i of products) scores[i] = Math.max(scores[i] ?? 0, score);
  });
  return scores;
}

/** In a shared passage, a phrase is the words that the passage kept plus the product's numbers. */
export async function scoreLiftedPhrase(
  store: Store,
  index: PassageIndex,
  text: string,
  tokenise: Tokenise,
): Promise<Scores> {
  const tokens = text.split(/\s+/);
  const kept = tokens.filter((token) => !hasDigit(token)).flatMap(tokenise);
  const lifted = tokens.filter(hasDigit).flatMap(tokenise).slice(0, MOST_TERMS);
  let scores: Scores = new Float32Array(store.manifest.count).fill(1);
  if (kept.length > 0) {
    const table = await store.table<PassageTable>('passages');
    const gapped = new Set(table.gapped);
    const hits = [...(await index.phrase(kept))].filter(([passage]) => gapped.has(passage));
    scores = scorePassages(table, new Map(hits));
  }
  const parts = await Promise.all([
    ...lifted.map((word) => scoreNameWord(store, word, true)),
    ...numberKeys(text, tokenise).map((key) => productsWith(store, key)),
  ]);
  for (const part of parts) both(scores, part, 1 / parts.length);
  return scores;
}
