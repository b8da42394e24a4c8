import type { Segment } from '../documents/tables.ts';
import { VALUE_WORDS } from '../store/attribute-list.ts';
import type { KeyBlock, ShardTable } from '../store/format.ts';
import type { Store } from '../store/store.ts';
import type { ThingTable } from './things-table.ts';
import { indexedWords } from './words.ts';

async function* keysIn(
  store: Store,
  directory: string,
  firsts: string[],
): AsyncGenerator<string[]> {
  for (const block of firsts.keys()) {
    const keys = (await store.table<KeyBlock>(`${directory}/${block}`)).map(([key]) => key);
    // A tab starts the key of a number together with the word before it.
    yield keys.filter((key) => !key.startsWith('\t'));
  }
}

/** Every word under which a site finds anything, a batch at a time. A word may come again. */
export async function* siteWords(store: Store): AsyncGenerator<string[]> {
  const { firstWords, shardStarts, attributes } = store.manifest;
  yield* keysIn(store, 'words', firstWords);
  yield* keysIn(store, VALUE_WORDS, attributes?.firstWords ?? []);
  for (const segment of await store.table<Segment[]>('documents')) {
    yield* keysIn(store, `${segment.directory}/words`, segment.firstWords);
  }
  for (const shard of shardStarts.keys()) {
    const { textStarts } = await store.table<ShardTable>(`text/${shard}/shard`);
    for (const file of textStarts.keys()) {
      const texts = await store.table<string[]>(`text/${shard}/texts/${file}`);
      yield [...new Set(texts.flatMap((text) => indexedWords(text, true)))];
    }
  }
  const { things } = await store.table<ThingTable>('things');
  yield things.flatMap(({ words, aliases, kinds }) =>
    [words, aliases, kinds].flatMap((list) => list?.split(' ') ?? []),
  );
}
