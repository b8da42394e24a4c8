import { createHash } from 'node:crypto';
import type { Passage } from '../../pds4/passages.ts';
import { SEARCH_FORMAT, WASM_FILE, type ShardTable } from '../store/format.ts';
import { passageWords } from '../keywords/words.ts';
import type { Output } from '../../output/output.ts';
import { TextWriter } from './keywords/text-writer.ts';
import type { Pace } from './pace.ts';
import { runPagefind } from './pagefind.ts';
import { TableWriter } from './table-writer.ts';

/** The rest of Pagefind's output is its interface, and fragments that our texts replace. */
const NEEDED = /^index\/|\.pf_meta$|^pagefind-entry\.json$/;

async function writeShard(
  directory: string,
  passages: Passage[],
  writer: TableWriter,
  pace: Pace,
): Promise<string> {
  const contents: string[] = [];
  await pace.each(passages, (passage) => contents.push(passageWords(passage).join(' ')));
  const { files, ids } = await runPagefind(contents, pace);
  for (const { path, content } of files) {
    const name = path.replaceAll('\\', '/');
    const full = `${directory}/${name}`;
    if (NEEDED.test(name) || full === WASM_FILE) writer.bytes(full, content);
  }
  const texts = new TextWriter(directory, writer);
  for (const { text } of passages) texts.add(text);
  const textStarts = texts.finish();
  writer.table<ShardTable>(`${directory}/shard`, { ids, textStarts });
  return writer.digest();
}

/** Has Pagefind index each shard that differs from the last build's. */
export async function writeShards(
  shards: Passage[][],
  output: Output,
  writer: TableWriter,
  pace: Pace,
): Promise<void> {
  for (const [number, passages] of shards.entries()) {
    const directory = `text/${number}`;
    const input = createHash('sha1').update(String(SEARCH_FORMAT));
    await pace.each(passages, ({ kind, text }) => input.update(`\0${kind} ${text}`));
    const digest = await output.reuse(`search/${directory}`, input.digest('hex'), (write) =>
      writeShard(directory, passages, new TableWriter(write), pace),
    );
    writer.include(directory, digest);
  }
}
