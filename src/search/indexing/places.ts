import type { Catalogue } from '../../catalogue/model.ts';
import { bodyOf } from '../../catalogue/subjects.ts';
import {
  FOLDERS,
  footprintFile,
  PRODUCTS_PER_FOOTPRINT_BLOCK,
  toStoredFootprint,
  type FolderTable,
  type StoredFootprint,
} from '../store/places.ts';
import { TextCoder } from '../store/runs.ts';
import type { Pace } from './pace.ts';
import type { TableWriter } from './table-writer.ts';

export async function writeFolders(
  { products, roots }: Catalogue,
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  const folders = new TextCoder();
  await pace.each(products, ({ root, label }) => {
    folders.add(`${root}/${label.slice(0, label.lastIndexOf('/') + 1)}`);
  });
  const rootNames = roots.map(({ prefix }) => prefix);
  writer.table<FolderTable>(FOLDERS, { rootNames, folders: folders.coded() });
}

/** Gives the blocks that have footprints. */
export async function writeFootprints(
  catalogue: Catalogue,
  writer: TableWriter,
  pace: Pace,
): Promise<number[]> {
  const written: number[] = [];
  const size = PRODUCTS_PER_FOOTPRINT_BLOCK;
  for (let block = 0; block * size < catalogue.products.length; block++) {
    const stored: StoredFootprint[] = [];
    for (const product of catalogue.products.slice(block * size, (block + 1) * size)) {
      for (const footprint of product.footprints ?? []) {
        const target = bodyOf(catalogue, product, footprint);
        stored.push(toStoredFootprint({ ...footprint, product: product.index, target }));
      }
    }
    if (stored.length === 0) continue;
    writer.table(footprintFile(block), stored);
    written.push(block);
    await pace.breathe();
  }
  return written;
}
