import type { Forms } from '../keywords/forms.ts';
import { lookUpKeys } from '../store/key-blocks.ts';
import { placeOf, readText } from '../keywords/look-up.ts';
import { fromSteps } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import type { Segment } from './tables.ts';

/** Where a word or a phrase stands on one page. */
export interface PageHit {
  count: number;
  /** The place of the first among the page's words. */
  position: number;
  /** 1 where the page has it as typed, and less for another form. */
  fit: number;
}

/** A PDF that has a word or a phrase. */
export interface DocumentHit {
  segment: Segment;
  /** Its place in the segment. */
  document: number;
  /** By page number, from 1. */
  pages: Map<number, PageHit>;
}

/** The fit at each position. */
type Occurrences = Map<number, number>;

const pageStartsOf = new WeakMap<Segment, number[]>();

async function occurrencesOf(store: Store, segment: Segment, forms: Forms): Promise<Occurrences> {
  // A short word or a number starts too many others to read them all.
  const asPrefix = forms.prefix.length > 2 && !/\d/.test(forms.word);
  const key = asPrefix ? forms.prefix : forms.word;
  const found: Occurrences = new Map();
  await lookUpKeys(
    store,
    `${segment.directory}/words`,
    segment.firstWords,
    key,
    asPrefix,
    (positions, _, word) => {
      const fit = forms.fit(word);
      if (fit === 0) return;
      for (const position of positions)
        found.set(position, Math.max(fit, found.get(position) ?? 0));
    },
  );
  return found;
}

function byDocument(segment: Segment, occurrences: Occurrences): DocumentHit[] {
  const pageStarts = pageStartsOf.get(segment) ?? fromSteps(segment.pageSteps);
  pageStartsOf.set(segment, pageStarts);
  const hits = new Map<number, DocumentHit>();
  for (const [position, fit] of [...occurrences].sort((a, b) => a[0] - b[0])) {
    const page = placeOf(pageStarts, position);
    const document = placeOf(segment.firstPages, page);
    const hit = hits.get(document) ?? { segment, document, pages: new Map<number, PageHit>() };
    hits.set(document, hit);
    const number = page - (segment.firstPages[document] ?? 0) + 1;
    const best = hit.pages.get(number);
    const count = (best?.count ?? 0) + 1;
    if (best && best.fit >= fit) best.count = count;
    else hit.pages.set(number, { count, position: position - (pageStarts[page] ?? 0), fit });
  }
  return [...hits.values()];
}

async function findInSegment(
  store: Store,
  segment: Segment,
  words: Forms[],
): Promise<DocumentHit[]> {
  let starts: Occurrences | undefined;
  // The longest word is likely the rarest, and without it the others need not be read.
  const longestFirst = [...words.entries()].sort((a, b) => b[1].word.length - a[1].word.length);
  for (const [offset, forms] of longestFirst) {
    const kept: Occurrences = new Map();
    for (const [position, fit] of await occurrencesOf(store, segment, forms)) {
      const before = starts ? starts.get(position - offset) : 1;
      if (before) kept.set(position - offset, Math.min(before, fit));
    }
    if (kept.size === 0) return [];
    starts = kept;
  }
  return starts ? byDocument(segment, starts) : [];
}

/** The PDFs that have these words side by side. */
export async function findInDocuments(store: Store, words: Forms[]): Promise<DocumentHit[]> {
  const segments = await store.table<Segment[]>('documents');
  return (await Promise.all(segments.map((one) => findInSegment(store, one, words)))).flat();
}

export const productsOf = ({ segment, document }: DocumentHit): number[] =>
  segment.documents[document]?.products ?? [];

export const pathOf = ({ segment, document }: DocumentHit): string =>
  segment.documents[document]?.path ?? '';

export function pageText(
  store: Store,
  { segment, document }: DocumentHit,
  page: number,
): Promise<string> {
  const number = (segment.firstPages[document] ?? 0) + page - 1;
  return readText(store, segment.directory, segment.textStarts, number);
}
