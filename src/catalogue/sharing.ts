import type { Mention } from '../pds4/context.ts';
import type { Passage } from '../pds4/passages.ts';
import type { Reference } from '../pds4/references.ts';
import type { LabelSummary } from './label-summary.ts';

class Pool<Item extends object> {
  private readonly byKey = new Map<string, Item>();
  private readonly keyOf: (item: Item) => string;
  private readonly capacity: number;
  private byIdentity = new Map<Item, Item>();

  constructor(keyOf: (item: Item) => string, capacity = Infinity) {
    this.keyOf = keyOf;
    this.capacity = capacity;
  }

  readonly share = (item: Item): Item => {
    let shared = this.byIdentity.get(item);
    if (shared) return shared;
    const key = this.keyOf(item);
    shared = this.byKey.get(key);
    if (!shared) this.byKey.set(key, (shared = item));
    this.byIdentity.set(item, shared);
    return shared;
  };

  endBatch(): void {
    this.byIdentity = new Map();
    if (this.byKey.size > this.capacity) this.byKey.clear();
  }
}

const mentionKey = ({ kind, name, lid }: Mention): string => `${kind}\n${name}\n${lid}`;

/**
 * Makes equal parts of summaries one object. That keeps a million of them in memory, and it
 * survives structured cloning, so batches stay small between threads and in the cache.
 */
export class Sharing {
  // Most references to sources are unique, and would fill the pool for nothing.
  private readonly references = new Pool<Reference>(
    (r) => `${r.line}\n${r.type}\n${r.ref}`,
    100_000,
  );
  private readonly passages = new Pool<Passage>(({ kind, text }) => `${kind}\n${text}`);
  private readonly mentions = new Pool<Mention>(mentionKey);
  private readonly mentionLists = new Pool<Mention[]>((list) => list.map(mentionKey).join('\n'));
  private readonly levels = new Pool<string[]>((levels) => levels.join('\n'));
  private readonly words = new Map<string, string>();

  shareBatch(summaries: Iterable<LabelSummary | undefined>): void {
    for (const summary of summaries) {
      if (!summary) continue;
      summary.class = this.word(summary.class);
      summary.vid = this.word(summary.vid);
      summary.levels = this.levels.share(summary.levels);
      summary.references = summary.references.map(this.references.share);
      for (const reference of summary.references) reference.type = this.word(reference.type);
      summary.passages = summary.passages.map(this.passages.share);
      const mentions = this.mentionLists.share(summary.mentions);
      if (mentions === summary.mentions) {
        mentions.forEach((mention, i) => (mentions[i] = this.mentions.share(mention)));
      }
      summary.mentions = mentions;
    }
    for (const pool of [
      this.references,
      this.passages,
      this.mentions,
      this.mentionLists,
      this.levels,
    ]) {
      pool.endBatch();
    }
  }

  private word(text: string): string {
    if (!this.words.has(text)) this.words.set(text, text);
    return this.words.get(text) ?? text;
  }
}
