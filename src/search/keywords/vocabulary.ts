import { distance } from 'fastest-levenshtein';
import { compareText } from '../../pds4/identifiers.ts';

/** The words of an archive, the commonest first and joined by spaces. */
export interface VocabularyTable {
  /** Those in titles and other names. */
  names: string;
  others: string;
}

export interface Neighbour {
  word: string;
  /** Letters added, dropped, changed or swapped. */
  slips: number;
  isName: boolean;
}

const MOST_WORDS = 120_000;
const LONGEST_WORD = 30;

export const isSpellable = (word: string): boolean =>
  word.length <= LONGEST_WORD && /^\p{L}+$/u.test(word);

export function countWords(counts: Map<string, number>, words: Iterable<string>): void {
  for (const word of words) counts.set(word, (counts.get(word) ?? 0) + 1);
}

/** Takes the words with how often each is used. */
export function vocabularyTable(
  names: ReadonlyMap<string, number>,
  others: ReadonlyMap<string, number>,
): VocabularyTable {
  const listed = (counts: [string, number][]): string =>
    counts
      .filter(([word]) => isSpellable(word))
      .sort((a, b) => b[1] - a[1] || compareText(a[0], b[0]))
      .slice(0, MOST_WORDS)
      .map(([word]) => word)
      .join(' ');
  return {
    names: listed([...names]),
    others: listed([...others].filter(([word]) => !names.has(word))),
  };
}

/** Levenshtein's distance counts a swap of two neighbours as two slips, and people make it as one. */
function slipsBetween(typed: string, word: string, most: number): number {
  let slips = distance(typed, word);
  if (slips < 2 || slips > 2 * most) return slips;
  for (let at = 0; at + 1 < typed.length; at++) {
    const pair = `${typed[at + 1]}${typed[at]}`;
    if (!word.includes(pair)) continue;
    const swapped = typed.slice(0, at) + pair + typed.slice(at + 2);
    slips = Math.min(slips, 1 + slipsBetween(swapped, word, most - 1));
  }
  return slips;
}

/** Short words have too many neighbours for two slips to tell which was meant. */
function mostSlips(typed: string, word: string, isName: boolean): number {
  if (typed.length < 4) return isName && typed.length === 3 && word.length === 4 ? 1 : 0;
  if (typed.length > 6) return 2;
  return isName && typed[0] === word[0] && Math.max(typed.length, word.length) > 5 ? 2 : 1;
}

export class Vocabulary {
  private readonly table: VocabularyTable;
  /** Searching one string is quicker than filling a set for the few words of a query. */
  private readonly all: string;

  constructor(table: VocabularyTable) {
    this.table = table;
    this.all = ` ${table.names} ${table.others} `;
  }

  has(word: string): boolean {
    return this.all.includes(` ${word} `);
  }

  /** The words that may have been meant, the likeliest first. */
  neighbours(typed: string): Neighbour[] {
    const found: Neighbour[] = [];
    for (const isName of isSpellable(typed) ? [true, false] : []) {
      for (const word of this.table[isName ? 'names' : 'others'].split(' ')) {
        const most = mostSlips(typed, word, isName);
        if (Math.abs(word.length - typed.length) > most || word === typed) continue;
        const slips = slipsBetween(typed, word, most);
        if (slips <= most) found.push({ word, slips, isName });
      }
    }
    // The sort is stable, so the commoner of two equals stays ahead.
    const doubt = ({ word, slips, isName }: Neighbour): number =>
      slips + (isName ? 0 : 0.6) + (word[0] === typed[0] ? 0 : 0.5);
    return found.sort((a, b) => doubt(a) - doubt(b));
  }
}

/** One vocabulary for several sites. A word is the commoner for being in more of them. */
export function mergeVocabularies(tables: Iterable<VocabularyTable>): VocabularyTable {
  const counts = { names: new Map<string, number>(), others: new Map<string, number>() };
  for (const table of tables) {
    countWords(counts.names, table.names.split(' '));
    countWords(counts.others, table.others.split(' '));
  }
  return vocabularyTable(counts.names, counts.others);
}
