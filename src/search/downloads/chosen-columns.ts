import { attributesNamed, measureOf, type Measure } from '../../attributes/info.ts';
import { inUnit } from '../../attributes/measures.ts';
import type { Value } from '../../attributes/model.ts';
import { entryKey, parseName, textKey, withEntries } from '../../attributes/names.ts';
import { isNumber } from '../../attributes/numbers.ts';
import { append } from '../../collections.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { unknownNameNotice } from '../conditions/unknown-name.ts';
import type { Searcher } from '../engine/searcher.ts';

/** The values that some products have under one name. */
export interface ChosenColumn extends Measure {
  name: string;
  /** By product. Numbers are in the column's unit wherever they convert to it. */
  values: Map<number, Value[]>;
}

/** A list with more entries than this stays one column, in which each value names its entry. */
const MOST_ENTRY_COLUMNS = 40;

export async function readColumns(
  searcher: Searcher,
  names: readonly string[],
  products: readonly number[],
): Promise<{ columns: ChosenColumn[]; notices: string[] }> {
  const list = names.length > 0 ? await searcher.attributes() : [];
  const notices: string[] = [];
  const read = async (name: string): Promise<ChosenColumn[]> => {
    const parsed = parseName(name);
    const covered = parsed ? attributesNamed(list, parsed) : [];
    if (covered.length === 0) {
      notices.push(unknownNameNotice(list, name));
      return [];
    }
    const measure = measureOf(covered);
    const asked = new Set(parsed?.entries.map(entryKey));
    const shown = new Map<Value, Value>();
    const show = (value: Value): Value => {
      const text = value.unit && isNumber(value.text) ? inUnit(value, measure.unit) : undefined;
      const entries = value.entries.filter((entry) => !asked.has(entryKey(entry)));
      return text === undefined ? { ...value, entries } : { text, unit: measure.unit, entries };
    };
    const cells = await searcher.cells(name, products);
    const values = new Map<number, Value[]>();
    cells.values.forEach((value, i) => {
      if (!shown.has(value)) shown.set(value, show(value));
      append(values, cells.products[i] ?? 0, shown.get(value));
    });
    return [{ name, ...measure, values }];
  };
  return { columns: (await Promise.all(names.map(read))).flat(), notices };
}

/** One column for each named entry, since their order differs from label to label. */
export function splitByEntry(column: ChosenColumn): ChosenColumn[] {
  const parts = new Map<string, ChosenColumn>();
  for (const [product, values] of column.values) {
    for (const value of values) {
      const name = withEntries(column.name, value.entries);
      const key = value.entries.length > 0 ? textKey(name) : '';
      const part = parts.get(key) ?? { ...column, name, values: new Map() };
      parts.set(key, part);
      if (parts.size > MOST_ENTRY_COLUMNS) return [column];
      append(part.values, product, key ? { ...value, entries: [] } : value);
    }
  }
  if (parts.size === 0) return [column];
  return [...parts].sort(([a], [b]) => compareText(a, b)).map(([, part]) => part);
}

/** A value with its entry, and with its unit unless that is the one that its heading gives. */
export function valueText({ text, unit, entries }: Value, givenUnit = ''): string {
  const quantity = unit && unit !== givenUnit ? `${text} ${unit}` : text;
  return entries.length > 0 ? `${entries.join(' / ')}: ${quantity}` : quantity;
}

/** A product's different values in a column, in one line. */
export function cellText(column: ChosenColumn, product: number, givenUnit = ''): string {
  const texts = column.values.get(product)?.map((value) => valueText(value, givenUnit)) ?? [];
  return [...new Set(texts)].join('; ');
}
