import {
  fromSteps,
  ROWS_PER_BLOCK,
  SEARCH_FORMAT,
  type KeyBlock,
  type Manifest,
  type Neighbours,
  type Relation,
} from './format.ts';
import { fromStoredRow, type Row, type StoredRow } from './rows.ts';

/** Gets the bytes of one search file. The browser adds a script; the terminal reads the disk. */
export type Loader = (name: string, digest: string | undefined) => Promise<Uint8Array<ArrayBuffer>>;

export async function unpackJson<Table>(bytes: Uint8Array<ArrayBuffer>): Promise<Table> {
  const stream = new Response(bytes).body?.pipeThrough(new DecompressionStream('gzip'));
  return (await new Response(stream).json()) as Table;
}

/** The first index at which `isPast` holds. It must hold from there on. */
export function firstWhere(length: number, isPast: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (isPast(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}

const TABLES_KEPT = 200;
const LOADS_AT_ONCE = 24;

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
    if (manifest.format !== SEARCH_FORMAT) {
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
  async entry<Entry>(directory: 'rows' | 'links', product: number): Promise<Entry> {
    const block = await this.table<Entry[]>(`${directory}/${Math.floor(product / ROWS_PER_BLOCK)}`);
    return block[product % ROWS_PER_BLOCK] as Entry;
  }

  row(product: number): Promise<StoredRow> {
    return this.entry<StoredRow>('rows', product);
  }

  async rowOf(product: number): Promise<Row & StoredRow> {
    const stored = await this.entry<StoredRow>('rows', product);
    return Object.assign([...stored] as StoredRow, fromStoredRow(stored));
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

  /** Visits the products under a key of a sorted table, or under every key that starts with it. */
  async lookUp(
    table: 'names' | 'words',
    key: string,
    asPrefix: boolean,
    visit: (products: number[], isExact: boolean) => void,
  ): Promise<void> {
    const firsts = table === 'names' ? this.manifest.firstNames : this.manifest.firstWords;
    const blockOf = (wanted: string): number =>
      firstWhere(firsts.length, (i) => (firsts[i] ?? '') > wanted) - 1;
    const last = blockOf(asPrefix ? `${key}\uffff` : key);
    let next = Math.max(0, blockOf(key));
    const readBlocks = async (): Promise<void> => {
      while (next <= last) {
        for (const entry of await this.table<KeyBlock>(`${table}/${next++}`)) {
          const isExact = entry[0] === key;
          if (isExact || (asPrefix && entry[0].startsWith(key)))
            visit(fromSteps(entry[1]), isExact);
        }
      }
    };
    await Promise.all(Array.from({ length: LOADS_AT_ONCE }, readBlocks));
  }
}
