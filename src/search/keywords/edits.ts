import type { Term } from './query.ts';
import { SMALL_WORDS } from './small-words.ts';
import type { Vocabulary } from './vocabulary.ts';
import { hasDigit, unpadded } from './words.ts';

/** Other words for one or more neighbouring terms. */
export interface Edit {
  terms: Term[];
  words: string[];
  /** How far the result is trusted, up to 1. */
  trust: number;
  /** The words only count if some text has them side by side. */
  mustAdjoin?: boolean;
  /** They only count if some product then has every word. */
  mustComplete?: boolean;
}

const NUMBER_WORDS =
  'zero one two three four five six seven eight nine ten eleven twelve thirteen fourteen fifteen sixteen seventeen eighteen nineteen twenty'.split(
    ' ',
  );
const ROMAN = '- i ii iii iv v vi vii viii ix x xi xii xiii xiv xv xvi xvii xviii xix xx'.split(
  ' ',
);

const MOST_NEIGHBOURS = 4;
const SHORT_WORD = 6;
const LONGEST_SPLIT = 40;
const MOST_SPLITS = 3;
const TRUST_PER_SLIP = 0.9;
const SAME_LETTERS = 0.95;

const wordOf = ({ words }: Term): string => words.join('');

/** Ways to cut letters into two or three words of the archive. */
function cuts(letters: string, vocabulary: Vocabulary, most = 3): string[][] {
  const ways: string[][] = [];
  for (let at = letters.length - 1; at > 0 && most > 1; at--) {
    const [start, rest] = [letters.slice(0, at), letters.slice(at)];
    if (!vocabulary.has(start)) continue;
    if (rest.length > 1 && vocabulary.has(rest)) ways.push([start, rest]);
    else if (at > 2) for (const way of cuts(rest, vocabulary, most - 1)) ways.push([start, ...way]);
  }
  return ways.sort((a, b) => a.length - b.length).slice(0, MOST_SPLITS);
}

/** "newhorizons" as two words, and "voyager2" as a word and a number. */
export function splits(term: Term, vocabulary: Vocabulary): Edit[] {
  const word = wordOf(term);
  if (word.length > LONGEST_SPLIT) return [];
  if (!hasDigit(word)) {
    return cuts(word, vocabulary).map((words) => ({
      terms: [term],
      words,
      trust: SAME_LETTERS,
      mustAdjoin: true,
    }));
  }
  const runs = (word.match(/\d+|\D+/g) ?? []).map(unpadded);
  const isName = runs.length > 1 && runs.length <= 3 && runs.some((run) => /\D{3}/.test(run));
  // "2006vw140" is "2006 VW140", so a number may also stay with the letters before it.
  const ways = [
    isName || runs.length === 2 ? runs : [],
    runs.length === 3 ? [runs[0] ?? '', runs.slice(1).join('')] : [],
  ];
  return ways
    .filter(({ length }) => length > 0)
    .map((words) => ({ terms: [term], words, trust: 1 }));
}

/** "path finder" as one word, and "hayabusa 2" too. */
export function joins(typed: Term[], vocabulary: Vocabulary): Edit[] {
  return typed.flatMap((_, at) =>
    [2, 3].flatMap((length) => {
      const terms = typed.slice(at, at + length);
      if (terms.length < length || terms.some(({ isLiteral }) => isLiteral)) return [];
      const words = terms.map(wordOf);
      const joined = words.join('');
      const isNumbered =
        length === 2 &&
        /^(\D+\d{1,4}|\d{1,4}\D{1,2})$/.test(joined) &&
        !words.some((word) => word.length > 1 && SMALL_WORDS.has(word));
      const isKnown = isNumbered || (joined.length > 3 && vocabulary.has(joined));
      return isKnown ? [{ terms, words: [joined], trust: SAME_LETTERS }] : [];
    }),
  );
}

/** A number after a name may be written 2, two or II. */
export function numerals(typed: Term[]): Edit[] {
  return typed.slice(1).flatMap((term) => {
    const word = wordOf(term);
    const value = /^\d+$/.test(word)
      ? Number(word)
      : Math.max(NUMBER_WORDS.indexOf(word), ROMAN.indexOf(word));
    if (term.isLiteral || value < 1 || value >= ROMAN.length) return [];
    return [String(value), NUMBER_WORDS[value], ROMAN[value]]
      .filter((other) => other !== word && other !== 'i')
      .map((other = '') => ({
        terms: [term],
        words: [other],
        trust: TRUST_PER_SLIP,
        mustAdjoin: true,
      }));
  });
}

/** The archive's words that are a slip or two away. A word that the archive has may be only one. */
export function slips(term: Term, vocabulary: Vocabulary, isKnown: boolean): Edit[] {
  return vocabulary
    .neighbours(wordOf(term))
    .filter((neighbour) => !isKnown || (neighbour.slips === 1 && neighbour.isName))
    .slice(0, MOST_NEIGHBOURS)
    .map(({ word, slips: count, isName }) => ({
      terms: [term],
      words: [word],
      mustComplete: isKnown || (!isName && word.length < SHORT_WORD),
      trust: TRUST_PER_SLIP ** count * (word[0] === wordOf(term)[0] ? 1 : TRUST_PER_SLIP),
    }));
}

/** Two words run together with a slip in one of them: "depspace", or "apolo15". */
export function slippedSplits(term: Term, vocabulary: Vocabulary): Edit[] {
  const word = wordOf(term);
  const isSound = (part: string): boolean =>
    /^\d+$/.test(part) || (part.length > 3 && vocabulary.has(part));
  const mended = (part: string): string | undefined =>
    vocabulary.has(part)
      ? undefined
      : vocabulary.neighbours(part).find(({ isName }) => isName)?.word;
  const edits: Edit[] = [];
  for (let at = 1; at < word.length && word.length <= LONGEST_SPLIT; at++) {
    const [start, end] = [word.slice(0, at), word.slice(at)];
    const first = isSound(end) ? mended(start) : isSound(start) && start;
    const second = first === start ? mended(end) : end;
    if (!first || !second) continue;
    edits.push({
      terms: [term],
      words: [first, second],
      trust: TRUST_PER_SLIP ** 2,
      mustAdjoin: true,
    });
  }
  return edits.slice(0, MOST_SPLITS);
}
