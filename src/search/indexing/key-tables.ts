import type { Product } from '../../catalogue/model.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { TITLE_MARK, toSteps, type KeyBlock } from '../store/format.ts';
import { contextKeys, nameKey, runsOf, withoutDoiPrefix, wordsOf } from '../keywords/words.ts';
import type { Pace } from './pace.ts';
import type { Passages } from './passage-table.ts';
import { SortedKeys } from './sorted-keys.ts';
import type { TableWriter } from './table-writer.ts';

/** In characters of JSON, roughly. A look-up reads one block. */
const BLOCK_SIZE = 160_000;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** What people paste to find a product, apart from its LID. */
function namesOf(product: Product): string[] {
  const names = [lastField(product.lid), baseName(product.label)];
  for (const { name } of product.files) names.push(baseName(name));
  return product.aliases ? names.concat(product.aliases.map(withoutDoiPrefix)) : names;
}

/** Gives the first key of each block. */
async function writeBlocks(
  directory: string,
  keys: SortedKeys,
  writer: TableWriter,
  pace: Pace,
): Promise<string[]> {
  const firsts: string[] = [];
  let block: KeyBlock = [];
  let size = 0;
  const flush = (): void => {
    if (block[0]) writer.table(`${directory}/${firsts.push(block[0][0]) - 1}`, block);
    [block, size] = [[], 0];
  };
  for (const batch of keys.drain()) {
    await pace.each(batch, ([key, products]) => {
      const length = key.length + 10 + 2 * products.length;
      if (size + length > BLOCK_SIZE) flush();
      block.push([key, toSteps(products)]);
      size += length;
    });
  }
  flush();
  return firsts;
}

/** Whole product ids, file names, aliases, DOIs and titles. */
export async function writeNames(
  products: Product[],
  { table }: Passages,
  writer: TableWriter,
  pace: Pace,
): Promise<string[]> {
  const keys = new SortedKeys();
  const gapped = new Set(table.gapped);
  await pace.each(products, (product, i) => {
    for (const name of namesOf(product)) keys.add(nameKey(name), i);
    // Its numbers tell a title apart from its siblings' well enough.
    const isShared = gapped.has(table.profiles[table.profileOf[i] ?? 0]?.[0] ?? -1);
    if (product.title && !isShared) keys.add(TITLE_MARK + nameKey(product.title), i);
  });
  return writeBlocks('names', keys, writer, pace);
}

/** The words of those names, and the words that were lifted out of shared passages. */
export async function writeWords(
  products: Product[],
  { table, lifted, leads }: Passages,
  writer: TableWriter,
  pace: Pace,
): Promise<string[]> {
  const keys = new SortedKeys();
  const addWords = (words: string[], product: number): void => {
    for (const word of words) {
      keys.add(word, product);
      for (const run of runsOf(word)) keys.add(run, product);
    }
  };
  await pace.each(products, (product, i) => {
    const [id = '', label = '', ...others] = namesOf(product);
    // Every label ends in .xml or .lblx, so those words would tell nothing.
    const names = [label.replace(/\.\w+$/, ''), ...others];
    const rests = names.map((name) =>
      `${name}.`.startsWith(`${id}.`) ? name.slice(id.length) : name,
    );
    addWords(wordsOf(`${id} ${rests.join(' ')}`), i);
    const ownLeads = leads[table.profileOf[i] ?? 0] ?? [];
    if (!lifted[i]) return;
    lifted[i].split(' ').forEach((token, gap) => {
      const parts = wordsOf(token);
      addWords(parts, i);
      for (const key of contextKeys(ownLeads[gap] ?? '', parts)) keys.add(key, i);
    });
  });
  return writeBlocks('words', keys, writer, pace);
}
