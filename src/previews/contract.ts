import type { Markup } from '../markup/html.ts';

/** Stores an image in the site, and gives its address as the current page must write it. */
export type SaveImage = (suffix: string, bytes: Uint8Array) => string;

/** Why an object has no preview. */
export interface PreviewProblem {
  line: number;
  message: string;
}

export interface ObjectPreview {
  /** The preview, or the sentence that takes its place. */
  content: Markup;
  /** Only a fault that `objectProblems` cannot see without reading the bytes. */
  problem?: PreviewProblem;
  /** The address that `SaveImage` gave for a small copy of an image. */
  thumbnail?: string;
}
