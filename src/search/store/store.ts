import { append } from '../../collections.ts';
import {
  ROWS_PER_BLOCK,
  SEARCH_FORMAT,
  type Manifest,
  type Neighbours,
  type Relation,
} from './format.ts';
import { eachLoading, firstWhere } from './key-blocks.ts';
import { fromStoredRow, type Row, type StoredRow } from './rows.ts';

/** Gets the bytes of one search file. The browser adds a script; the terminal reads the disk. */
export type Loader = (name: string, digest: string | undefined) => Promise<Uint8Array<ArrayBuffer>>;

export async function unpackJson<Table>(bytes: Uint8Array<ArrayBuffer>): Promise<Table> {
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return (await new Response(stream).json()) as Table;
}

/** The site is being browsed, and its index is not complete yet. */
export class IndexPending extends Error {}

const TABLES_KEPT = 400;

/** A site's search tables, each loaded when it is first needed. */
export class Store {
  readonly manifest: Manifest;
  private readonly loader: Loader;
  private readonly tables = new Map<string, Promise<unknown>>();

  private constructor(loader: Loader, manifest: Manifest) {
    this.loader = loader;
    this.manifest = manifest;
  }

  static async open(loader: Loader): Promise<Store> {
    const manifest = await unpackJson<Manifest>(await loader('manifest', undefined));
    if (manifest.pending) throw new IndexPending('the search index is still being made');
    if (!(manifest.format <= SEARCH_FORMAT)) {
      throw new Error('a newer pds4-catalogue built this site, so upgrade to search it');
    }
    return new Store(loader, manifest);
  }

  bytes(name: string): Promise<Uint8Array<ArrayBuffer>> {
    return this.loader(name, this.manifest.digest);
  }

  table<Table>(name: string): Promise<Table> {
    const table = this.tables.get(name) ?? this.bytes(name).then(unpackJson);
    table.catch(() => this.tables.delete(name));
    this.tables.delete(name);
    this.tables.set(name, table);
    const [oldest] = this.tables.keys();
    if (this.tables.size > TABLES_KEPT && oldest) this.tables.delete(oldest);
    return table as Promise<Table>;
  }

  /** One product's entry in a table that is stored in blocks. */
  private async entry<Entry>(directory: 'rows' | 'links', product: number): Promise<Entry> {
    const block = await this.table<Entry[]>(`${directory}/${Math.floor(product / ROWS_PER_BLOCK)}`);
    return block[product % ROWS_PER_BLOCK] as Entry;
  }

  async rowOf(product: number): Promise<Row> {
    return fromStoredRow(await this.entry<StoredRow>('rows', product));
  }

  /** Loads each file once, in whatever order the products are. */
  async rowsOf(products: readonly number[]): Promise<Row[]> {
    const positionsByBlock = new Map<number, number[]>();
    products.forEach((product, at) =>
      append(positionsByBlock, Math.floor(product / ROWS_PER_BLOCK), at),
    );
    const rows = new Array<Row>(products.length);
    await eachLoading(positionsByBlock, async ([block, positions]) => {
      const stored = await this.table<StoredRow[]>(`rows/${block}`);
      for (const at of positions) {
        rows[at] = fromStoredRow(stored[(products[at] ?? 0) % ROWS_PER_BLOCK] as StoredRow);
      }
    });
    return rows;
  }

  /** A product's neighbours in the graph, by relation. */
  async relationsOf(product: number): Promise<Relation[]> {
    const stored = await this.entry<Neighbours>('links', product);
    return stored.map(([type, incoming, count, ...first]) => ({
      type,
      isIncoming: incoming === 1,
      count,
      first,
    }));
  }

  /** The number of the first product whose LID, in lower case, is not before `lid`. */
  async lowerBound(lid: string): Promise<number> {
    const { firstLids } = this.manifest;
    const block = firstWhere(firstLids.length, (i) => (firstLids[i] ?? '') >= lid) - 1;
    if (block < 0) return 0;
    const rows = await this.table<StoredRow[]>(`rows/${block}`);
    return (
      block * ROWS_PER_BLOCK +
      firstWhere(rows.length, (i) => (rows[i]?.[0].toLowerCase() ?? '') >= lid)
    );
  }
}
