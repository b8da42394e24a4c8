import { indexedWords, WORD } from './words.ts';

/** Text in pieces. Every second one, starting with the second, is a match. */
export type Marked = string[];

const LENGTH = 220;
const LEAD = 60;

/** Marks the words that are, or hold, one of `matched`. Neighbours make one mark. */
export function mark(text: string, matched: ReadonlySet<string>): Marked {
  const pieces: string[] = [];
  let position = 0;
  for (const { 0: word, index } of matched.size > 0 ? text.matchAll(WORD) : []) {
    if (!indexedWords(word, true).some((part) => matched.has(part))) continue;
    const between = text.slice(position, index);
    if (pieces.length > 0 && /^[ _:./-]{1,2}$/.test(between)) {
      pieces[pieces.length - 1] += between + word;
    } else pieces.push(between, word);
    position = index + word.length;
  }
  return [...pieces, text.slice(position)];
}

export const hasMark = (marked: Marked): boolean => marked.length > 1;

/** Where a word starts, by its position among the words. */
function offsetOf(text: string, wordPosition: number): number | undefined {
  let seen = 0;
  for (const { index } of text.matchAll(WORD)) if (seen++ === wordPosition) return index;
  return undefined;
}

/** The part of a text around a word, or else around its first match. */
export function excerptOf(
  text: string,
  wordPosition: number | undefined,
  matched: ReadonlySet<string>,
): Marked {
  const firstMatch = (): number => {
    const marked = mark(text, matched);
    return hasMark(marked) ? (marked[0]?.length ?? 0) : 0;
  };
  const at =
    (wordPosition === undefined ? undefined : offsetOf(text, wordPosition)) ?? firstMatch();
  const start =
    at <= LEAD || text.length <= LENGTH ? 0 : Math.min(at, text.indexOf(' ', at - LEAD) + 1 || at);
  const space = text.lastIndexOf(' ', start + LENGTH);
  const end = text.length <= start + LENGTH ? text.length : space > at ? space : start + LENGTH;
  const part = `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? ' …' : ''}`;
  return mark(part, matched);
}
