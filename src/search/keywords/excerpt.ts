import { lidvidOf } from '../../pds4/identifiers.ts';
import { fillGaps, GAP } from '../../pds4/passages.ts';
import { quoteDocument, type DocumentQuote } from '../documents/quote-document.ts';
import type { PassageTable } from '../store/format.ts';
import type { Row } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { excerptOf, hasMark, mark, type Marked } from './marks.ts';
import type { Match } from './match.ts';
import type { PassageIndex } from './passage-index.ts';
import { attributeMatched, relativesMatched, type MatchedAttribute } from './reasons.ts';
import type { Found } from './term-matcher.ts';
import { searchWords } from './words.ts';

export interface Description {
  title: Marked;
  /** The LIDVID. */
  id: Marked;
  excerpt: Marked;
  /** The attribute whose value has a word that the title lacks. */
  attribute?: MatchedAttribute | undefined;
  /** The hosts, missions and targets through which it answers to a word. */
  relatives?: string[];
  pdf?: DocumentQuote | undefined;
  /** In a partial match, the dropped words that this hit lacks. */
  missing?: string[];
}

const FILES_NAMED = 3;

/** The product's files, those that match first. */
function fileNames(row: Row, matched: ReadonlySet<string>): Marked {
  const names = [...row.files, row.label].map((path) => path.replace(/.*\//, ''));
  const share = (name: string): number => {
    const words = searchWords(name);
    return words.filter((word) => matched.has(word)).length / (words.length || 1);
  };
  const best = names.sort((a, b) => share(b) - share(a)).slice(0, FILES_NAMED);
  return mark(best.join(' · '), matched);
}

/** The typed words, and the words of the product's names that start with the last of them. */
function wordsToMark(typed: string[], row: Row): Set<string> {
  const last = typed.at(-1) ?? '';
  const names =
    last.length >= 3 ? searchWords(`${row.lid} ${row.files.join(' ')} ${row.numbers}`) : [];
  return new Set([...typed, ...names.filter((word) => word.startsWith(last))]);
}

/** An excerpt of the last of these passages. The earlier ones tell which lifted words are its own. */
async function quote(
  index: PassageIndex,
  found: Found[],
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
  const [position] = found.flatMap((one) => one.passages.get(passage)?.words[0] ?? []);
  return excerptOf(text, position, matched);
}

/** Quotes the passage that best shows the terms, and adds their forms in the label to `matched`. */
async function quoteLabel(
  index: PassageIndex,
  { kinds, profiles, profileOf }: PassageTable,
  hit: { product: number; row: Row; found: Found[]; matched: Set<string> },
): Promise<Marked> {
  const { product, row, found, matched } = hit;
  const passages = profiles[profileOf[product] ?? 0] ?? [];
  for (const passage of passages) {
    const hits = found.flatMap((one) => one.passages.get(passage) ?? []);
    if (hits.length === 0) continue;
    for (const word of await index.matchedWords(passage, hits)) matched.add(word);
  }
  // The title shows anyway, so the excerpt is for the terms that it lacks.
  const inTitle = (one: Found): boolean =>
    passages.some((passage) => kinds[passage] === 'title' && one.passages.has(passage));
  const worth = (passage: number): number =>
    found
      .filter((one) => one.passages.has(passage))
      .reduce(
        (sum, one) => sum + (inTitle(one) ? 0.3 : 1),
        kinds[passage] === 'description' ? 0.7 : 0,
      );
  const [best] = passages
    .filter((passage) => kinds[passage] !== 'title' && worth(passage) > 0)
    .sort((a, b) => worth(b) - worth(a));
  if (best === undefined) return [];
  return quote(index, found, passages.slice(0, passages.indexOf(best) + 1), row, matched);
}

/** A search by identifier needs no text tables. */
function describeByIdentifier(identifier: string, row: Row): Description {
  const matched = wordsToMark(searchWords(identifier), row);
  const excerpt = fileNames(row, /^urn:/i.test(identifier) ? new Set() : matched);
  return { title: [row.title], id: mark(lidvidOf(row), matched), excerpt };
}

/** A hit's title and LIDVID, and what best shows why it matched. */
export async function describeHit(
  store: Store,
  index: PassageIndex,
  match: Match,
  product: number,
  row: Row,
): Promise<Description> {
  if (match.identifier) return describeByIdentifier(match.identifier, row);
  const terms = match.keywords.flatMap((keywords) => keywords.terms);
  const held = terms.filter((one) => one.match.scores[product]).map((one) => one.match);
  const phrases = match.keywords.flatMap(({ phrase }) => (phrase?.scores[product] ? [phrase] : []));
  const typed = held.flatMap(({ forms }) => forms.flatMap(({ word }) => searchWords(word)));
  const matched = wordsToMark(typed, row);

  const table = await store.table<PassageTable>('passages');
  const ofLabel = await quoteLabel(index, table, {
    product,
    row,
    found: [...phrases, ...held],
    matched,
  });
  const passages = table.profiles[table.profileOf[product] ?? 0] ?? [];
  const isInLabel = (one: Found): boolean => passages.some((passage) => one.passages.has(passage));
  const elsewhere = held.filter((one) => !isInLabel(one));
  const title = mark(row.title, matched);
  const id = mark(lidvidOf(row), matched);
  const inTitle = new Set(searchWords(row.title));
  const beyondTitle = held.filter(({ forms }) => !forms.every(({ word }) => inTitle.has(word)));
  const [attribute, relatives, pdf] = await Promise.all([
    attributeMatched(beyondTitle, product, matched),
    relativesMatched(store, elsewhere, product),
    quoteDocument(store, product, { held, elsewhere, phrases }),
  ]);

  const files = fileNames(row, matched);
  let excerpt = ofLabel;
  if (pdf && (elsewhere.length > 0 || !hasMark(ofLabel))) excerpt = pdf.passage;
  else if (![title, id, ofLabel].some(hasMark) && hasMark(files)) excerpt = files;
  const missing = match.keywords
    .flatMap(({ dropped }) => terms.filter(({ term }) => dropped.includes(term)))
    .filter((one) => !one.match.scores[product])
    .map(({ term }) => term.text);
  return { title, id, excerpt, attribute, relatives, pdf, missing };
}
