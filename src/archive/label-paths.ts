import type { LabelFile } from '../pds4/label-files.ts';
import type { ArchiveFiles, Location } from './files.ts';

/** The path of one of a product's files from the archive directory. */
export function filePath(product: { label: string }, name: string): string {
  const joined = product.label.slice(0, product.label.lastIndexOf('/') + 1) + name;
  if (!name.includes('/')) return joined;
  const parts: string[] = [];
  for (const part of joined.split('/')) {
    if (part === '..' && parts.length > 0 && parts.at(-1) !== '..') parts.pop();
    else if (part && part !== '.') parts.push(part);
  }
  return parts.join('/');
}

/** The path from the archive directory that a label's file name asks for. */
export function wantedPath(product: { label: string }, file: LabelFile): string {
  return /^(\/|[a-z]:\/)/i.test(file.path) ? `/${file.path}` : filePath(product, file.path);
}

export function locateFile(
  files: ArchiveFiles,
  product: { root: number; label: string },
  file: LabelFile,
): Location {
  return files.locateReadable(product.root, wantedPath(product, file));
}
