import { fold } from '../keywords/words.ts';

/** A hyphen at the end of a line that may or may not belong to the word. */
export const DOUBTFUL_HYPHEN = '\u2010';

const LIGATURE = /[\ufb00-\ufb06]/g;
/** PDFium puts a control character in place of most hyphens that end a line. */
// eslint-disable-next-line no-control-regex
const BREAK = /(?<!\p{L})(\p{L}+)(?:[\u0002\ufffe\u00ad]\s*|[-\u2010] *[\r\n]\s*)(\p{L}+)/gu;
/** Some fonts leave a gap after a ligature, which is then read as a space. */
const GAP_AFTER_LIGATURE = /(?<!\p{L})(\p{L}*(?:f[il]|ff)) (\p{Ll}+)/gu;
/** TeX sets an accent as a character of its own before its letter. */
const LOOSE_ACCENT = /(?<=\p{L})([\u00a8\u00b4\u02c6\u02dc\u02c7]) ?(\p{Ll})/gu;

const spellOut = (ligature: string): string => ligature.normalize('NFKC');

/** The words that a document has whole somewhere. */
function wholeWords(pages: string[]): Set<string> {
  const words = new Set<string>();
  for (const page of pages) {
    const unbroken = page.replace(BREAK, ' ').replace(GAP_AFTER_LIGATURE, ' ');
    for (const word of fold(unbroken).match(/\p{L}+/gu) ?? []) words.add(word);
  }
  return words;
}

/** Each page on one line, with ligatures spelt out and broken words joined. */
export function mendPages(raw: string[]): string[] {
  const pages = raw.map((page) =>
    page
      .replace(LIGATURE, spellOut)
      .replace(LOOSE_ACCENT, (_, accent: string, letter: string) =>
        (letter + (accent.normalize('NFKD').trim().match(/\p{M}/u) ?? '')).normalize(),
      ),
  );
  const words = wholeWords(pages);
  const isWord = (text: string): boolean => words.has(fold(text));
  const mendBreak = (_: string, start: string, end: string): string => {
    const areWords =
      /^\p{Lu}\p{Ll}/u.test(end) || (end.length > 2 && (isWord(start) || isWord(end)));
    const isCompound = areWords && !isWord(start + end);
    return isCompound ? start + DOUBTFUL_HYPHEN + end : start + end;
  };
  // English words do not end in "fi" or "fl", though many do in "ff".
  const mendGap = (whole: string, start: string, end: string): string =>
    isWord(start + end) || (!start.endsWith('ff') && !isWord(end)) ? start + end : whole;
  return pages.map((page) =>
    page
      .replace(BREAK, mendBreak)
      .replace(GAP_AFTER_LIGATURE, mendGap)
      .replace(/[\s\p{Cc}\p{Cs}\ufffe\uffff]+/gu, ' ')
      .trim(),
  );
}
