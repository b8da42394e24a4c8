import { PagefindInstance, type PagefindResult } from 'pagefind-runtime';
import type { ShardTable } from '../store/format.ts';
import type { Store } from '../store/store.ts';

export interface PassageHit extends PagefindResult {
  /** It has only a look-alike of a short word: "UVI" for "uvis". */
  isLoose?: boolean;
}

/** By passage number. */
export type PassageHits = Map<number, PassageHit>;

let moduleLoaded: Promise<void> | undefined;

/** One Pagefind index, which reads its files from the store, since `fetch` fails on `file://`. */
export class Shard extends PagefindInstance {
  private readonly store: Store;
  private passageOf = new Map<string, number>();
  private failure: unknown;

  private constructor(store: Store, number: number) {
    super({ basePath: `text/${number}/` });
    this.store = store;
  }

  private async start(loadsModule: boolean): Promise<void> {
    // With no language named it takes the only one, and skips the slow start of `Intl.Segmenter`.
    await this.init('', { load_wasm: loadsModule }).catch((error: unknown) => {
      throw this.failure ?? error;
    });
  }

  /** All shards of all sites share one WebAssembly module, which the first to open loads. */
  private async startInTurn(isFirstOfSite: boolean): Promise<void> {
    if (moduleLoaded || !isFirstOfSite) {
      await moduleLoaded;
      return this.start(false);
    }
    moduleLoaded = this.start(true);
    moduleLoaded.catch(() => (moduleLoaded = undefined));
    return moduleLoaded;
  }

  /** A site's first shard holds the module, so it must be asked for before the others. */
  static async open(store: Store, number: number): Promise<Shard> {
    const shard = new Shard(store, number);
    const [{ ids }] = await Promise.all([
      store.table<ShardTable>(`text/${number}/shard`),
      shard.startInTurn(number === 0),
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
