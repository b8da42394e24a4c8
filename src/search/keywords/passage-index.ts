import type { PagefindResult } from 'pagefind-runtime';
import type { PassageTable, ShardTable } from '../store/format.ts';
import { Shard, type PassageHits } from './shard.ts';
import { firstWhere, type Store } from '../store/store.ts';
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
    const [first, ...rest] = this.store.manifest.shardStarts.keys();
    if (first === undefined) return [];
    const open = (number: number): Promise<Shard> => Shard.open(this.store, number);
    try {
      return [await open(first), ...(await Promise.all(rest.map(open)))];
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
    const literal = literalForm(word);
    if (literal) {
      const spelt = await this.phrase([literal]);
      for (const [passage, form] of forms) form.isLoose = !spelt.has(passage);
    }
    return forms;
  }

  private async completions(word: string): Promise<PassageHits> {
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
    const shard = firstWhere(shardStarts.length, (i) => (shardStarts[i] ?? 0) > passage) - 1;
    const local = passage - (shardStarts[shard] ?? 0);
    const { textStarts } = await this.store.table<ShardTable>(`text/${shard}/shard`);
    const block = firstWhere(textStarts.length, (i) => (textStarts[i] ?? 0) > local) - 1;
    const texts = await this.store.table<string[]>(`text/${shard}/texts/${block}`);
    return texts[local - (textStarts[block] ?? 0)] ?? '';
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
