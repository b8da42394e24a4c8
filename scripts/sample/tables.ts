import { CRLF } from './archive.ts';
import type { Data } from './observation.ts';
import { bytes, type Tree } from './xml.ts';

export interface Column {
  name: string;
  /** `ASCII_Real` unless it says otherwise. */
  type?: string;
  /** After the decimal point. */
  digits?: number;
  unit?: string;
  description?: string;
  missing?: string;
}

type Row = (string | number)[];

interface BinaryGroup {
  name: string;
  repetitions: number;
  location: number;
  field: Tree;
}

const cell = (content: string | number | undefined, { digits }: Column) =>
  digits === undefined ? String(content) : Number(content).toFixed(digits);

const tail = ({ unit, description, missing }: Column) => ({
  unit,
  description,
  Special_Constants: missing === undefined ? undefined : { missing_constant: missing },
});

export function characterTable(
  name: string,
  columns: (Column & { width: number })[],
  rows: Row[],
): Data {
  const lines = rows.map(
    (row) => `${columns.map((c, i) => cell(row[i], c).padStart(c.width)).join(' ')}\r\n`,
  );
  const start = (i: number) => columns.slice(0, i).reduce((sum, { width }) => sum + width + 1, 1);
  const Table_Character = {
    name,
    local_identifier: 'table',
    offset: bytes(0),
    records: rows.length,
    record_delimiter: CRLF,
    Record_Character: {
      fields: columns.length,
      groups: 0,
      record_length: bytes(lines[0]?.length ?? 0),
      Field_Character: columns.map((column, i) => ({
        name: column.name,
        field_number: i + 1,
        field_location: bytes(start(i)),
        data_type: column.type ?? 'ASCII_Real',
        field_length: bytes(column.width),
        ...tail(column),
      })),
    },
  };
  return { content: lines.join(''), objects: { Table_Character } };
}

export function delimitedTable(name: string, columns: Column[], rows: Row[]): Data {
  const header = `${columns.map((column) => column.name).join(',')}\r\n`;
  const lines = rows.map((row) => `${columns.map((c, i) => cell(row[i], c)).join(',')}\r\n`);
  const Header = {
    offset: bytes(0),
    object_length: bytes(header.length),
    parsing_standard_id: '7-Bit ASCII Text',
    description: 'The names of the columns.',
  };
  const Table_Delimited = {
    name,
    offset: bytes(header.length),
    parsing_standard_id: 'PDS DSV 1',
    records: rows.length,
    record_delimiter: CRLF,
    field_delimiter: 'Comma',
    Record_Delimited: {
      fields: columns.length,
      groups: 0,
      Field_Delimited: columns.map((column, i) => ({
        name: column.name,
        field_number: i + 1,
        data_type: column.type ?? 'ASCII_Real',
        ...tail(column),
      })),
    },
  };
  return { content: header + lines.join(''), objects: { Header, Table_Delimited } };
}

export function binaryField(
  name: string,
  location: number,
  data_type: string,
  length: number,
  rest: Tree,
): Tree {
  return { name, field_location: bytes(location), data_type, field_length: bytes(length), ...rest };
}

export function bitField(
  name: string,
  start_bit_location: number,
  stop_bit_location: number,
  description: string,
): Tree {
  return {
    name,
    start_bit_location,
    stop_bit_location,
    data_type: 'UnsignedBitString',
    description,
  };
}

export function binaryTable(
  name: string,
  records: Buffer[],
  fields: Tree[],
  group: BinaryGroup,
): Data {
  const recordLength = records[0]?.length ?? 0;
  const Table_Binary = {
    name,
    local_identifier: 'table',
    offset: bytes(0),
    records: records.length,
    Record_Binary: {
      fields: fields.length,
      groups: 1,
      record_length: bytes(recordLength),
      Field_Binary: fields,
      Group_Field_Binary: {
        name: group.name,
        repetitions: group.repetitions,
        fields: 1,
        groups: 0,
        group_location: bytes(group.location),
        group_length: bytes(recordLength - group.location + 1),
        Field_Binary: group.field,
      },
    },
  };
  return { content: Buffer.concat(records), objects: { Table_Binary } };
}
