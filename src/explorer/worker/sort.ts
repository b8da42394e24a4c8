import type { Field } from '../../data/fields.ts';
import { toNumber, type Cell } from '../../data/values.ts';
import { timeKey } from '../../pds4/times.ts';
import type { Column } from '../../previews/tables/columns.ts';
import { rowRange, type RowReader } from './rows.ts';
import type { Task } from './task.ts';

/** Every row is compared, but an order holds only the rows that come first in it. */
export const MOST_SORTED = 1_000_000;
const MOST_TEXT_BYTES = 40_000_000;

type Key = number | bigint | string;

/** `undefined` where the cell has no value. */
function keyOf(cell: Cell, { scalar }: Field): Key | undefined {
  const value = cell.outOfRange ?? cell.value;
  if (typeof value === 'bigint') return value;
  if (typeof value === 'string') {
    return scalar.type.kind === 'time' ? timeKey(value) : value || undefined;
  }
  const number = typeof value === 'boolean' ? Number(value) : toNumber(value);
  return Number.isNaN(number) ? undefined : number;
}

/** How many rows an order by this field may hold. A text keeps its whole record in memory. */
export function mostSorted({ scalar }: Field, recordBytes: number): number {
  if (scalar.type.kind !== 'string') return MOST_SORTED;
  return Math.max(1000, Math.min(MOST_SORTED, Math.floor(MOST_TEXT_BYTES / recordBytes)));
}

/** The first rows in the order of a column. Equal rows keep their order, and empty ones go last. */
export async function sortRows(
  reader: RowReader,
  column: Column,
  { descending, most }: { descending: boolean; most: number },
  task: Task,
): Promise<Float64Array> {
  const direction = descending ? -1 : 1;
  const compare = (a: Key, b: Key): number => (a < b ? -direction : a > b ? direction : 0);
  // Two lists, since an object for each row takes more memory.
  let keys: Key[] = [];
  let rows: number[] = [];
  const empty: number[] = [];
  let cutOff: Key | undefined;
  const trim = (): void => {
    const places = rows.map((_, place) => place);
    places.sort((a, b) => compare(keys[a] as Key, keys[b] as Key));
    places.length = Math.min(most, places.length);
    keys = places.map((place) => keys[place] as Key);
    rows = places.map((place) => rows[place] as number);
    if (keys.length === most) cutOff = keys.at(-1);
  };

  const { field, nth } = column;
  await reader.read(rowRange(0, reader.present), [column], task, (record, row) => {
    const key = typeof record === 'string' ? undefined : keyOf(record.cell(field, nth), field);
    if (key === undefined) {
      if (empty.length < most) empty.push(row);
    } else if (cutOff === undefined || compare(key, cutOff) < 0) {
      keys.push(key);
      if (rows.push(row) > most * 1.5) trim();
    }
  });
  trim();
  const order = new Float64Array(Math.min(most, rows.length + empty.length));
  for (let place = 0; place < order.length; place++) {
    order[place] = rows[place] ?? empty[place - rows.length] ?? 0;
  }
  return order;
}
