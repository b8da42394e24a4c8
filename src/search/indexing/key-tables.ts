import type { Product } from '../../catalogue/model.ts';
import { lastField } from '../../pds4/identifiers.ts';
import { TITLE_MARK } from '../store/format.ts';
import {
  contextKeys,
  hasDigit,
  nameKey,
  pairKey,
  runsOf,
  unpadded,
  withoutDoiPrefix,
  wordsOf,
} from '../keywords/words.ts';
import { writeKeyBlocks } from './key-blocks.ts';
import type { Pace } from './pace.ts';
import type { Passages } from './passage-table.ts';
import { SortedKeys } from './sorted-keys.ts';
import type { TableWriter } from './table-writer.ts';

const LONGEST_SERIAL = 5;

const baseName = (path: string): string => path.slice(path.lastIndexOf('/') + 1);

/** What people paste to find a product, apart from its LID. */
function namesOf(product: Product): string[] {
  const names = [lastField(product.lid), baseName(product.label)];
  for (const { name } of product.files) names.push(baseName(name));
  return product.aliases ? names.concat(product.aliases.map(withoutDoiPrefix)) : names;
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
  return writeKeyBlocks('names', keys, writer, pace);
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
    let lead = '';
    for (const word of words) {
      if (!hasDigit(word)) {
        keys.add(word, product);
        lead = word;
        continue;
      }
      const key = unpadded(word);
      keys.add(key, product);
      for (const run of runsOf(word)) keys.add(unpadded(run), product);
      // Dates and clock counts are distinctive enough without the word before them.
      if (lead && key.length <= LONGEST_SERIAL) keys.add(pairKey(lead, key), product);
      lead = '';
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
      // A title often repeats the product's id, whose words are in already.
      if (token.length !== id.length || token.toLowerCase() !== id) addWords(parts, i);
      for (const key of contextKeys(ownLeads[gap] ?? '', parts.map(unpadded))) keys.add(key, i);
    });
  });
  return writeKeyBlocks('words', keys, writer, pace);
}
