import { dirname } from 'node:path';
import { describe, expect, test } from 'vitest';
import { openRoots } from '../../src/archive/roots.ts';
import { checkObjectData, soundLayout } from '../../src/checks/data/check-object.ts';
import { checkProducts } from '../../src/checks/data/check-product.ts';
import { whileOpen } from '../../src/data/byte-window.ts';
import { FileBytes } from '../../src/data/file-bytes.ts';
import * as make from '../data/products.ts';
import { scratch } from '../support/scratch.ts';

const { array, binaryTable, column, field, hex, product, tags } = make;
const CRLF = { record_delimiter: 'Carriage-Return Line-Feed' };
const PAIR = [column('step', 'ASCII_Integer'), column('name', 'ASCII_String')];
const csv = (records, more) => make.delimitedTable(records, PAIR, more);
const tab = (records, length = 5, more = {}, fieldMore = {}) =>
  make.characterTable(records, length, [field('n', 'ASCII_Real', 1, 3, fieldMore)], {
    ...CRLF,
    ...more,
  });
const bytes = (records, more) => binaryTable(records, 2, [field('b', 'SignedMSB2', 1, 2, more)]);
const header = (offset, object_length, more) =>
  tags({ Header: { offset, object_length, ...more } });

function check(objects, data) {
  const roots = openRoots([dirname(product(objects, data).labelPath)]);
  const bytesRead = new BigInt64Array(1);
  const labels = [{ root: 0, label: 'label.xml' }];
  const [problems] = checkProducts({ roots, followSymlinks: false, labels, bytesRead });
  expect(Number(bytesRead[0])).toBe(Buffer.from(data).length);
  return problems;
}

function asBuild(objects, data) {
  const { object, file } = product(objects, data);
  const layout = soundLayout(object, file.onDisk.size);
  const [outcome] = whileOpen(
    () => new FileBytes(file.onDisk.path),
    (open) => [checkObjectData(layout, file, open)],
  );
  return outcome;
}

describe('records and objects', () => {
  // prettier-ignore
  test.each([
    ['record-count', '3 records by its label, but the file ends after 2', csv(3), '1,a\r\n2,b\r\n'],
    ['record-count', 'the next object starts after 1', csv(2) + header(5, 5), '1,a\r\n2,b\r\n'],
    ['object-overlap', 'run to offset 5, but the next object starts at 4', csv(1) + header(4, 2), '1,a\r\nEND'],
    ['object-offset', 'inside line 2', csv(1, { offset: 4 }), 'h\r\n12,a\r\n'],
    ['object-offset', 'its first record is at 3', csv(1, { offset: 1 }), 'h\r\n12,a\r\n'],
    ['object-offset', 'inside line 1', tab(2, 5, { offset: 1 }), '111\r\n222\r\n333\r\n'],
    ['object-length', 'take 5 bytes, but object_length is 4', csv(1, { object_length: 4 }), '1,a\r\n'],
    ['object-unreadable', 'object_length 6, but the file has 5 bytes', csv(1, { object_length: 6 }), '1,a\r\n'],
    ['record-fields', 'record 2 has 1 value, but the label describes 2', csv(2), '1,a\r\n2\r\n'],
    ['record-fields', 'record 1 has 3 values', csv(1), '1,a,\r\n'],
    ['record-fields', 'a blank line comes before record 2', csv(2), '1,a\r\n\r\n2,b\r\n'],
    ['record-delimiter', 'record 1 has a line feed alone', csv(1), '1,a\n'],
    ['record-delimiter', 'asks for a line feed alone', csv(1, { record_delimiter: 'Line-Feed' }), '1,a\r\n'],
    ['record-delimiter', 'record 2 has no line end', csv(2), '1,a\r\n2,b'],
    ['record-delimiter', 'record 2 holds half of a line end', csv(2), '1,a\r\n2,"b\nc"\r\n'],
    ['record-delimiter', 'record 2 has a line feed alone', tab(2), '111\r\n222 \n'],
    ['record-delimiter', 'record 2 has no line end', tab(2), '111\r\n222'],
    ['record-length', 'record 1 has 6 bytes with its line end, but record_length is 5', tab(2), '111 \r\n222 \r\n'],
    ['record-length', 'no room for the line end', tab(1, 4), '11\r\n'],
    ['record-length', 'record 2 has 4 bytes', tab(3), '111\r\n22\r\n3333\r\n'],
    ['record-length', 'maximum_record_length is 5', csv(2).replace('<Record_Delimited>', '$&<maximum_record_length>5</maximum_record_length>'), '1,a\r\n2,bb\r\n'],
    ['value-quoting', 'field "name" of record 1', csv(1), '1,"a ""b"""\r\n'],
    ['value-quoting', 'field "name" of record 1', csv(1), '1,"a\r\n'],
    ['data-undescribed', '1 record by its label, but 2 more follow', csv(1), '1,a\r\n2,b\r\n3,c'],
    ['data-undescribed', '1 record by its label, but 2 more follow', tab(1), '111\r\n222\r\n333'],
    ['data-undescribed', '1 record by its label, but 1 more follows', bytes(1), hex('0001 0002')],
    ['data-undescribed', 'followed by 3 bytes', csv(1), '1,a\r\nEND'],
    ['data-undescribed', 'followed by 2 bytes', array('SignedByte', { y: 1, x: 2 }), hex('0102 0000')],
    ['data-undescribed', 'followed by 1 byte ', array('SignedByte', { x: 2 }) + header(3, 1), hex('0102 0304')],
    ['data-encoding', 'record 1 is not UTF-8', make.delimitedTable(2, [column('s', 'UTF8_String')]), hex('cfe8f0 0d0a c0 0d0a')],
    ['data-encoding', 'line 2 of the text', tags({ Stream_Text: { offset: 0, parsing_standard_id: 'UTF-8 Text' } }), hex('41 0a 93fa 967b')],
    ['file-format', 'as a PNG file does', tags({ Encoded_Image: { offset: 0, encoding_standard_id: 'PNG' } }), 'GIF89a'],
    ['value-beyond-statistics', 'field "b" of record 2 holds "9", which is more than the maximum 8', bytes(2, { Field_Statistics: { maximum: 8 } }), hex('0008 0009')],
    ['value-beyond-statistics', 'holds -1 at Line 2, Sample 1', array('SignedByte', { Line: 2, Sample: 2 }, { Object_Statistics: { minimum: 0 } }), hex('0001 ff02')],
    ['value-beyond-statistics', 'scales to more', array('SignedByte', { x: 1 }, { element: { scaling_factor: 10 }, Object_Statistics: { maximum_scaled_value: 19 } }), hex('02')],
    ['value-out-of-range', 'above valid_maximum 1', array('SignedByte', { x: 2 }, { Special_Constants: { valid_maximum: 1 } }), hex('0102')],
    ['value-format', 'has 0 digits after the point', tab(1, 5, {}, { validation_format: '%3.1f' }), '111\r\n'],
    ['value-format', 'not aligned left', tab(1, 5, {}, { validation_format: '%-3d' }), ' 11\r\n'],
    ['value-format-advisory', 'has 2 digits after the point', tab(1, 5, {}, { field_format: '%3.1f' }), '.11\r\n'],
  ])('%s: %s', (code, message, objects, data) => {
    expect(check(objects, data)).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });

  // prettier-ignore
  test.each([
    ['quoted, empty and blank values', csv(3), '"1","a,b"\r\n,5" disc\r\n  ,NaN\r\n'],
    ['a header, two tables and a last blank line', header(0, 3) + csv(1, { offset: 3, object_length: 5 }) + tab(1, 5, { offset: 8 }), 'h\r\n1,a\r\n   \r\n\r\n'],
    ['fewer decimals than field_format', tab(1, 5, {}, { field_format: '%3.1f' }), '  1\r\n'],
    ['the padding of a FITS block', bytes(1), Buffer.alloc(2880)],
    ['the rest of a CDF file', header(0, 1, { parsing_standard_id: 'CDF 3.4 ISTP/IACG' }) + array('SignedByte', { x: 1 }, { offset: 1 }), hex('010203')],
    ['a rounded maximum of floats', array('IEEE754MSBSingle', { x: 1 }, { Object_Statistics: { maximum: '3.14159' } }), hex('40490fdb')],
    ['a maximum of floats that is cut short', array('IEEE754MSBSingle', { x: 1 }, { Object_Statistics: { maximum: '3.141' } }), hex('40490fdb')],
    ['an infinity beyond the statistics', array('IEEE754MSBSingle', { x: 1 }, { Object_Statistics: { maximum: 1 } }), hex('7f800000')],
    ['a constant beyond the statistics', bytes(1, { Special_Constants: { missing_constant: -1 }, Field_Statistics: { minimum: 0 } }), hex('ffff')],
    ['a constant that is not of the type', tab(1, 5, {}, { Special_Constants: { missing_constant: 'N/A' }, validation_format: '%3.1f' }), 'N/A\r\n'],
    ['text padded with NUL', binaryTable(1, 4, [field('t', 'ASCII_Integer', 1, 4)]), '12\0\0'],
    ['a table of no records', csv(0), ''],
  ])('passes %s', (_, objects, data) => {
    expect(check(objects, data)).toEqual([]);
  });
});

// prettier-ignore
test.each([
  ['ASCII_Real', ['1', '-.5', '1.E+3'], ['NaN', '1.5D3', '1 000']],
  ['ASCII_Integer', ['+007', '-9223372036854775808'], ['1.0', '9223372036854775808']],
  ['ASCII_NonNegative_Integer', ['18446744073709551615'], ['-1']],
  ['ASCII_Numeric_Base8', ['017'], ['8']],
  ['ASCII_Boolean', ['true', '0'], ['yes']],
  ['ASCII_String', ['a b'], ['é']],
  ['UTF8_String', ['é'], []],
  ['ASCII_Date_YMD', ['2024', '2024-02-29Z'], ['2023-02-29', '2024-060', '2024-01-01T00']],
  ['ASCII_Date_Time_DOY', ['2016-366T23:59:60.5'], ['2024-01-01T00:00', '2024-001 00:00']],
  ['ASCII_Date_Time_YMD_UTC', ['2024-01-01T03Z'], ['2024-01-01T03']],
  ['ASCII_Time', ['23:59:59.9Z'], ['25:00']],
  ['ASCII_LIDVID', ['urn:nasa:pds:a::1.0'], ['urn:nasa:pds:a', 'urn:nasa:pds:A::1.0']],
  ['ASCII_MD5_Checksum', ['0'.repeat(32)], ['0'.repeat(31)]],
  ['ASCII_File_Specification_Name', ['/data/a.xml'], ['data/a b.xml', 'data/', '_a.xml', 'a.xml_']],
])('values of %s', (type, sound, faulty) => {
  const texts = [...sound, ...faulty];
  const problems = check(make.delimitedTable(texts.length, [column('a', type)]), `${texts.join('\r\n')}\r\n`);
  expect(problems.map(({ code, message }) => [code, /holds "(.*)", which/.exec(message)[1]])).toEqual(
    faulty.map((text) => ['value-type', text]),
  );
});

test('a value longer than maximum_field_length is placed within its group', () => {
  const columns = [make.columnGroup(2, [column('a', 'ASCII_String', { maximum_field_length: 2 })])];
  expect(check(make.delimitedTable(1, columns), '"ab",abc\r\n')).toMatchObject([
    { code: 'value-length', message: expect.stringContaining('"a" (value 2) of record 1') },
  ]);
});

test('the first five faults of a kind in a file are listed, and the rest counted', () => {
  const messages = check(csv(1005), 'x,a\r\n'.repeat(1005)).map(({ message }) => message);
  expect(messages).toHaveLength(6);
  expect(messages[4]).toContain('In "data.dat", field "step" of record 5 holds "x"');
  expect(messages[5]).toContain('1,000 besides');
});

test('a build finds what the check finds, and counts the rows that follow', () => {
  const data = 'x,a\r\n2,b\n3,c\r\n4,d\r\n5,e\r\n';
  const { problems, rowsBeyond } = asBuild(csv(2), data);
  expect([problems, rowsBeyond]).toEqual([check(csv(2), data), 2]);
  expect(problems).toHaveLength(3);
});

test('a build counts the records of a large table, but leaves its late values to the check', () => {
  const data = `${'1,abcdefghijklmnop\r\n'.repeat(15_000)}x,a\r\n`;
  const codes = (problems) => problems.map(({ code }) => code);
  expect(codes(asBuild(csv(15_002), data).problems)).toEqual(['record-count']);
  expect(codes(check(csv(15_002), data))).toEqual(['value-type', 'record-count']);
});

test('the manifest of a package is checked, although its file area lies deeper', () => {
  const manifest = tab(1).replaceAll('Table_Character', 'Transfer_Manifest');
  const label = make
    .labelText(manifest)
    .replace(
      /<File_Area[^]*<\/File_Area\w+>/,
      '<Information_Package_Component>$&</Information_Package_Component>',
    );
  const roots = openRoots([scratch({ 'label.xml': label, 'data.dat': 'abc\r\n' })]);
  const labels = [{ root: 0, label: 'label.xml' }];
  const found = checkProducts({
    roots,
    followSymlinks: false,
    labels,
    bytesRead: new BigInt64Array(1),
  });
  expect(found).toMatchObject([[{ code: 'value-type' }]]);
});
