import { append } from '../../../collections.ts';
import { searchWords } from '../../keywords/words.ts';

/** Both forms are search words joined by spaces. */
export interface Abbreviation {
  short: string;
  long: string;
}

const IN_BRACKETS = /\((\p{Lu}[\p{L}\p{N}-]{1,9})\)/gu;
const LOOK_BACK = 160;
/** An abbreviation is common currency when this many texts give it the same meaning. */
const COMMON = 3;

/**
 * The shortest run of words, up to the end of a text, that holds the letters in order and starts
 * with the first of them. This is the method of Schwartz and Hearst.
 */
function longFormOf(letters: string, words: string[]): string | undefined {
  const text = words.slice(-Math.min(letters.length + 5, 2 * letters.length)).join(' ');
  let at = text.length;
  for (let i = letters.length - 1; i >= 0; i--) {
    do at--;
    while (at >= 0 && (text[at] !== letters[i] || (i === 0 && at > 0 && text[at - 1] !== ' ')));
    if (at < 0) return undefined;
  }
  const long = text.slice(at);
  return long.length > letters.length + 2 ? long : undefined;
}

/** What a text defines in the form "Heat Flow Experiment (HFE)". */
export function definedIn(text: string): Abbreviation[] {
  if (!text.includes('(')) return [];
  return [...text.matchAll(IN_BRACKETS)].flatMap(({ 1: typed = '', index }) => {
    if (!/\p{Lu}.*\p{Lu}/u.test(typed)) return [];
    const short = searchWords(typed).join('');
    const long = longFormOf(short, searchWords(text.slice(Math.max(0, index - LOOK_BACK), index)));
    return long ? [{ short, long }] : [];
  });
}

/** The abbreviations that an archive defines anywhere in its text. */
export class Abbreviations {
  private readonly counts = new Map<string, number>();
  private readonly byFirstWord = new Map<string, Abbreviation[]>();
  private readonly commonMeanings = new Map<string, { long: string; count: number }>();

  learn(text: string): void {
    for (const { short, long } of definedIn(text)) {
      const count = (this.counts.get(`${short} ${long}`) ?? 0) + 1;
      this.counts.set(`${short} ${long}`, count);
      if (count === 1) append(this.byFirstWord, long.split(' ', 1)[0] ?? '', { short, long });
      if (count >= (this.commonMeanings.get(short)?.count ?? COMMON)) {
        this.commonMeanings.set(short, { long, count });
      }
    }
  }

  /** The short forms of what a name spells out, and the usual long forms of what it shortens. */
  otherFormsOf(name: string[]): string[] {
    const text = ` ${name.join(' ')} `;
    return name.flatMap((word) => [
      ...(this.byFirstWord.get(word) ?? [])
        .filter(({ long }) => text.includes(` ${long} `))
        .map(({ short }) => short),
      ...(this.commonMeanings.get(word)?.long.split(' ') ?? []),
    ]);
  }
}
