/**
 * The index of a group of PDFs. Their words are numbered from the first page of the first to the
 * last page of the last, and a sorted table gives the positions of each word.
 */
export interface SegmentPages {
  /** The first key of each block of that table. */
  firstWords: string[];
  /** The position at which each page starts, as differences. */
  pageSteps: number[];
  /** The first page in each file of texts. */
  textStarts: number[];
  /** The first page of each PDF. */
  firstPages: number[];
  /** Changes with any of the segment's files. */
  digest: string;
}

/** A PDF, by its path from the archive directory, and the products whose labels name it. */
export interface DocumentEntry {
  path: string;
  products: number[];
}

export interface Segment extends SegmentPages {
  directory: string;
  documents: DocumentEntry[];
}

export interface DocumentIndex {
  segments: Segment[];
  /** For correcting spellings. */
  words: Iterable<string>;
}
