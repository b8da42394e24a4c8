import { wordsOf } from './words.ts';

/** One word, or the words of a phrase. A hit must match every term. */
export interface Term {
  /** As typed. */
  text: string;
  words: string[];
}

export const LONGEST_QUERY = 1000;
export const MOST_TERMS = 24;

const STOP_WORDS = new Set('a an and at by for from in is of on or the to with'.split(' '));

export function parseTerms(query: string): Term[] {
  const terms = new Map<string, Term>();
  const isWeak = new Set<Term>();
  for (const [text, quoted] of query.replace(/[“”„]/g, '"').matchAll(/"([^"]*)"|[^\s"]+/g)) {
    const words = wordsOf(quoted ?? text.replace(/['’]s$/, ''));
    for (const group of quoted === undefined ? words.map((word) => [word]) : [words]) {
      if (group.length === 0) continue;
      const term = { text, words: group };
      terms.set(group.join(' '), term);
      if (quoted === undefined && STOP_WORDS.has(group.join(' '))) isWeak.add(term);
    }
  }
  const strong = [...terms.values()].filter((term) => !isWeak.has(term));
  return strong.length > 0 ? strong : [...terms.values()];
}
