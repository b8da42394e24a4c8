import { parquetWriteBuffer } from 'hyparquet-writer';
import { isPlaceholder, kindOf } from '../../attributes/kinds.ts';
import type { Value } from '../../attributes/model.ts';
import { fitsDouble, isNumber } from '../../attributes/numbers.ts';
import { parseTime } from '../../pds4/times.ts';
import { splitByEntry, valueText, type ChosenColumn } from '../downloads/chosen-columns.ts';
import { headingOf, OWN_COLUMNS, rowsOf, unitCell, unitHeadingOf } from '../downloads/hit-table.ts';
import type { ProductRow, Searcher } from '../engine/searcher.ts';

type SchemaElement = NonNullable<Parameters<typeof parquetWriteBuffer>[0]['schema']>[number];

/** A Parquet type, and how a label's text becomes one of its values. */
interface Type {
  schema: Omit<SchemaElement, 'name'>;
  from(text: string): string | number | bigint | null;
}

function microseconds(text: string): bigint | null {
  const from = parseTime(text)?.from;
  if (from === undefined) return null;
  const beyondMilliseconds = /\.\d{3}(\d{1,3})/.exec(text)?.[1] ?? '';
  return BigInt(from) * 1000n + BigInt(beyondMilliseconds.padEnd(3, '0'));
}

const TEXT: Type = {
  schema: { type: 'BYTE_ARRAY', converted_type: 'UTF8' },
  from: (text) => text,
};
const INTEGER: Type = { schema: { type: 'INT64' }, from: (text) => BigInt(text) };
const REAL: Type = { schema: { type: 'DOUBLE' }, from: Number };
const TIME: Type = {
  schema: {
    type: 'INT64',
    converted_type: 'TIMESTAMP_MICROS',
    logical_type: { type: 'TIMESTAMP', isAdjustedToUTC: true, unit: 'MICROS' },
  },
  from: microseconds,
};

/** A column is text wherever another type would lose a digit, a word, a unit or an entry's name. */
function typeOf({ kind, unit, values }: ChosenColumn): Type {
  const all = [...values.values()].flat().filter(({ text }) => !isPlaceholder(text));
  if (kind === 'text' || all.some(({ entries }) => entries.length > 0)) return TEXT;
  if (kind === 'time') {
    return all.every(({ text }) => parseTime(text) && !/\.\d{6}0*[1-9]/.test(text)) ? TIME : TEXT;
  }
  if (!all.every((value) => isNumber(value.text) && (value.unit || unit) === unit)) return TEXT;
  const isInteger = ({ text }: Value): boolean =>
    /^[+-]?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text);
  // A measured quantity stays real even where these hits happen to have whole values.
  const fitsReal = all.every(({ text }) => fitsDouble(text));
  if ((!unit || !fitsReal) && all.every(isInteger)) return INTEGER;
  return fitsReal ? REAL : TEXT;
}

interface TypedColumn {
  name: string;
  schema: SchemaElement[];
  data: unknown[];
}

function plainColumn(name: string, type: Type, data: unknown[]): TypedColumn {
  return { name, data, schema: [{ name, ...type.schema, repetition_type: 'OPTIONAL' }] };
}

function listColumn(name: string, type: Type, data: unknown[]): TypedColumn {
  const schema: SchemaElement[] = [
    { name, converted_type: 'LIST', repetition_type: 'OPTIONAL', num_children: 1 },
    { name: 'list', repetition_type: 'REPEATED', num_children: 1 },
    { name: 'element', ...type.schema, repetition_type: 'OPTIONAL' },
  ];
  return { name, data, schema };
}

function attributeColumns(column: ChosenColumn, products: readonly number[]): TypedColumn[] {
  const type = typeOf(column);
  const convert = (value: Value): unknown => {
    if (type === TEXT) return valueText(value, column.unit);
    return kindOf(value.text) === 'text' ? null : type.from(value.text);
  };
  const lists = products.map((product) => column.values.get(product)?.map(convert));
  const name = headingOf(column);
  const own = lists.some((list) => list && list.length > 1)
    ? listColumn(
        name,
        type,
        lists.map((list) => list ?? null),
      )
    : plainColumn(
        name,
        type,
        lists.map((list) => list?.[0] ?? null),
      );
  if (!column.unit) return [own];
  const units = products.map((product) => unitCell(column, product) || null);
  return [own, plainColumn(unitHeadingOf(column), TEXT, units)];
}

/** The same table as the CSV, with typed columns, and lists where a product has several values. */
export async function parquetOf(
  searcher: Searcher,
  products: readonly number[],
  chosen: ChosenColumn[],
): Promise<Uint8Array> {
  const rows: ProductRow[] = [];
  for await (const part of rowsOf(searcher, products)) for (const { row } of part) rows.push(row);
  const own = Object.entries(OWN_COLUMNS).map(([name, cell]) => {
    if (name === 'files')
      return listColumn(
        name,
        TEXT,
        rows.map(({ files }) => files),
      );
    const type = name === 'start' || name === 'stop' ? TIME : TEXT;
    return plainColumn(
      name,
      type,
      rows.map((row) => type.from(cell(row))),
    );
  });
  const columns = own.concat(
    chosen.flatMap(splitByEntry).flatMap((column) => attributeColumns(column, products)),
  );
  const root = { name: 'root', num_children: columns.length };
  return new Uint8Array(
    parquetWriteBuffer({
      columnData: columns.map(({ name, data }) => ({ name, data })),
      schema: [root, ...columns.flatMap(({ schema }) => schema)],
    }),
  );
}
