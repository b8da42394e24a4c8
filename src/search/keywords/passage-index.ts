import type { PagefindResult } from 'pagefind-runtime';
import type { PassageTable, ShardTable } from '../store/format.ts';
import { Shard, type PassageHits } from './shard.ts';
import type { Store } from '../store/store.ts';
import { placeOf, readText } from './look-up.ts';
import { literalForm, passageWords } from './words.ts';

export type { PassageHits };

/** Keyword search over the distinct passages of a site, through Pagefind. */
export class PassageIndex {
  private readonly store: Store;
  private shards: Promise<Shard[]> | undefined;

  constructor(store: Store) {
    this.store = store;
  }

  private async openShards(): Promise<Shard[]> {
    try {
      return await Promise.all(
        this.store.manifest.shardStarts.map((_, number) => Shard.open(this.store, number)),
      );
    } catch (error) {
      this.shards = undefined;
      throw error;
    }
  }

  private async ask(term: string): Promise<PassageHits[]> {
    const shards = await (this.shards ??= this.openShards());
    return Promise.all(shards.map((shard) => shard.ask(term)));
  }

  async phrase(words: string[]): Promise<PassageHits> {
    return new Map((await this.ask(`"${words.join(' ')}"`)).flatMap((hits) => [...hits]));
  }

  /**
   * Passages with any form of a word. It is asked as a phrase, since Pagefind is otherwise looser:
   * it finds "march" for "mars", and "x" for "xyzzy".
   */
  async word(word: string): Promise<PassageHits> {
    const forms = await this.phrase([word]);
    const literal = forms.size > 0 && literalForm(word);
    if (literal) {
      const spelt = await this.phrase([literal]);
      for (const [passage, form] of forms) form.isLoose = !spelt.has(passage);
    }
    return forms;
  }

  /** Passages with a word that starts with this one. */
  async completions(word: string): Promise<PassageHits> {
    const found: PassageHits = new Map();
    for (const hits of await this.ask(word)) {
      const samples = await Promise.all(
        [...hits].slice(0, 5).map(([passage, hit]) => this.matchedWords(passage, [hit])),
      );
      if (samples.flat().some((matched) => matched.startsWith(word))) {
        for (const [passage, hit] of hits) found.set(passage, hit);
      }
    }
    return found;
  }

  async text(passage: number): Promise<string> {
    const { shardStarts } = this.store.manifest;
    const shard = placeOf(shardStarts, passage);
    const { textStarts } = await this.store.table<ShardTable>(`text/${shard}/shard`);
    return readText(this.store, `text/${shard}`, textStarts, passage - (shardStarts[shard] ?? 0));
  }

  /** The words of a passage that Pagefind matched, as the passage spells them. */
  async matchedWords(passage: number, hits: PagefindResult[]): Promise<string[]> {
    const [text, { kinds }] = await Promise.all([
      this.text(passage),
      this.store.table<PassageTable>('passages'),
    ]);
    const words = passageWords({ kind: kinds[passage] ?? 'comments', text });
    return hits.flatMap((hit) => hit.words).map((position) => words[position] ?? '');
  }
}
