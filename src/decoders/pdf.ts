import type { PDFiumDocument, PDFiumLibrary } from '@hyzyla/pdfium';
import { DAMAGED, Refusal } from './failure.ts';
import { readSource, type Source } from './source.ts';

export interface PdfText {
  /** The text of each page, in order. There are fewer than `pageCount` if a limit was met. */
  pages: string[];
  pageCount: number;
}

export interface PdfPage {
  width: number;
  height: number;
  /** Red, green, blue and alpha, in rows from the top. */
  pixels: Uint8Array;
  pageCount: number;
}

const MOST_PAGES = 10_000;
const MOST_CHARACTERS = 20_000_000;

let library: Promise<PDFiumLibrary> | undefined;

async function withDocument<Result>(
  bytes: Uint8Array,
  read: (document: PDFiumDocument) => Result | Promise<Result>,
): Promise<Result> {
  library ??= import('@hyzyla/pdfium').then(({ PDFiumLibrary }) => PDFiumLibrary.init());
  const document = await (await library).loadDocument(bytes).catch((error: unknown) => {
    const locked = /password|security/i.test(String(error));
    throw locked ? new Refusal('encrypted', 'is encrypted') : error;
  });
  try {
    if (document.getPageCount() === 0) throw new Refusal('damaged', DAMAGED);
    return await read(document);
  } finally {
    document.destroy();
  }
}

/** One page that cannot be loaded leaves the others readable. */
function textOfPage(document: PDFiumDocument, index: number): string | undefined {
  const page = document.getPage(index);
  try {
    return page.getText();
  } catch (error) {
    if (error instanceof WebAssembly.RuntimeError) throw error;
    return undefined;
  } finally {
    page.close();
  }
}

export async function pdfText(source: Source): Promise<PdfText> {
  return withDocument(readSource(source), (document) => {
    const pageCount = document.getPageCount();
    const pages: string[] = [];
    let characters = 0;
    let loaded = 0;
    while (pages.length < Math.min(pageCount, MOST_PAGES) && characters < MOST_CHARACTERS) {
      const text = textOfPage(document, pages.length);
      if (text !== undefined) loaded++;
      pages.push(text ?? '');
      characters += text?.length ?? 0;
    }
    if (loaded === 0) throw new Refusal('damaged', DAMAGED);
    if (pages.some((text) => /[\p{L}\p{N}]/u.test(text))) return { pages, pageCount };
    throw new Refusal('scanned', 'holds no text, and may be a scan');
  });
}

/** The first page, with `side` pixels along its longer edge. */
export function drawFirstPage(pdf: Uint8Array, side: number): Promise<PdfPage> {
  return withDocument(pdf, async (document) => {
    const page = document.getPage(0);
    const { originalWidth, originalHeight } = page.getOriginalSize();
    const scale = side / Math.max(originalWidth, originalHeight);
    if (!Number.isFinite(scale)) throw new Refusal('damaged', DAMAGED);
    const { width, height, data } = await page.render({
      width: Math.max(1, Math.round(originalWidth * scale)),
      height: Math.max(1, Math.round(originalHeight * scale)),
      scale: 1,
      render: 'bitmap',
    });
    return { width, height, pixels: data, pageCount: document.getPageCount() };
  });
}

export async function pdfFirstPage(input: { source: Source; side: number }): Promise<PdfPage> {
  return drawFirstPage(readSource(input.source), input.side);
}
