/** The kinds of text that keyword search weighs differently. */
export const PASSAGE_KINDS = [
  'title',
  'keywords',
  'description',
  'people',
  'context',
  'type',
  'named',
  'fields',
  'comments',
  'document',
] as const;
export type PassageKind = (typeof PASSAGE_KINDS)[number];

export interface Passage {
  kind: PassageKind;
  text: string;
}

/** Between the values that make up one passage. */
export const PART_SEPARATOR = ' · ';

/** Stands in a passage for a word that was lifted out. XML cannot hold it, so no label does. */
export const GAP = '\uffff';
const MOST_GAPS = 16;

/**
 * Sibling products differ mostly in serial numbers and dates. Lifting those out leaves one
 * passage that thousands can share.
 */
export function liftNumbers(text: string, lifted: string[]): string {
  if (!/\d/.test(text)) return text;
  const words = text.split(' ');
  const numbered = words.filter((word) => /\d/.test(word));
  if (numbered.length > MOST_GAPS) return text;
  lifted.push(...numbered);
  return words.map((word) => (/\d/.test(word) ? GAP : word)).join(' ');
}

/** Puts a product's lifted words back into its passages, which come in their first order. */
export function fillGaps(texts: string[], numbers: string): string[] {
  const words = numbers.split(' ');
  let next = 0;
  return texts.map((text) => text.replaceAll(GAP, () => words[next++] ?? ''));
}
