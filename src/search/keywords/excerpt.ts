import { lidvidOf } from '../../pds4/identifiers.ts';
import { fillGaps, GAP } from '../../pds4/passages.ts';
import type { PassageTable } from '../store/format.ts';
import type { Row } from '../store/rows.ts';
import { excerptOf, hasMark, mark, type Marked } from './marks.ts';
import type { Match } from './match.ts';
import type { PassageHits, PassageIndex } from './passage-index.ts';
import type { Store } from '../store/store.ts';
import { wordsOf } from './words.ts';

export interface Description {
  title: Marked;
  /** The LIDVID. */
  id: Marked;
  excerpt: Marked;
}

const FILES_NAMED = 3;

/** The product's files, those that match first. */
function fileNames(row: Row, matched: ReadonlySet<string>): Marked {
  const names = [...row.files, row.label].map((path) => path.replace(/.*\//, ''));
  const share = (name: string): number => {
    const words = wordsOf(name);
    return words.filter((word) => matched.has(word)).length / (words.length || 1);
  };
  const best = names.sort((a, b) => share(b) - share(a)).slice(0, FILES_NAMED);
  return mark(best.join(' · '), matched);
}

/** Adds the words that matched, in the forms that this product uses. */
async function addMatchedForms(
  index: PassageIndex,
  match: Match,
  passages: number[],
  matched: Set<string>,
): Promise<void> {
  for (const passage of passages) {
    const hits = match.hits.flatMap((termHits) => termHits.get(passage) ?? []);
    if (hits.length === 0) continue;
    for (const word of await index.matchedWords(passage, hits)) matched.add(word);
  }
}

/** An excerpt of the last of these passages. The earlier ones tell which lifted words are its own. */
async function quote(
  index: PassageIndex,
  match: Match,
  passages: number[],
  row: Row,
  matched: ReadonlySet<string>,
): Promise<Marked> {
  const passage = passages.at(-1) ?? 0;
  const text = await index.text(passage);
  if (text.includes(GAP)) {
    const texts = await Promise.all(passages.map((earlier) => index.text(earlier)));
    return excerptOf(fillGaps(texts, row.numbers).at(-1) ?? '', undefined, matched);
  }
  const [position] = match.hits.flatMap((hits) => hits.get(passage)?.words[0] ?? []);
  return excerptOf(text, position, matched);
}

/** A hit's title and LIDVID, and the passage that best shows why it matched. */
export async function describeHit(
  store: Store,
  index: PassageIndex,
  match: Match,
  product: number,
  row: Row,
): Promise<Description> {
  const { lid, vid, title } = row;
  const id = lidvidOf({ lid, vid });
  const typed = match.identifier ? wordsOf(match.identifier) : match.terms.flatMap((t) => t.words);
  const matched = new Set(typed);
  // The last word may be only the start of one in the product's names.
  const last = typed.at(-1) ?? '';
  for (const word of last.length >= 3
    ? wordsOf(`${id} ${row.files.join(' ')} ${row.numbers}`)
    : []) {
    if (word.startsWith(last)) matched.add(word);
  }
  // A search by identifier needs no text tables.
  if (match.identifier) {
    const isLid = /^urn:/i.test(match.identifier);
    return {
      title: [title],
      id: mark(id, matched),
      excerpt: fileNames(row, isLid ? new Set() : matched),
    };
  }

  const { kinds, profiles, profileOf } = await store.table<PassageTable>('passages');
  const passages = profiles[profileOf[product] ?? 0] ?? [];
  await addMatchedForms(index, match, passages, matched);
  // The title shows anyway, so the excerpt is for the terms that it lacks.
  const inTitle = (hits: PassageHits): boolean =>
    passages.some((passage) => kinds[passage] === 'title' && hits.has(passage));
  const worth = (passage: number): number =>
    match.hits
      .filter((hits) => hits.has(passage))
      .reduce(
        (sum, hits) => sum + (inTitle(hits) ? 0.3 : 1),
        kinds[passage] === 'description' ? 0.5 : 0,
      );
  const [best] = passages
    .filter((passage) => kinds[passage] !== 'title' && worth(passage) > 0)
    .sort((a, b) => worth(b) - worth(a));

  const excerpt =
    best === undefined
      ? []
      : await quote(index, match, passages.slice(0, passages.indexOf(best) + 1), row, matched);
  const description = { title: mark(title, matched), id: mark(id, matched), excerpt };
  if (matched.size === 0 || Object.values(description).some(hasMark)) return description;
  const files = fileNames(row, matched);
  return hasMark(files) ? { ...description, excerpt: files } : description;
}
