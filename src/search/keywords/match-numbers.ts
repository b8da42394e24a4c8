import type { Store } from '../store/store.ts';
import { contextKeys, wordsOf } from './words.ts';

// Passages that siblings share have lost their numbers to the table of words. These functions find
// a number there together with what stood beside it, so that "orbit 15" is not the 15th of a month.

const hasDigit = (token: string): boolean => /\d/.test(token);
const tokensOf = (text: string): string[] => text.split(/\s+/).filter((t) => wordsOf(t).length > 0);

/** The words of a phrase that a shared passage would have kept. */
export const keptWords = (text: string): string[] =>
  tokensOf(text).flatMap((token) => (hasDigit(token) ? [] : wordsOf(token)));

/** The keys of the numbers in a text that have a word before them, or several parts. */
export function numberKeys(text: string): string[] {
  return tokensOf(text).flatMap((token, i, tokens) => {
    const before = tokens[i - 1] ?? '';
    const lead = hasDigit(before) ? '' : (wordsOf(before).at(-1) ?? '');
    return hasDigit(token) ? contextKeys(lead, wordsOf(token)) : [];
  });
}

/** 1 for each product under such a key. */
export async function productsWith(store: Store, key: string): Promise<Float32Array> {
  const found = new Float32Array(store.manifest.count);
  await store.lookUp('words', key, true, (products) => {
    for (const i of products) found[i] = 1;
  });
  return found;
}
