import type { indexSegment } from '../documents/segment.ts';
import type { PdfSource } from '../documents/text-cache.ts';

/** What the workers do for the search index. An archive without PDFs loads none of it. */
export const searchTasks = {
  cachePdfText: async (source: PdfSource) =>
    (await import('../documents/text-cache.ts')).cachePdfText(source),
  indexPdfSegment: async (input: Parameters<typeof indexSegment>[0]) =>
    (await import('../documents/segment.ts')).indexSegment(input),
};
