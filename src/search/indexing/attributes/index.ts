import { pathText } from '../../../attributes/names.ts';
import type { AttributeTable, ListedAttribute, WithAttributes } from '../../../attributes/table.ts';
import { shorten } from '../../../markup/quantities.ts';
import { Dictionary, type Definition } from '../../../vocabulary/dictionary.ts';
import { isKeywordSource, valueWords } from '../../conditions/value-words.ts';
import {
  ATTRIBUTE_LIST,
  columnFile,
  toStoredList,
  VALUE_WORDS,
  type ColumnBlock,
} from '../../store/attribute-list.ts';
import { ColumnWriter } from '../../store/columns.ts';
import type { Manifest } from '../../store/format.ts';
import { writeKeyBlocks } from '../key-blocks.ts';
import type { Pace } from '../pace.ts';
import { SortedKeys } from '../sorted-keys.ts';
import type { TableWriter } from '../table-writer.ts';
import { Statistics } from './statistics.ts';

/** A block ends at either limit, which bounds the memory of the build and the size of a file. */
const PRODUCTS_PER_BLOCK = 8192;
const VALUES_PER_BLOCK = 1_000_000;
/** Small columns share a file of about this many characters. */
const FILE_SIZE = 48_000;
/** The list names about this many commonest values in all, so that it stays quick to load. */
const VALUES_LISTED = 20_000;
const LONGEST_DEFINITION = 400;
const VOCABULARY_SIZE = 200_000;

function definitionOf(dictionary: Dictionary, { steps }: ListedAttribute): string {
  const { namespace = '', prefix = '', name = '' } = steps.at(-1) ?? {};
  const element = { namespace, prefix, name, attributes: {}, text: '', children: [], line: 0 };
  return shorten(dictionary.explain(element) ?? '', LONGEST_DEFINITION);
}

/** Writes the columns a block at a time, and learns what the list and the table of words need. */
class BlockWriter {
  readonly blocks: ColumnBlock[] = [];
  readonly statistics: Statistics[];
  readonly words = new SortedKeys();
  readonly vocabulary = new Map<string, number>();
  private readonly table: AttributeTable;
  private readonly writer: TableWriter;

  constructor(table: AttributeTable, writer: TableWriter) {
    this.table = table;
    this.writer = writer;
    this.statistics = table.list.map(() => new Statistics());
  }

  async write(start: number, columns: (ColumnWriter | undefined)[], pace: Pace): Promise<void> {
    const block = this.blocks.length;
    const files: number[][] = [];
    let file = { attributes: [] as number[], texts: [] as string[], size: 0 };
    const flush = (): void => {
      if (file.size === 0) return;
      this.writer.json(columnFile(block, files.length), `[${file.texts.join(',')}]`);
      files.push(file.attributes);
      file = { attributes: [], texts: [], size: 0 };
    };
    for (const attribute of this.table.list) {
      const column = columns[attribute.number];
      if (!column) continue;
      const text = JSON.stringify(column.stored());
      if (file.size + text.length > FILE_SIZE) flush();
      file.attributes.push(attribute.number);
      file.texts.push(text);
      file.size += text.length;
      this.learn(attribute, column, block);
      await pace.breathe();
    }
    flush();
    this.blocks.push({ start, files });
  }

  /** A word leads to the columns that hold it, which is far less than to each of their products. */
  private learn(attribute: ListedAttribute, column: ColumnWriter, block: number): void {
    const columnNumber = block * this.table.list.length + attribute.number;
    const hasKeywords = !attribute.isOnlyName && isKeywordSource(attribute.steps);
    this.statistics[attribute.number]?.add(column, (text, count) => {
      for (const word of hasKeywords ? valueWords(text) : []) {
        this.words.add(word, columnNumber);
        if (/\d/.test(word) || this.vocabulary.size >= VOCABULARY_SIZE) continue;
        this.vocabulary.set(word, (this.vocabulary.get(word) ?? 0) + count);
      }
    });
  }
}

async function writeColumns(
  products: readonly WithAttributes[],
  table: AttributeTable,
  blockWriter: BlockWriter,
  pace: Pace,
): Promise<void> {
  let columns: (ColumnWriter | undefined)[] = table.list.map(() => undefined);
  let [start, valueCount] = [0, 0];
  for (const [number, product] of products.entries()) {
    table.visit(product, (attribute, value, place, entries) => {
      columns[attribute] ??= new ColumnWriter();
      columns[attribute].add(number, value, place, entries);
      valueCount++;
    });
    const next = number + 1;
    if (next % 256 === 0) await pace.breathe();
    const isFull = next - start >= PRODUCTS_PER_BLOCK || valueCount >= VALUES_PER_BLOCK;
    if (!isFull && next < products.length) continue;
    await blockWriter.write(start, columns, pace);
    columns = table.list.map(() => undefined);
    [start, valueCount] = [next, 0];
  }
}

export interface AttributeTables {
  manifest: Manifest['attributes'];
  /** The words without digits in text values, and roughly how many products have each. */
  vocabulary: Map<string, number>;
}

/** Writes everything under search/attributes/. */
export async function writeAttributeTables(
  {
    products,
    attributes: table,
  }: { products: readonly WithAttributes[]; attributes: AttributeTable },
  definitions: Definition[],
  writer: TableWriter,
  pace: Pace,
): Promise<AttributeTables> {
  if (table.list.length === 0) return { manifest: undefined, vocabulary: new Map() };
  const blockWriter = new BlockWriter(table, writer);
  await writeColumns(products, table, blockWriter, pace);
  const { blocks, statistics, words, vocabulary } = blockWriter;
  const dictionary = new Dictionary(definitions);
  const mostValues = Math.max(5, Math.min(100, Math.floor(VALUES_LISTED / table.list.length)));
  const attributes = table.list.map((attribute) => ({
    name: attribute.name,
    path: pathText(attribute.steps),
    steps: attribute.steps,
    ...(statistics[attribute.number] as Statistics).facts(mostValues),
    definition: definitionOf(dictionary, attribute),
  }));
  writer.table(ATTRIBUTE_LIST, toStoredList({ attributes, blocks }));
  const firstWords = await writeKeyBlocks(VALUE_WORDS, words, writer, pace);
  return { manifest: { firstWords }, vocabulary };
}
