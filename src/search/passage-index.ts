import {
  createInstance,
  useFetch,
  type PagefindInstance,
  type PagefindResult,
} from 'pagefind-runtime';
import type { PassageTable, ShardTable } from './format.ts';
import { firstWhere, type Store } from './store.ts';
import { indexedWords } from './words.ts';

export type PassageHits = Map<number, PagefindResult>;

interface Shard {
  pagefind: PagefindInstance;
  passageOf: Map<string, number>;
}

const stores: Store[] = [];

useFetch(async (url) => {
  const [, store, name = ''] = /^\/(\d+)\/([^?]*)/.exec(url) ?? [];
  return new Response(
    await stores[Number(store)]?.bytes(name.includes('/wasm.') ? 'text/0/wasm.en.pagefind' : name),
  );
});

/** Keyword search over the distinct passages of a site, through Pagefind. */
export class PassageIndex {
  private readonly store: Store;
  private shards: Promise<Shard[]> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  private async openShard(number: number): Promise<Shard> {
    if (!stores.includes(this.store)) stores.push(this.store);
    const pagefind = createInstance({
      basePath: `/${stores.indexOf(this.store)}/text/${number}/`,
      noWorker: true,
    });
    const [{ ids }] = await Promise.all([
      this.store.table<ShardTable>(`text/${number}/shard`),
      pagefind.init(),
    ]);
    const start = this.store.manifest.shardStarts[number] ?? 0;
    return { pagefind, passageOf: new Map(ids.map((id, i) => [id, start + i])) };
  }

  private async openShards(): Promise<Shard[]> {
    const [first, ...rest] = this.store.manifest.shardStarts.keys();
    if (first === undefined) return [];
    // All instances share one WebAssembly module, which the first must load alone.
    return [
      await this.openShard(first),
      ...(await Promise.all(rest.map((number) => this.openShard(number)))),
    ];
  }

  private async ask(term: string): Promise<PassageHits[]> {
    const shards = await (this.shards ??= this.openShards());
    return Promise.all(
      shards.map(async ({ pagefind, passageOf }) => {
        const { results } = await pagefind.search(term);
        return new Map(results.map((result) => [passageOf.get(result.id) ?? 0, result]));
      }),
    );
  }

  async phrase(words: string[]): Promise<PassageHits> {
    return new Map((await this.ask(`"${words.join(' ')}"`)).flatMap((hits) => [...hits]));
  }

  /**
   * Passages with any form of a word, or else with a word that starts with it. Pagefind alone is
   * looser: it finds "march" for "mars", and "x" for "xyzzy".
   */
  async word(word: string): Promise<PassageHits> {
    const forms = await this.phrase([word]);
    if (forms.size === 0) return word.length < 3 ? forms : this.completions(word);
    // A phrase search gives no scores.
    for (const hits of await this.ask(word)) {
      for (const [passage, { score }] of hits) {
        const form = forms.get(passage);
        if (form) form.score = score;
      }
    }
    return forms;
  }

  private async completions(word: string): Promise<PassageHits> {
    const found: PassageHits = new Map();
    for (const hits of await this.ask(word)) {
      const samples = await Promise.all(
        [...hits].slice(0, 5).map(([passage, hit]) => this.matchedWords(passage, hit)),
      );
      if (samples.flat().some((matched) => matched.startsWith(word))) {
        for (const [passage, hit] of hits) found.set(passage, hit);
      }
    }
    return found;
  }

  async text(passage: number): Promise<string> {
    const { shardStarts } = this.store.manifest;
    const shard = firstWhere(shardStarts.length, (i) => (shardStarts[i] ?? 0) > passage) - 1;
    const local = passage - (shardStarts[shard] ?? 0);
    const { textStarts } = await this.store.table<ShardTable>(`text/${shard}/shard`);
    const block = firstWhere(textStarts.length, (i) => (textStarts[i] ?? 0) > local) - 1;
    const texts = await this.store.table<string[]>(`text/${shard}/texts/${block}`);
    return texts[local - (textStarts[block] ?? 0)] ?? '';
  }

  /** The words of a passage that Pagefind matched, as the passage spells them. */
  async matchedWords(passage: number, hit: PagefindResult): Promise<string[]> {
    const [text, { kinds }] = await Promise.all([
      this.text(passage),
      this.store.table<PassageTable>('passages'),
    ]);
    const words = indexedWords(text, kinds[passage] === 'fields');
    return hit.words.map((position) => words[position] ?? '');
  }
}
