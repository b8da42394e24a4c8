import type { Element } from '../pds4/element.ts';
import type { LocatedFile } from '../pds4/label-files.ts';
import { mediaType } from './media/formats.ts';
import { pictureFormat } from './pictures/formats.ts';
import { isTextFile } from './text/formats.ts';

/** Labels with thousands of objects exist. All are described, and this many previewed. */
export const MOST_PREVIEWED = 100;

/** Something that a product's page shows: a data object, or a whole file of a document. */
export interface Part<File extends LocatedFile = LocatedFile> {
  file: File;
  /** The data object, or else the file's own element. */
  element: Element;
  /** From 1. It names the part's image in the site. */
  number: number;
}

function isShownWhole({ element, name }: LocatedFile): boolean {
  return isTextFile(element, name) || !!pictureFormat(element, name) || !!mediaType(element, name);
}

/** The parts of a product, in label order. */
export function partsOf<File extends LocatedFile>(files: File[]): Part<File>[] {
  const parts: Part<File>[] = [];
  for (const file of files) {
    const elements =
      file.objects.length === 0 && isShownWhole(file) ? [file.element] : file.objects;
    for (const element of elements) parts.push({ file, element, number: parts.length + 1 });
  }
  return parts;
}

export const isWholeFile = ({ file, element }: Part): boolean => element === file.element;
