import { fillGaps } from '../pds4/passages.ts';
import type { PassageTable, Row } from './format.ts';
import type { Match } from './match.ts';
import type { PassageIndex } from './passage-index.ts';
import type { Store } from './store.ts';
import { indexedWords, WORD } from './words.ts';

/** Text in pieces. Every second one, starting with the second, is a match. */
export type Marked = string[];

const LENGTH = 220;
const LEAD = 60;

export function mark(text: string, matched: ReadonlySet<string>): Marked {
  const pieces: string[] = [];
  let position = 0;
  for (const { 0: word, index } of matched.size > 0 ? text.matchAll(WORD) : []) {
    if (
      !indexedWords(word, false).some((part) => matched.has(part)) &&
      !isCompoundOf(word, matched)
    )
      continue;
    pieces.push(text.slice(position, index), word);
    position = index + word.length;
  }
  return [...pieces, text.slice(position)];
}

function isCompoundOf(word: string, matched: ReadonlySet<string>): boolean {
  return /\p{Ll}\p{Lu}/u.test(word) && indexedWords(word, true).some((part) => matched.has(part));
}

/** The part of a text around a word, by its position among the text's words. */
function around(text: string, wordPosition: number, matched: ReadonlySet<string>): string {
  let at = -1;
  let seen = 0;
  for (const { index } of text.matchAll(WORD)) {
    if (seen++ < wordPosition) continue;
    at = index;
    break;
  }
  if (at < 0) at = mark(text, matched)[0]?.length ?? 0;
  const start =
    at <= LEAD || text.length <= LENGTH ? 0 : Math.min(at, text.indexOf(' ', at - LEAD) + 1 || at);
  const space = text.lastIndexOf(' ', start + LENGTH);
  const end = text.length <= start + LENGTH ? text.length : space > at ? space : start + LENGTH;
  return `${start > 0 ? '… ' : ''}${text.slice(start, end)}${end < text.length ? ' …' : ''}`;
}

/** A hit's title, and the passage that best shows why it matched. */
export async function describeHit(
  store: Store,
  index: PassageIndex,
  match: Match,
  product: number,
  row: Row,
): Promise<{ title: Marked; excerpt: Marked }> {
  const matched = new Set(match.terms.flatMap((term) => term.words));
  // A search by identifier needs no text tables.
  if (match.terms.length > 0 && match.hits.length === 0) {
    return {
      title: [row[2]],
      excerpt: mark(
        row[11]
          .map((path) => path.replace(/.*\//, ''))
          .slice(0, 3)
          .join(' · '),
        matched,
      ),
    };
  }
  if (match.hits.length === 0) return { title: [row[2]], excerpt: [] };

  const { kinds, profiles, profileOf } = await store.table<PassageTable>('passages');
  const passages = profiles[profileOf[product] ?? 0] ?? [];
  const hitsIn = (passage: number): number => match.hits.filter((hits) => hits.has(passage)).length;
  for (const passage of passages) {
    for (const hit of match.hits.map((hits) => hits.get(passage))) {
      if (hit) for (const word of await index.matchedWords(passage, hit)) matched.add(word);
    }
  }
  const worth = (passage: number): number =>
    hitsIn(passage) + (kinds[passage] === 'description' ? 0.5 : 0);
  const best = passages
    .filter((passage) => kinds[passage] !== 'title' && worth(passage) > 0)
    .sort((a, b) => worth(b) - worth(a))[0];
  const title = mark(row[2], matched);
  const shownPassage = best ?? (title.length > 1 ? passages[0] : undefined);
  if (shownPassage === undefined)
    return { title, excerpt: mark(row[0].replace(/.*:/, ''), matched) };

  const earlier = row[12] ? passages.slice(0, passages.indexOf(shownPassage)) : [];
  const texts = await Promise.all([...earlier, shownPassage].map((passage) => index.text(passage)));
  const text = fillGaps(texts, row[12]).at(-1) ?? '';
  const position = match.hits
    .map((hits) => hits.get(shownPassage)?.words[0])
    .find((word) => word !== undefined);
  return { title, excerpt: mark(around(text, position ?? 0, matched), matched) };
}
