import type { AttributeInfo } from '../../attributes/info.ts';
import { namesItsClass } from '../../attributes/model.ts';
import { entryKey } from '../../attributes/names.ts';
import { fromWritten } from '../../attributes/packed.ts';
import type { ColumnReader } from '../store/column-reader.ts';
import type { Column } from '../store/columns.ts';

/** Whether the value at a position of a column lies in the entries that were asked for. */
export type InEntries = (position: number) => boolean;

/** The attributes that name one of the classes around this one. */
function namersOf(reader: ColumnReader, { path }: AttributeInfo): number[] {
  return reader.attributes.flatMap((other, number) => {
    const classPath = other.path.slice(0, other.path.lastIndexOf('/') + 1);
    const isNamer = classPath && namesItsClass(other.steps.at(-1)?.name ?? '');
    return isNamer && path.startsWith(classPath) ? number : [];
  });
}

const placeAt = ({ placements, placementAt }: Column, position: number): string =>
  placements[placementAt[position] ?? 0]?.place ?? '';

/** Marks the values that lie in a class of this name. All columns are in order of product. */
function markInEntry(column: Column, namers: Column[], entry: string): Uint8Array {
  const wanted = entryKey(entry);
  const marks = new Uint8Array(column.products.length);
  for (const namer of namers) {
    const isWanted = namer.values.map((value) => entryKey(fromWritten(value).text) === wanted);
    let first = 0;
    namer.products.forEach((product, i) => {
      if (!isWanted[namer.valueAt[i] ?? 0]) return;
      while ((column.products[first] ?? Infinity) < product) first++;
      for (let at = first; column.products[at] === product; at++) {
        if (placeAt(column, at).startsWith(placeAt(namer, i))) marks[at] = 1;
      }
    });
  }
  return marks;
}

/** One block of an attribute's values, with the test that a name's brackets make of each. */
export async function selectColumn(
  reader: ColumnReader,
  attribute: number,
  block: number,
  entries: readonly string[],
): Promise<{ column: Column; inEntries: InEntries } | undefined> {
  const column = await reader.column(attribute, block);
  if (!column) return undefined;
  if (entries.length === 0) return { column, inEntries: () => true };
  const numbers = namersOf(reader, reader.attributes[attribute] as AttributeInfo);
  const loaded = await Promise.all(numbers.map((namer) => reader.column(namer, block)));
  const namers = loaded.filter((namer) => namer !== undefined);
  const marked = entries.map((entry) => markInEntry(column, namers, entry));
  return { column, inEntries: (position) => marked.every((marks) => marks[position]) };
}
