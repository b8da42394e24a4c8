import type { Catalogue } from '../../../catalogue/model.ts';
import type { Output } from '../../../output/output.ts';
import type { DocumentIndex } from '../../documents/tables.ts';
import type { ThingTable } from '../../keywords/things-table.ts';
import { countWords, vocabularyTable } from '../../keywords/vocabulary.ts';
import { wordsOf } from '../../keywords/words.ts';
import type { Manifest } from '../../store/format.ts';
import { writeNames, writeWords } from '../key-tables.ts';
import type { Pace } from '../pace.ts';
import { collectPassages, type Passages } from '../passage-table.ts';
import type { TableWriter } from '../table-writer.ts';
import { writeShards } from '../text-shards.ts';
import { collectThings } from './collect-things.ts';

export interface KeywordOptions {
  output: Output;
  writer: TableWriter;
  pace: Pace;
  /** Gives the words of the attributes' text values, each with how many products have it. */
  attributeTables: Promise<{ vocabulary: ReadonlyMap<string, number> }>;
  /** Awaited last, so that the PDFs are read meanwhile. */
  documents?: Promise<DocumentIndex> | undefined;
}

export interface KeywordTables {
  manifest: Pick<Manifest, 'firstNames' | 'firstWords' | 'shardStarts'>;
  /** For each product, the words missing from its passages. */
  lifted: string[];
}

type Counts = Map<string, number>;

function wordsInNames({ things }: ThingTable): Counts {
  const counts: Counts = new Map();
  for (const { words = '', kinds = '' } of things)
    countWords(counts, `${words} ${kinds}`.split(' '));
  return counts;
}

async function writeOwnTables(
  catalogue: Catalogue,
  passages: Passages,
  { writer, pace, attributeTables, documents }: KeywordOptions,
): Promise<Pick<Manifest, 'firstNames' | 'firstWords'>> {
  writer.table('passages', passages.table);
  const firstNames = await writeNames(catalogue.products, passages, writer, pace);
  const firstWords = await writeWords(catalogue.products, passages, writer, pace);

  const texts = passages.shards.flat().map(({ text }) => text);
  const inText: Counts = new Map((await attributeTables).vocabulary);
  await pace.each(texts, (text) => countWords(inText, wordsOf(text)));
  const things = await collectThings(catalogue, texts, pace);
  writer.table('things', things);

  const { segments = [], words = [] } = (await documents) ?? {};
  writer.table('documents', segments);
  countWords(inText, words);
  writer.table('vocabulary', vocabularyTable(wordsInNames(things), inText));
  return { firstNames, firstWords };
}

/** Writes every table that a search by keyword or by name reads. */
export async function writeKeywordTables(
  catalogue: Catalogue,
  options: KeywordOptions,
): Promise<KeywordTables> {
  const { output, writer, pace } = options;
  const passages = await collectPassages(catalogue.products, pace);
  // Pagefind works in its own process meanwhile. Neither part may outlive a failure of the other.
  const parts = [
    writeShards(passages.shards, output, writer, pace),
    writeOwnTables(catalogue, passages, options),
  ] as const;
  await Promise.allSettled(parts);
  const [, firstKeys] = await Promise.all(parts);

  const shardStarts: number[] = [];
  let start = 0;
  for (const shard of passages.shards) {
    shardStarts.push(start);
    start += shard.length;
  }
  return { manifest: { ...firstKeys, shardStarts }, lifted: passages.lifted };
}
