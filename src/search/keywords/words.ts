import type { Passage } from '../../pds4/passages.ts';

/** Beyond ASCII, the separator of a passage's parts and the mark of a gap. */
const UNUSUAL = /[^ -~·\uffff]/;

/** Lower case, without accents. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  if (!UNUSUAL.test(lower)) return lower;
  const plain: Record<string, string> = {
    ø: 'o',
    ł: 'l',
    đ: 'd',
    ß: 'ss',
    æ: 'ae',
    œ: 'oe',
    ı: 'i',
  };
  return lower
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f]/g, '')
    .replace(/[øłđßæœı]/g, (letter) => plain[letter] ?? letter);
}

export const WORD = /[\p{L}\p{N}\p{M}]+/gu;

export function wordsOf(text: string): string[] {
  const folded = fold(text);
  return folded.match(UNUSUAL.test(folded) ? WORD : /[a-z0-9]+/g) ?? [];
}

/** A word with no zeros before its numbers, so that `sol0052` and `sol52` are one word. */
export const unpadded = (word: string): string =>
  word.includes('0') ? word.replace(/(?<!\d)0+(?=\d)/g, '') : word;

/** The words of a text, in the form in which they are indexed and looked up. */
export const searchWords = (text: string): string[] => wordsOf(text).map(unpadded);

export const hasDigit = (text: string): boolean => /\d/.test(text);

/**
 * The parts of a word that mixes letters and digits: both of `sol0052`, and the longer ones of a
 * code such as `20231231t2218`.
 */
export function runsOf(word: string): string[] {
  if (!/\d\D|\D\d/.test(word)) return [];
  return word.match(/\d{3,}|[a-z]{3,}|(?<=^[a-z]{3,})\d+$/g) ?? [];
}

/** The words in order, then the parts of compound words. They keep their padding. */
function withParts(text: string, splitCamelCase: boolean): string[] {
  const words = wordsOf(text);
  const parts = new Set(words.filter(hasDigit).flatMap(runsOf));
  for (const compound of new Set((splitCamelCase && text.match(WORD)) || [])) {
    const spaced = compound.replace(/(\p{Ll})(\p{Lu})|(\p{Lu})(\p{Lu}\p{Ll})/gu, '$1$3 $2$4');
    if (spaced !== compound) for (const part of wordsOf(spaced)) parts.add(part);
  }
  return words.concat([...parts]);
}

/** Every word under which a text is found. */
export const indexedWords = (text: string, splitCamelCase: boolean): string[] =>
  withParts(text, splitCamelCase).map(unpadded);

/** Pagefind takes "Mars" and "UVIS" for plurals. With a digit on the end they stay as they are. */
export const literalForm = (word: string): string | undefined =>
  /^[a-z]{2,3}s$/.test(word) ? `${word}0` : undefined;

/** What Pagefind is given for a passage. Field names are often compounds: `SolarZenithAngle`. */
export function passageWords({ kind, text }: Passage): string[] {
  const words = indexedWords(text, kind === 'fields');
  return words.concat([...new Set(words)].flatMap((word) => literalForm(word) ?? []));
}

export const pairKey = (lead: string, number: string): string => `\t${lead} ${number} `;

/**
 * The keys of a lifted number in the table of words: with the word before it, and with its parts
 * in order. The tab keeps them apart from single words, and the last space ends a word.
 */
export function contextKeys(lead: string, parts: string[]): string[] {
  const keys = lead && parts[0] ? [pairKey(lead, parts[0])] : [];
  if (parts.length > 1) keys.push(`\t${parts.join(' ')} `);
  return keys;
}

export const withoutDoiPrefix = (text: string): string =>
  text.replace(/^(doi:\s*|(https?:\/\/)?(dx\.)?doi\.org\/)/i, '');

/** The form in which identifiers, file names and whole titles are looked up. */
export function nameKey(text: string): string {
  const folded = fold(text);
  return /[^\S ]| {2}/.test(folded) ? folded.replace(/\s+/g, ' ').trim() : folded.trim();
}
