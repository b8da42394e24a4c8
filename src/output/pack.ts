import { gzipSync } from 'node:zlib';
import type { PackedPages } from '../addresses/packed.ts';
import { toDataScript } from '../search/store/data-script.ts';

const PAGES_PER_CHUNK = 64;
const MOST_CHUNKS = 2 ** 20;
const SEGMENT_START = /(?=<(?:li|tr|g|div|section|h\d)[ >])/;

/** A power of two, so that the count seldom changes between builds of a growing archive. */
export function chunkCount(products: number): number {
  const wanted = Math.max(1, products / PAGES_PER_CHUNK);
  return Math.min(MOST_CHUNKS, 2 ** Math.ceil(Math.log2(wanted)));
}

/**
 * Rendered pages in one file. A page is longer than gzip's window, which would miss what
 * neighbours share, so segments that came before are first replaced by their numbers.
 */
export class Chunk {
  private readonly numbers = new Map<string, number>();
  private readonly pages: PackedPages = [];

  add(path: string, html: string): void {
    const segments = html.split(SEGMENT_START).map((segment) => {
      const number = this.numbers.get(segment);
      if (number === undefined) this.numbers.set(segment, this.numbers.size);
      return number ?? segment;
    });
    this.pages.push([path, segments]);
  }

  script(): string {
    return toDataScript(gzipSync(JSON.stringify(this.pages)));
  }
}
