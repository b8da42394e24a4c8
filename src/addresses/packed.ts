/** A chunk's pages. A number stands for the chunk's nth segment of text. */
export type PackedPages = [path: string, segments: (string | number)[]][];

export function unpackPage(pages: PackedPages, wanted: string): string | undefined {
  const texts: string[] = [];
  for (const [path, segments] of pages) {
    for (const segment of segments) if (typeof segment === 'string') texts.push(segment);
    if (path === wanted)
      return segments.map((part) => (typeof part === 'string' ? part : texts[part])).join('');
  }
  return undefined;
}
