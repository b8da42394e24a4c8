import type { AttributeInfo } from '../../attributes/info.ts';
import { namesItsClass } from '../../attributes/model.ts';
import { entryKey } from '../../attributes/names.ts';
import { fromWritten } from '../../attributes/packed.ts';
import { append } from '../../collections.ts';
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

/** By product, the places of the classes that have a name. */
function placesNamed(namers: Column[], entry: string): Map<number, string[]> {
  const wanted = entryKey(entry);
  const places = new Map<number, string[]>();
  for (const { products, values, valueAt, placements, placementAt } of namers) {
    const isWanted = values.map((value) => entryKey(fromWritten(value).text) === wanted);
    products.forEach((product, i) => {
      if (!isWanted[valueAt[i] ?? 0]) return;
      append(places, product, placements[placementAt[i] ?? 0]?.place ?? '');
    });
  }
  return places;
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
  const named = entries.map((entry) => placesNamed(namers, entry));
  const inEntries: InEntries = (position) => {
    const product = column.products[position] ?? 0;
    const own = column.placements[column.placementAt[position] ?? 0]?.place ?? '';
    return named.every((places) => places.get(product)?.some((place) => own.startsWith(place)));
  };
  return { column, inEntries };
}
