import type { Term } from './query.ts';

/** How a query was understood, where that differs from what was typed. */
export interface Reading {
  /** The query with its spelling corrected. */
  corrected?: string | undefined;
  /** The words that some or all of the hits lack. */
  dropped: string[];
}

export type Exactness = 'exact' | 'corrected' | 'partial';

/** The one word by which a script tells what kind of answer it has. */
export function exactnessOf({ corrected, dropped }: Reading): Exactness {
  if (dropped.length > 0) return 'partial';
  return corrected === undefined ? 'exact' : 'corrected';
}

/** The query with each corrected term in the place of what was typed. A split word has several. */
export function withCorrections(query: string, corrected: Term[]): string {
  let text = '';
  let position = 0;
  for (const { start, end, text: word } of [...corrected].sort((a, b) => a.start - b.start)) {
    text += (start < position ? ' ' : query.slice(position, start)) + word;
    position = end;
  }
  return text + query.slice(position);
}

export const quotedList = (words: string[]): string => words.map((word) => `“${word}”`).join(', ');

/** What was corrected or dropped, in sentences. */
export function readingNotices({ corrected, dropped }: Reading): string[] {
  const notices: string[] = [];
  if (corrected !== undefined) notices.push(`Showing results for “${corrected}”.`);
  if (dropped.length > 0) {
    notices.push(`Showing the best partial matches. Dropped: ${quotedList(dropped)}.`);
  }
  return notices;
}
