import { encodePath } from '../../addresses/links.ts';
import { excerptOf, type Marked } from '../keywords/marks.ts';
import type { Found } from '../keywords/term-matcher.ts';
import { searchWords } from '../keywords/words.ts';
import type { Store } from '../store/store.ts';
import { pageText, pathOf, productsOf, type DocumentHit } from './find-in-documents.ts';

/** The page of a product's PDFs that best shows a query. */
export interface DocumentQuote {
  /** From the archive directory. */
  path: string;
  /** From 1. */
  page: number;
  passage: Marked;
}

interface Page {
  hit: DocumentHit;
  number: number;
  /** Of the term that is most worth showing. */
  position: number;
  worth: number;
  terms: number;
}

/** The address that opens a PDF at the quoted page, given what goes before the archive's paths. */
export const pdfAddress = (dataBase: string, { path, page }: DocumentQuote): string =>
  `${dataBase}${encodePath(path)}#page=${page}`;

/**
 * `held` are the terms that the product has, `elsewhere` those of them that its label lacks, and
 * `phrases` all the words as typed. A page is quoted if it adds a term, or has every one.
 */
export async function quoteDocument(
  store: Store,
  product: number,
  { held, elsewhere, phrases }: { held: Found[]; elsewhere: Found[]; phrases: Found[] },
): Promise<DocumentQuote | undefined> {
  const pages = new Map<string, Page>();
  const inLabel = held.filter((found) => !elsewhere.includes(found));
  for (const found of [...phrases, ...elsewhere, ...inLabel]) {
    const weight = inLabel.includes(found) ? 1 : 3;
    for (const hit of found.documents.filter((one) => productsOf(one).includes(product))) {
      for (const [number, { position, fit, count }] of hit.pages) {
        const key = `${number} ${pathOf(hit)}`;
        const page = pages.get(key) ?? { hit, number, position, worth: 0, terms: 0 };
        pages.set(key, page);
        page.worth += weight * (fit + (0.05 * count) / (count + 1));
        page.terms += inLabel.includes(found) ? 1 : held.length;
      }
    }
  }
  const [best] = [...pages.values()]
    .filter(({ terms }) => terms >= held.length)
    .sort((a, b) => b.worth - a.worth || a.number - b.number);
  if (!best) return undefined;
  const text = await pageText(store, best.hit, best.number);
  const forms = held.flatMap((found) => found.forms);
  const matched = new Set(
    searchWords(text).filter((word) => forms.some((one) => one.fit(word) > 0)),
  );
  for (const { word } of forms) matched.add(word);
  return {
    path: pathOf(best.hit),
    page: best.number,
    passage: excerptOf(text, best.position, matched),
  };
}
