import { describe, expect, it } from 'vitest';
import { ByteWindow } from '../../src/data/byte-window.ts';
import { DataError, readArray, readTable } from '../../src/data/index.ts';
import { DelimitedLines } from '../../src/data/delimited-lines.ts';
import { delimitedRecord } from '../../src/data/records.ts';
import { tableLayout } from '../../src/data/table-layout.ts';
import { array, characterTable, column, delimitedTable, field, hex, product } from './products.ts';

const table = (objects, data) => readTable(product(objects, data).labelPath);

function cells(type, Special_Constants, texts, more = {}) {
  const objects = delimitedTable(texts.length, [column('a', type, { Special_Constants, ...more })]);
  return [...table(objects, texts.join('\r\n')).cells()].map(([cell]) => cell);
}

describe('special constants', () => {
  // prettier-ignore
  it.each([
    ['ASCII_Numeric_Base16', { valid_maximum: 1000 }, ['0100', '0400', '0FFF', '1001'], [256, 1024, 4095, 'valid_maximum']],
    ['ASCII_Numeric_Base16', { missing_constant: 99 }, ['63', '099'], [99, 'missing_constant']],
    ['ASCII_Numeric_Base16', { missing_constant: 'FFFF' }, ['ffff', '0001'], ['missing_constant', 1]],
    ['ASCII_Numeric_Base16', { missing_constant: '0b11', error_constant: '16#7F#' }, ['B11', '3', '7f'], ['missing_constant', 3, 'error_constant']],
    ['ASCII_Numeric_Base8', { valid_minimum: 10 }, ['7', '10'], ['valid_minimum', 8]],
    ['ASCII_Numeric_Base2', { missing_constant: 11 }, ['011', '1011'], ['missing_constant', 11]],
    ['ASCII_Date_Time_DOY', { valid_minimum: '2031-001T00:00:00' }, ['0001-001T00:00:00', '2031-001'], ['valid_minimum', '2031-001']],
    ['ASCII_Date_Time_YMD', { valid_maximum: '2031-01-05' }, ['2031-01-05T23:59:59.9', '2031-01-06'], ['2031-01-05T23:59:59.9', 'valid_maximum']],
    ['ASCII_Date_Time_YMD', { valid_maximum: '2016-12-31T23:59:60.2' }, ['2016-12-31T23:59:60.20', '2016-12-31T23:59:60.7'], ['2016-12-31T23:59:60.20', 'valid_maximum']],
    ['ASCII_Date_Time_YMD_UTC', { missing_constant: '1900-01-01T00:00:00Z' }, ['1900-01-01T00:00:00.000Z'], ['missing_constant']],
    ['ASCII_Time', { valid_minimum: '06:00' }, ['05:59:59', '06:00:00'], ['valid_minimum', '06:00:00']],
    ['ASCII_Integer', { valid_minimum: 9, valid_maximum: 1 }, ['5'], [5]],
  ])('of %s are read in that type: %j', (type, constants, texts, expected) => {
    expect(cells(type, constants, texts).map((cell) => cell.special ?? cell.value)).toEqual(expected);
  });

  it('reads a constant as decimal if its digits could not fit the field', () => {
    const [cell] = cells('ASCII_Numeric_Base16', { missing_constant: 255 }, ['FF'], {
      maximum_field_length: 2,
    });
    expect(cell.special).toBe('missing_constant');
  });

  it.each([
    ['IEEE754MSBSingle', 'FF7FFFFB', 'ff7ffffb 3fc00000', 1.5],
    ['IEEE754MSBSingle', '4286578683', 'ff7ffffb 3fc00000', 1.5],
    ['IEEE754MSBSingle', '7E800000', '7e800000 3fc00000', 1.5],
    ['SignedMSB2', 'FFFE', 'fffe 0007', 7],
  ])(
    'applies to %s the bit pattern %s, which has no prefix',
    (type, missing_constant, data, kept) => {
      const objects = array(type, { x: 2 }, { Special_Constants: { missing_constant } });
      expect([...readArray(product(objects, hex(data)).labelPath).values()]).toEqual([null, kept]);
    },
  );

  it('keeps the scaled value of a cell outside the valid range, and of no other', () => {
    const constants = { missing_constant: 99, valid_maximum: 10 };
    const [outside, missing] = cells('ASCII_Integer', constants, ['11', '99'], {
      scaling_factor: 2,
    });
    expect(outside).toMatchObject({ value: null, stored: 11, outOfRange: 22 });
    expect(missing).not.toHaveProperty('outOfRange');
  });
});

describe('an offset inside a line', () => {
  const REALS = [column('alt', 'ASCII_Real'), column('temp', 'ASCII_Real')];
  const NAMED = [column('name', 'ASCII_String'), column('temp', 'ASCII_Real')];
  const rows = (columns, offset, data) => [
    ...table(delimitedTable(1, columns, { offset }), data).rows(),
  ];

  it.each([
    [REALS, 14, 'alt,temp\r\n12345.5,210.25\r\n', 'inside line 2'],
    [NAMED, 12, 'name,temp\r\nMarl,1\r\n', 'inside line 2'],
    [REALS, 10, '"alt","temp"\r\n1,2\r\n', 'inside line 1'],
    [REALS, 1, '12,3\r\n', 'inside line 1'],
  ])('is refused (%#)', (columns, offset, data, message) => {
    expect(() => rows(columns, offset, data)).toThrow(DataError);
    expect(() => rows(columns, offset, data)).toThrow(message);
  });

  it.each([
    ['binary data', '\0\x01\n7'],
    ['a padded header', 'END     '],
    ['a header without a line end', 'A\r\nEND'],
  ])('is sound after %s', (_, header) => {
    expect(rows(REALS, header.length, `${header}12,3\r\n`)).toEqual([[12, 3]]);
  });

  it('is refused in a character table', () => {
    const objects = characterTable(2, 6, [field('a', 'ASCII_Integer', 1, 4)], { offset: 5 });
    expect(() => [...table(objects, 'a\r\n1234\r\n5678\r\n9012\r\n').rows()]).toThrow(
      'inside line 2',
    );
  });
});

it('resumes a delimited table at a known position, from any source of bytes', () => {
  const data = new TextEncoder().encode('0,a\r\n1,b\r\n\r\n2,c\r\n3,d\r\n4,e\r\n');
  const read = (target, position) => {
    const piece = data.subarray(position, position + Math.min(3, target.length));
    target.set(piece);
    return piece.length;
  };
  const bytes = new ByteWindow({ size: data.length, read });
  const columns = [column('n', 'ASCII_Integer'), column('s', 'ASCII_String')];
  const layout = tableLayout(product(delimitedTable(5, columns), '').object);
  const lines = new DelimitedLines(layout, bytes);
  lines.position = 17;
  lines.next();
  expect(delimitedRecord(layout, lines, 3).cell(layout.fields[1], 0).value).toBe('d');
});
