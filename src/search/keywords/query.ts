import { parseTime, type Period } from '../../pds4/times.ts';
import { wordsOf } from './words.ts';

/** A fault in what the user typed, in words for them. */
export class QueryError extends Error {}

/** One word, or the words of a phrase or a date. A hit must match every term. */
export interface Term {
  /** As typed. */
  text: string;
  words: string[];
  /** The words must stand together and be whole. */
  isPhrase: boolean;
  /** A date also matches the products that cover it. */
  period?: Period | undefined;
}

export const LONGEST_QUERY = 1000;
export const MOST_TERMS = 24;

const STOP_WORDS = new Set('a an and at by for from in is of on or the to with'.split(' '));

function termsOf(text: string, quoted: string | undefined): Term[] {
  if (quoted !== undefined) return [{ text, words: wordsOf(quoted), isPhrase: true }];
  const period = /^\d{4}-/.test(text) ? parseTime(text) : undefined;
  if (period) return [{ text, words: wordsOf(text), isPhrase: true, period }];
  const words = wordsOf(text.replace(/['’]s$/, ''));
  return words.map((word) => ({ text, words: [word], isPhrase: false }));
}

export function parseTerms(query: string): Term[] {
  const terms = new Map<string, Term>();
  for (const [text, quoted] of query.replace(/[“”„]/g, '"').matchAll(/"([^"]*)"|[^\s"]+/g)) {
    for (const term of termsOf(text, quoted)) {
      if (term.words.length > 0) terms.set(term.words.join(' '), term);
    }
  }
  const all = [...terms.values()];
  const strong = all.filter(({ words, isPhrase }) => isPhrase || !STOP_WORDS.has(words.join()));
  return strong.length > 0 ? strong : all;
}
