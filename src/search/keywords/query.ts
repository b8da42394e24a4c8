import { parseTime, type Period } from '../../pds4/times.ts';
import { ASKING_WORDS, GENERAL_NOUNS, SMALL_WORDS } from './small-words.ts';
import { searchWords, WORD } from './words.ts';

/** A fault in what the user typed, in words for them. */
export class QueryError extends Error {}

/** A part of the query's text. */
export interface Span {
  start: number;
  end: number;
}

/** One word, or the words of a phrase or a date. */
export interface Term extends Span {
  /** As typed, or as corrected. */
  text: string;
  words: string[];
  /** The words must stand together and be whole. */
  isPhrase: boolean;
  /** Quoted, a date or part of an identifier: it is neither corrected nor dropped. */
  isLiteral: boolean;
  /** It was typed with "'s". */
  isOwner?: boolean;
  /** A date also matches the products that cover it. */
  period?: Period | undefined;
}

/** Splits text as the site's index does. */
export type Tokenise = (text: string) => string[];

export const LONGEST_QUERY = 1000;
export const MOST_TERMS = 24;

const POSSESSIVE = /(?<=[\p{L}\p{N}])['’]s(?![\p{L}\p{N}])/giu;
/** A file name, a path, a LID, a DOI or a long code. */
const IDENTIFIER =
  /\w[_:\\=]\S|\/\S*\/|[a-z\d]\.[a-z]\w|\d\.\d+\/|^(?=.*\d)(?:[^-]+-){3}|^(?=.*\d{3})[a-z\d]{12,}$/i;

export const periodOf = (text: string): Period | undefined =>
  /^\d{4}-/.test(text) ? parseTime(text) : undefined;

function termsOfToken(text: string, start: number, tokenise: Tokenise): Term[] {
  const period = periodOf(text);
  if (period || text.startsWith('"')) {
    const end = start + text.length;
    return [{ text, start, end, words: tokenise(text), isPhrase: true, isLiteral: true, period }];
  }
  const isLiteral = IDENTIFIER.test(text);
  return [...text.replace(POSSESSIVE, '  ').matchAll(WORD)].flatMap(({ 0: typed, index }) =>
    tokenise(typed).map((word) => ({
      text: typed,
      start: start + index,
      end: start + index + typed.length,
      words: [word],
      isPhrase: false,
      isLiteral,
      isOwner: /^['’]s/i.test(text.slice(index + typed.length)),
    })),
  );
}

/** Every term of a text, in order, small words included. */
export function parseTerms(text: string, tokenise: Tokenise = searchWords): Term[] {
  return [...text.replace(/[“”„]/g, '"').matchAll(/"[^"]*"|[^\s"]+/g)]
    .flatMap(({ 0: token, index }) => termsOfToken(token, index, tokenise))
    .filter(({ words }) => words.length > 0);
}

/** Among words in lower case, "ITS" is an instrument and "its" is not. */
function isSmall({ words, isPhrase, text }: Term, hasLowerCase: boolean): boolean {
  const isAcronym = hasLowerCase && text.length > 1 && text === text.toUpperCase();
  return !isPhrase && !isAcronym && SMALL_WORDS.has(words.join(' '));
}

export const isAsking = ({ words, isLiteral }: Term): boolean =>
  !isLiteral && ASKING_WORDS.has(words.join(' '));

export const isGeneric = ({ words, isLiteral }: Term): boolean =>
  !isLiteral && (ASKING_WORDS.has(words.join(' ')) || GENERAL_NOUNS.has(words.join(' ')));

/**
 * The words that say what is wanted: "comet" in "show me the comet that Rosetta visited". They are
 * the first run of words that does more than ask.
 */
export function subjectOf(terms: Term[]): Term[] {
  const needed = new Set(neededTerms(terms));
  const runs: Term[][] = [[]];
  for (const term of terms) {
    if (needed.has(term) && !isAsking(term)) runs.at(-1)?.push(term);
    else runs.push([]);
  }
  return runs.find(({ length }) => length > 0) ?? [];
}

/** The terms that a hit should have, each once. Small words count only if there are no others. */
export function neededTerms(terms: Term[]): Term[] {
  const hasLowerCase = terms.some(({ text }) => text !== text.toUpperCase());
  const strong = terms.filter((term) => !isSmall(term, hasLowerCase));
  const distinct = new Map<string, Term>();
  for (const term of strong.length > 0 ? strong : terms) {
    const key = term.words.join(' ');
    if (!distinct.get(key)?.isLiteral) distinct.set(key, term);
  }
  return [...distinct.values()];
}
