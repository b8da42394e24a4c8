import { readFileSync, renameSync, writeFileSync } from 'node:fs';
import { gunzipSync, gzipSync } from 'node:zlib';
import { readPdfText } from '../../decoders/index.ts';
import { holdsLfsPointer } from '../../pds4/file-start.ts';
import { formatCount } from '../../markup/quantities.ts';
import { mendPages } from './mend-text.ts';

/** Why some or all of a PDF's text is missing. */
export interface TextProblem {
  /** Completes a sentence that starts with the file's name. */
  reason: string;
  /** The disk failed, and may not the next time. */
  isPassing: boolean;
}

export interface PdfSource {
  path: string;
  size: number;
  /** Where its text is kept. The name changes with the PDF. */
  cacheFile: string;
}

interface CachedText {
  pages: string[];
  problem: TextProblem | undefined;
}

/** A damaged file fails gzip's checksum, and counts as absent. */
export function readCachedText(cacheFile: string): CachedText | undefined {
  try {
    return JSON.parse(gunzipSync(readFileSync(cacheFile)).toString()) as CachedText;
  } catch {
    return undefined;
  }
}

async function extract(source: PdfSource): Promise<CachedText> {
  // The label's own checks report a pointer.
  if (holdsLfsPointer(source)) return { pages: [], problem: undefined };
  const text = await readPdfText(source);
  if ('failure' in text) {
    return {
      pages: [],
      problem: { reason: text.reason, isPassing: text.failure === 'unreadable' },
    };
  }
  const read = formatCount(text.pages.length);
  const reason = `is too long, and only ${read} of its ${formatCount(text.pageCount)} pages were read`;
  const isWhole = text.pages.length === text.pageCount;
  return {
    pages: mendPages(text.pages),
    problem: isWhole ? undefined : { reason, isPassing: false },
  };
}

/** Sees that a PDF's text is in the cache, unless the disk fails. The text stays in this thread. */
export async function cachePdfText(source: PdfSource): Promise<TextProblem | undefined> {
  const cached = readCachedText(source.cacheFile);
  if (cached) return cached.problem;
  const text = await extract(source);
  if (!text.problem?.isPassing) {
    const partial = `${source.cacheFile}.new`;
    writeFileSync(partial, gzipSync(JSON.stringify(text), { level: 1 }));
    renameSync(partial, source.cacheFile);
  }
  return text.problem;
}
