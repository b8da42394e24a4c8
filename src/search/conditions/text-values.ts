import { kindOf } from '../../attributes/kinds.ts';
import { withEntries } from '../../attributes/names.ts';
import { fromWritten, type Written } from '../../attributes/packed.ts';
import type { TextValueAnswer } from '../keywords/attribute-search.ts';
import { searchWords } from '../keywords/words.ts';
import { VALUE_WORDS } from '../store/attribute-list.ts';
import type { ColumnReader } from '../store/column-reader.ts';
import type { Column } from '../store/columns.ts';
import { eachLoading, lookUpKeys } from '../store/key-blocks.ts';
import type { Store } from '../store/store.ts';
import { valueWords } from './value-words.ts';

const COLUMNS_BROWSED = 40;
const VALUES_PER_COLUMN = 6;

/** The numbers of the columns that have all the words, in ascending order. */
async function columnsWith(store: Store, words: string[], asPrefix: boolean): Promise<number[]> {
  const firsts = store.manifest.attributes?.firstWords ?? [];
  const [first = [], ...others] = await Promise.all(
    words.map(async (word) => {
      const found = new Set<number>();
      await lookUpKeys(store, VALUE_WORDS, firsts, word, asPrefix && word.length > 1, (numbers) => {
        for (const number of numbers) found.add(number);
      });
      return found;
    }),
  );
  return [...first].filter((one) => others.every((set) => set.has(one))).sort((a, b) => a - b);
}

const attributeOf = (reader: ColumnReader, column: number): number =>
  column % reader.attributes.length;
const blockOf = (reader: ColumnReader, column: number): number =>
  Math.floor(column / reader.attributes.length);
const load = async (reader: ColumnReader, column: number): Promise<Column> =>
  (await reader.column(attributeOf(reader, column), blockOf(reader, column))) as Column;

function hasPhrase(written: Written, words: string[]): boolean {
  const { text } = fromWritten(written);
  // Most values fail here, without being split into words. Only padding can hide a word from this.
  const isPlain = !/[^ -~]/.test(text);
  if (isPlain && !text.toLowerCase().includes(/^\D+|\d+$/.exec(words[0] ?? '')?.[0] ?? ''))
    return false;
  const own = ` ${valueWords(text).join(' ')} `;
  return own.includes(` ${words.join(' ')} `) && kindOf(text) === 'text';
}

/** The products that have these words side by side in a text value. */
export async function matchTextValues(
  store: Store,
  openReader: () => Promise<ColumnReader>,
  words: string[],
): Promise<TextValueAnswer | undefined> {
  const numbers = await columnsWith(store, words, false);
  if (numbers.length === 0) return undefined;
  const reader = await openReader();
  const holds = new Uint8Array(store.manifest.count);
  await eachLoading(numbers, async (number) => {
    const { products, values, valueAt } = await load(reader, number);
    const passes = values.map((value) => hasPhrase(value, words));
    for (let i = 0; i < products.length; i++) {
      if (passes[valueAt[i] ?? 0]) holds[products[i] ?? 0] = 1;
    }
  });
  if (!holds.includes(1)) return undefined;
  const valueOf: TextValueAnswer['valueOf'] = async (product) => {
    const block = reader.blockOf(product);
    for (const number of numbers.filter((one) => blockOf(reader, one) === block)) {
      const { products, values, valueAt, placements, placementAt } = await load(reader, number);
      for (let i = products.indexOf(product); products[i] === product; i++) {
        const written = values[valueAt[i] ?? 0] ?? '';
        if (!hasPhrase(written, words)) continue;
        const name = reader.attributes[attributeOf(reader, number)]?.name ?? '';
        const entries = placements[placementAt[i] ?? 0]?.entries ?? [];
        return { name: withEntries(name, entries), value: fromWritten(written).text };
      }
    }
    return undefined;
  };
  return { holds, valueOf };
}

/** A few values of each attribute in which every typed word starts some word. */
export async function findTextValues(
  store: Store,
  reader: ColumnReader,
  typed: string,
): Promise<{ path: string; value: string }[]> {
  const words = searchWords(typed);
  const numbers = await columnsWith(store, words, true);
  const oneOfEach = new Map(numbers.toReversed().map((one) => [attributeOf(reader, one), one]));
  const fits = (text: string): boolean => {
    const own = valueWords(text);
    return words.every((word) => own.some((mine) => mine.startsWith(word)));
  };
  const found = [...oneOfEach].slice(-COLUMNS_BROWSED).map(async ([attribute, number]) => {
    const texts = (await load(reader, number)).values.map((value) => fromWritten(value).text);
    const path = reader.attributes[attribute]?.path ?? '';
    return texts
      .filter(fits)
      .slice(0, VALUES_PER_COLUMN)
      .map((value) => ({ path, value }));
  });
  return (await Promise.all(found)).flat();
}
