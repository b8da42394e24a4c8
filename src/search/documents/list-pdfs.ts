import { hash } from 'node:crypto';
import { filePath } from '../../archive/label-paths.ts';
import type { Product } from '../../catalogue/model.ts';
import { append } from '../../collections.ts';
import { compareText } from '../../pds4/identifiers.ts';

/** A PDF that is on the disk, however many labels name it. */
export interface Pdf {
  root: number;
  /** From that archive directory. */
  path: string;
  size: number;
  products: Product[];
}

/** On average. A worker holds the positions of one segment's words. */
const PDFS_PER_SEGMENT = 128;
const BYTES_PER_SEGMENT = 256 * 2 ** 20;

export function listPdfs(products: readonly Product[]): Pdf[] {
  const pdfs = new Map<string, Pdf>();
  for (const product of products) {
    for (const { name, size } of product.files) {
      if (size === undefined || !/\.pdf$/i.test(name)) continue;
      const { root } = product;
      const path = filePath(product, name);
      const pdf = pdfs.get(`${root}/${path}`) ?? { root, path, size, products: [] };
      pdfs.set(`${root}/${path}`, pdf);
      if (pdf.products.at(-1) !== product) pdf.products.push(product);
    }
  }
  return [...pdfs.values()].sort((a, b) => a.root - b.root || compareText(a.path, b.path));
}

/** By hash, so that a new PDF changes one segment and a rebuild keeps the others. */
export function intoSegments(pdfs: Pdf[]): Map<number, Pdf[]> {
  const bytes = pdfs.reduce((sum, { size }) => sum + size, 0);
  const needed = Math.max(1, pdfs.length / PDFS_PER_SEGMENT, bytes / BYTES_PER_SEGMENT);
  const count = 2 ** Math.ceil(Math.log2(needed));
  const segments = new Map<number, Pdf[]>();
  for (const pdf of pdfs) {
    append(segments, parseInt(hash('md5', pdf.path, 'hex').slice(0, 6), 16) % count, pdf);
  }
  return segments;
}
