import type { KnownStep } from '../../attributes/names.ts';
import { runsOf, unpadded, wordsOf } from '../keywords/words.ts';

/** The words by which a text value is found: its own, and the parts of those that mix in digits. */
export function valueWords(text: string): string[] {
  if (/^(true|false)$/i.test(text)) return [];
  const words = wordsOf(text);
  return words.concat(words.flatMap(runsOf)).map(unpadded);
}

/** The purpose and the science facets are in every product's own text already. */
export const isKeywordSource = (steps: readonly KnownStep[]): boolean =>
  steps[0]?.name !== 'Primary_Result_Summary';
