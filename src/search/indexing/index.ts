import type { DataBases } from '../../addresses/links.ts';
import { ancestorsOf } from '../../catalogue/hierarchy.ts';
import { isContainer, type Catalogue, type Product } from '../../catalogue/model.ts';
import { filePath } from '../../archive/label-paths.ts';
import type { DocumentIndex } from '../documents/tables.ts';
import { ROWS_PER_BLOCK, SEARCH_FORMAT, type Manifest } from '../store/format.ts';
import { toStoredRow, type StoredRow } from '../store/rows.ts';
import type { Output } from '../../output/output.ts';
import type { Definition } from '../../vocabulary/dictionary.ts';
import { writeAttributeTables } from './attributes/index.ts';
import { writeFolders, writeFootprints } from './places.ts';
import { facetTable } from './facet-table.ts';
import { writeKeywordTables } from './keywords/index.ts';
import { writeTimes, writeTitleOrder } from './orders.ts';
import { Pace } from './pace.ts';
import { neighboursOf, scopeOf } from './relations.ts';
import { TableWriter } from './table-writer.ts';

export interface SearchIndexOptions {
  pageOf: (product: Product) => string;
  thumbnailOf: (product: Product) => string;
  dataBases?: DataBases;
  /** What the dictionaries say of the attributes. */
  definitions?: Definition[];
  /** The text of the PDFs, which is read meanwhile. */
  documents?: Promise<DocumentIndex>;
  output: Output;
  signal?: AbortSignal | undefined;
}

async function writeInBlocks<Entry>(
  directory: string,
  products: Product[],
  entryOf: (product: Product) => Entry,
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  for (let first = 0; first < products.length; first += ROWS_PER_BLOCK) {
    const block = products.slice(first, first + ROWS_PER_BLOCK);
    writer.table(`${directory}/${first / ROWS_PER_BLOCK}`, block.map(entryOf));
    await pace.breathe();
  }
}

function rowOf(product: Product, page: string, thumbnail: string, numbers: string): StoredRow {
  const { lid, vid, title, start, stop, root, label } = product;
  const present = product.files.filter(({ size }) => size !== undefined);
  return toStoredRow({
    lid,
    vid,
    title,
    className: product.class,
    page,
    start,
    stop,
    place: ancestorsOf(product).map((above) => above.title || above.lid),
    thumbnail,
    root,
    label,
    files: present.map(({ name }) => filePath(product, name)),
    numbers,
    size: present.reduce((sum, { size = 0 }) => sum + size, product.labelSize),
  });
}

async function writeTables(
  catalogue: Catalogue,
  writer: TableWriter,
  pace: Pace,
): Promise<Pick<Manifest, 'footprintBlocks'>> {
  const { products } = catalogue;
  writer.table('facets', await facetTable(catalogue, pace));
  await writeTimes(products, writer, pace);
  await writeTitleOrder(products, writer, pace);
  for (const container of products.filter(isContainer)) {
    writer.table(`scopes/${container.index}`, scopeOf(container));
    await pace.breathe();
  }
  await writeInBlocks('links', products, neighboursOf, writer, pace);
  await writeFolders(catalogue, writer, pace);
  return { footprintBlocks: await writeFootprints(catalogue, writer, pace) };
}

/** Writes everything under search/. src/search/store/format.ts describes the tables. */
export async function writeSearchIndex(
  catalogue: Catalogue,
  {
    pageOf,
    thumbnailOf,
    dataBases,
    definitions = [],
    documents,
    output,
    signal,
  }: SearchIndexOptions,
): Promise<void> {
  const { products } = catalogue;
  const pace = new Pace(signal);
  const writer = new TableWriter((path, content) => output.write(path, content));

  const attributeTables = writeAttributeTables(catalogue, definitions, writer, pace);
  // No part may outlive a failure of another.
  const parts = [
    writeKeywordTables(catalogue, { output, writer, pace, attributeTables, documents }),
    attributeTables,
    writeTables(catalogue, writer, pace),
  ] as const;
  await Promise.allSettled(parts);
  const [{ lifted, ...keywords }, attributes, described] = await Promise.all(parts);

  const toRow = (product: Product): StoredRow =>
    rowOf(product, pageOf(product), thumbnailOf(product), lifted[product.index] ?? '');
  await writeInBlocks('rows', products, toRow, writer, pace);

  writer.table<Manifest>('manifest', {
    format: SEARCH_FORMAT,
    digest: writer.digest(),
    count: products.length,
    firstLids: products
      .filter(({ index }) => index % ROWS_PER_BLOCK === 0)
      .map(({ lid }) => lid.toLowerCase()),
    ...described,
    ...keywords.manifest,
    attributes: attributes.manifest,
    dataBases: dataBases ?? null,
  });
}
