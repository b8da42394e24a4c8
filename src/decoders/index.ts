import type { Failure } from './failure.ts';
import type { PdfText } from './pdf.ts';
import { decoderThread } from './run-decoder.ts';
import type { Source } from './source.ts';

export type { Failure, PdfText, Source };

/** The text of each page of a PDF, or why there is none. */
export function readPdfText({ path, size, offset }: Source): Promise<PdfText | Failure> {
  return decoderThread.run('pdfText', { path, size, offset });
}
