import { CRLF } from './archive.ts';
import { bytes } from './xml.ts';

// A column is { name, type, width, digits, unit, description, missing }; a row is its values.

const cell = (content, { digits }) =>
  digits === undefined ? String(content) : content.toFixed(digits);

const tail = ({ unit, description, missing }) => ({
  unit,
  description,
  Special_Constants: missing === undefined ? undefined : { missing_constant: missing },
});

export function characterTable(name, columns, rows) {
  const lines = rows.map(
    (row) => `${columns.map((c, i) => cell(row[i], c).padStart(c.width)).join(' ')}\r\n`,
  );
  const start = (i) => columns.slice(0, i).reduce((sum, { width }) => sum + width + 1, 1);
  const Table_Character = {
    name,
    local_identifier: 'table',
    offset: bytes(0),
    records: rows.length,
    record_delimiter: CRLF,
    Record_Character: {
      fields: columns.length,
      groups: 0,
      record_length: bytes(lines[0].length),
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

export function delimitedTable(name, columns, rows) {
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

export function binaryField(name, location, data_type, length, rest) {
  return { name, field_location: bytes(location), data_type, field_length: bytes(length), ...rest };
}

export function bitField(name, start_bit_location, stop_bit_location, description) {
  return {
    name,
    start_bit_location,
    stop_bit_location,
    data_type: 'UnsignedBitString',
    description,
  };
}

export function binaryTable(name, records, fields, group) {
  const Table_Binary = {
    name,
    local_identifier: 'table',
    offset: bytes(0),
    records: records.length,
    Record_Binary: {
      fields: fields.length,
      groups: 1,
      record_length: bytes(records[0].length),
      Field_Binary: fields,
      Group_Field_Binary: {
        name: group.name,
        repetitions: group.repetitions,
        fields: 1,
        groups: 0,
        group_location: bytes(group.location),
        group_length: bytes(records[0].length - group.location + 1),
        Field_Binary: group.field,
      },
    },
  };
  return { content: Buffer.concat(records), objects: { Table_Binary } };
}
