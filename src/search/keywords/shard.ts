import { PagefindInstance, type PagefindResult } from 'pagefind-runtime';
import type { ShardTable } from '../store/format.ts';
import type { Store } from '../store/store.ts';

export interface PassageHit extends PagefindResult {
  /** It has only a look-alike of a short word: "UVI" for "uvis". */
  isLoose?: boolean;
}

/** By passage number. */
export type PassageHits = Map<number, PassageHit>;

/** One Pagefind index, which reads its files from the store, since `fetch` fails on `file://`. */
export class Shard extends PagefindInstance {
  private readonly store: Store;
  private passageOf = new Map<string, number>();
  private failure: unknown;

  private constructor(store: Store, number: number) {
    super({ basePath: `text/${number}/` });
    this.store = store;
  }

  /** All shards share the WebAssembly module of the first, which must be open before them. */
  static async open(store: Store, number: number): Promise<Shard> {
    const shard = new Shard(store, number);
    const [{ ids }] = await Promise.all([
      store.table<ShardTable>(`text/${number}/shard`),
      // With no language named it takes the only one, and skips the slow start of `Intl.Segmenter`.
      shard.init('', { load_wasm: number === 0 }).catch((error: unknown) => {
        throw shard.failure ?? error;
      }),
    ]);
    const start = store.manifest.shardStarts[number] ?? 0;
    shard.passageOf = new Map(ids.map((id, i) => [id, start + i]));
    return shard;
  }

  override async throttledFetch(url: string): Promise<Response> {
    try {
      return new Response(await this.store.bytes(url.replace(/\?.*/, '')));
    } catch (error) {
      throw (this.failure = error);
    }
  }

  async ask(term: string): Promise<PassageHits> {
    const before = this.failure;
    const { results } = await this.search(term);
    // Pagefind carries on without a file that is missing, which would pass for "no hits".
    if (this.failure !== before) throw this.failure;
    return new Map(results.map((result) => [this.passageOf.get(result.id) ?? 0, result]));
  }
}
