import { writeKeyBlocks } from '../indexing/key-blocks.ts';
import { Pace } from '../indexing/pace.ts';
import { SortedKeys } from '../indexing/sorted-keys.ts';
import { TextWriter } from '../indexing/keywords/text-writer.ts';
import { TableWriter } from '../indexing/table-writer.ts';
import { isSpellable } from '../keywords/vocabulary.ts';
import { indexedWords, searchWords, WORD } from '../keywords/words.ts';
import { toSteps } from '../store/format.ts';
import { DOUBTFUL_HYPHEN } from './mend-text.ts';
import type { SegmentPages } from './tables.ts';
import { readCachedText } from './text-cache.ts';

const LONG_WORD = 8;

export interface WrittenSegment {
  files: { path: string; content: string | Uint8Array }[];
  pages: SegmentPages;
  /** Those that are long or occur more than once, which leaves out most misreadings of a scan. */
  words: string;
}

/** Numbers the words of pages, and keeps the positions of each. */
class Positions {
  readonly keys = new SortedKeys();
  readonly trusted = new Set<string>();
  readonly pageStarts: number[] = [];
  private readonly keysOfToken = new Map<string, string[]>();
  private next = 0;

  private keysOf(token: string): string[] {
    const known = this.keysOfToken.get(token);
    if (known?.[0]) this.trusted.add(known[0]);
    if (known) return known;
    const keys = indexedWords(token, false);
    this.keysOfToken.set(token, keys);
    if (keys[0] && token.length >= LONG_WORD) this.trusted.add(keys[0]);
    return keys;
  }

  addPage(text: string): void {
    this.pageStarts.push(this.next);
    let previous = '';
    for (const { 0: token, index } of text.matchAll(WORD)) {
      for (const key of this.keysOf(token)) this.keys.add(key, this.next);
      if (text[index - 1] === DOUBTFUL_HYPHEN) {
        this.keys.add(searchWords(previous + token).join(''), this.next);
      }
      previous = token;
      this.next++;
    }
  }

  /** Leaves a position empty, so that no phrase runs from one PDF into the next. */
  endDocument(): void {
    this.next++;
  }
}

/** Indexes the cached texts of some PDFs, holding one text at a time. */
export async function indexSegment(input: {
  directory: string;
  cacheFiles: string[];
}): Promise<WrittenSegment> {
  const files: WrittenSegment['files'] = [];
  const writer = new TableWriter((path, content) => files.push({ path, content }));
  const texts = new TextWriter(input.directory, writer);
  const positions = new Positions();
  const firstPages: number[] = [];
  for (const cacheFile of input.cacheFiles) {
    firstPages.push(positions.pageStarts.length);
    for (const page of readCachedText(cacheFile)?.pages ?? []) {
      texts.add(page);
      positions.addPage(page);
    }
    positions.endDocument();
  }

  const pages: SegmentPages = {
    firstWords: await writeKeyBlocks(
      `${input.directory}/words`,
      positions.keys,
      writer,
      new Pace(undefined),
    ),
    pageSteps: toSteps(positions.pageStarts),
    textStarts: texts.finish(),
    firstPages,
    digest: writer.digest(),
  };
  return { files, pages, words: [...positions.trusted].filter(isSpellable).join(' ') };
}
