import { describe, expect, it } from 'vitest';
import { readTable } from '../../src/data/index.ts';
import { column, columnGroup, delimitedTable, product } from './products.ts';

const COLUMNS = [column('name', 'UTF8_String'), column('size', 'ASCII_Real')];
const read = (objects, data) => readTable(product(objects, data).labelPath);
const rows = (data, more = {}) => [...read(delimitedTable(2, COLUMNS, more), data).rows()];

describe('delimited tables', () => {
  it.each([
    ['the standard form', 'é,1\r\nb,2\r\n'],
    ['line feeds where the label says CR LF', 'é,1\nb,2\n'],
    ['carriage returns', 'é,1\rb,2\r'],
    ['no last line end', 'é,1\r\nb,2'],
    ['a byte order mark', '\ufeffé,1\r\nb,2\r\n'],
    ['Windows-1252', Buffer.from('é,1\r\nb,2\r\n', 'latin1')],
    ['quotes and padding', ' "é" , "1" \r\n"b",  2\r\n'],
    ['blank lines and trailing delimiters', 'é,1,\r\n\r\nb,2,\r\n'],
    ['another object after it', 'é,1\r\nb,2\r\nEND'],
  ])('reads %s', (_, data) => {
    expect(rows(data)).toEqual([
      ['é', 1],
      ['b', 2],
    ]);
  });

  it.each([
    ['horizontal_tab', '\t'],
    ['Vertical Bar', '|'],
    ['semicolon', ';'],
  ])('splits on %s', (name, mark) => {
    const data = `a,b${mark}1\r\n${mark}\r\n`;
    expect(rows(data, { field_delimiter: name })).toEqual([
      ['a,b', 1],
      ['', null],
    ]);
  });

  it.each([
    ['line feeds', 'name,size\nab,1\nb,2\n', 11],
    ['carriage returns', 'name,size\rab,1\rb,2\r', 11],
    ['CR LF', 'title\r\nname,size\r\nab,1\r\nb,2\r\n', 16],
    ['a byte order mark', '\ufeffname,size\r\nab,1\r\nb,2\r\n', 11],
  ])('finds the first record after a header that was saved with %s', (_, data, offset) => {
    expect(rows(data, { offset })).toEqual([
      ['ab', 1],
      ['b', 2],
    ]);
  });

  it('keeps delimiters, doubled quotes, stray quotes and lone line feeds inside values', () => {
    expect(rows('"a, ""b""",1\r\n5" \ndisc,2\r\n')).toEqual([
      ['a, "b"', 1],
      ['5" \ndisc', 2],
    ]);
  });

  it('expands nested groups into columns', () => {
    const inner = columnGroup(2, [column('b', 'ASCII_Integer')]);
    const columns = [
      columnGroup(2, [column('a', 'ASCII_Integer'), inner]),
      column('c', 'ASCII_Integer'),
    ];
    expect([...read(delimitedTable(1, columns), '1,2,3,4,5,6,7\r\n').rows()]).toEqual([
      [[1, 4], [2, 3, 5, 6], 7],
    ]);
  });

  it('streams across read boundaries', () => {
    const sizes = Array.from({ length: 30_000 }, (_, row) => row);
    const table = read(
      delimitedTable(sizes.length, COLUMNS),
      sizes.map((n) => `é,${n}\r\n`).join(''),
    );
    expect([...table.column('size')]).toEqual(sizes);
    expect([...table.rows({ start: 29_999 })]).toEqual([['é', 29_999]]);
  });

  it.each([
    ['a;1\r\nb;2\r\n', 'has 2 values a record by its label, but record 1 has 1'],
    ['a,1,5\r\nb,2,5\r\n', 'record 1 has 3'],
    ['name,size\r\na,1\r\n', 'holds "size" in record 1'],
    ['a,1\r\n', 'has 2 records by its label, but the file ends after 1'],
    [Buffer.from('a,1\r\nb,2\r\n', 'utf16le'), 'is in UTF-16'],
    ['a'.repeat(4_000_001), 'has no line end within'],
  ])('refuses what it would misread (%#)', (data, message) => {
    expect(() => rows(data)).toThrow(message);
  });
});
