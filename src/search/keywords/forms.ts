import { stem } from 'porter2';
import { hasDigit, literalForm } from './words.ts';

/** What "UVI" is worth to someone who typed "UVIS", and "scan" to someone who typed "scans". */
export const LOOK_ALIKE = 0.3;
const OTHER_FORM = 0.9;

/** The forms of one typed word, as Pagefind's stemmer sees them. */
export class Forms {
  readonly word: string;
  /** Every form starts with this. */
  readonly prefix: string;
  private readonly stem: string;
  readonly isStart: boolean;

  /** With `isStart`, any word that begins with this one is a form of it. */
  constructor(word: string, isStart = false) {
    this.word = word;
    this.isStart = isStart;
    this.stem = hasDigit(word) ? word : stem(word);
    // A stem may end in a letter that its words lack: "bodi", or "hope" for "hoping".
    const isAltered = this.stem.length > 3 && !hasDigit(word) && /[eil]$/.test(this.stem);
    const prefix = isAltered ? this.stem.slice(0, -1) : this.stem;
    this.prefix = word.startsWith(prefix) ? prefix : word.slice(0, Math.max(1, prefix.length - 2));
  }

  /** 1 for the word itself, less for another form, and 0 for another word. */
  fit(other: string): number {
    if (other === this.word) return 1;
    if (!other.startsWith(this.prefix)) return 0;
    if (this.isStart && other.startsWith(this.word)) return OTHER_FORM;
    if (hasDigit(other) || stem(other) !== this.stem) return 0;
    return literalForm(this.word) ? LOOK_ALIKE : OTHER_FORM;
  }

  /** The best fit among words that are joined by spaces. */
  fitIn(words: string | undefined): number {
    if (!words?.includes(this.prefix)) return 0;
    return words.split(' ').reduce((best, other) => Math.max(best, this.fit(other)), 0);
  }
}
