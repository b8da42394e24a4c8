import type { DataBases } from '../../addresses/links.ts';
import { ancestorsOf } from '../../catalogue/hierarchy.ts';
import { filePath, isContainer, type Catalogue, type Product } from '../../catalogue/model.ts';
import {
  PLACE_SEPARATOR,
  ROWS_PER_BLOCK,
  SEARCH_FORMAT,
  type Manifest,
  type Row,
} from '../../search/format.ts';
import type { Output } from '../output.ts';
import { facetTable } from './facet-table.ts';
import { writeNames, writeWords } from './key-tables.ts';
import { writeTimes, writeTitleOrder } from './orders.ts';
import { Pace } from './pace.ts';
import { collectPassages } from './passage-table.ts';
import { neighboursOf, scopeOf } from './relations.ts';
import { TableWriter } from './table-writer.ts';
import { writeShards } from './text-shards.ts';

export interface SearchIndexOptions {
  pageOf: (product: Product) => string;
  /** Awaited last, so that indexing runs while the thumbnails are being made. */
  thumbnails: Promise<(product: Product) => string>;
  dataBases?: DataBases;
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

function rowOf(product: Product, page: string, thumbnail: string, lifted: string): Row {
  const place = ancestorsOf(product).map(({ title, lid }) => title || lid);
  const present = product.files.filter(({ size }) => size !== undefined);
  return [
    product.lid,
    product.vid,
    product.title,
    product.class,
    page,
    product.start,
    product.stop,
    place.join(PLACE_SEPARATOR),
    thumbnail,
    product.root,
    product.label,
    present.map(({ name }) => filePath(product, name)),
    lifted,
  ];
}

/** Writes everything under search/. src/search/format.ts describes the tables. */
export async function writeSearchIndex(
  catalogue: Catalogue,
  { pageOf, thumbnails, dataBases, output, signal }: SearchIndexOptions,
): Promise<void> {
  const { products } = catalogue;
  const pace = new Pace(signal);
  const writer = new TableWriter((path, content) => output.write(path, content));

  const { table, shards, lifted } = await collectPassages(products, pace);
  writer.table('passages', table);
  await writeShards(shards, output, writer, pace);
  writer.table('facets', await facetTable(catalogue, pace));
  const firstNames = await writeNames(products, writer, pace);
  const firstWords = await writeWords(products, lifted, writer, pace);
  await writeTimes(products, writer, pace);
  await writeTitleOrder(products, writer, pace);
  for (const container of products.filter(isContainer)) {
    writer.table(`scopes/${container.index}`, scopeOf(container));
    await pace.breathe();
  }
  await writeInBlocks('links', products, neighboursOf, writer, pace);

  const thumbnailOf = await thumbnails;
  const toRow = (product: Product): Row =>
    rowOf(product, pageOf(product), thumbnailOf(product), lifted[product.index] ?? '');
  await writeInBlocks('rows', products, toRow, writer, pace);

  let passages = 0;
  writer.table<Manifest>('manifest', {
    format: SEARCH_FORMAT,
    digest: writer.digest(),
    count: products.length,
    firstLids: products
      .filter(({ index }) => index % ROWS_PER_BLOCK === 0)
      .map(({ lid }) => lid.toLowerCase()),
    firstNames,
    firstWords,
    shardStarts: shards.map(({ length }) => (passages += length) - length),
    dataBases: dataBases ?? null,
  });
}
