import { describe, expect, it } from 'vitest';
import { checkObjects } from '../../src/checks/layout/objects.ts';
import { labelFiles } from '../../src/pds4/label-files.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import * as make from '../data/products.ts';

const { array, binaryTable, bitField, column, columnGroup, delimitedTable, field, group } = make;
function problems(objects, size = 100) {
  const found = [];
  const [file] = labelFiles(parseXml(make.labelText(objects)));
  checkObjects(file, size, (code, line, message) => found.push({ code, line, message }));
  return found;
}
const byte = field('a', 'SignedByte', 1, 1);

describe('objects against their file', () => {
  it('accepts objects that end with the file, and ignores other classes', () => {
    const others = make.tags({ Stream_Text: { offset: 0, object_length: 999 } });
    expect(problems(binaryTable(100, 1, [byte]) + others)).toEqual([]);
    expect(problems(array('SignedMSB2', { x: 50 }) + others)).toEqual([]);
  });

  it.each([
    [binaryTable(101, 1, [byte]), 'at least 101 bytes, but the file has 100. Fetch the whole file'],
    [array('SignedMSB2', { x: 50 }, { offset: 1 }), 'at least 101 bytes'],
    [make.tags({ Header: { offset: 90, object_length: 11 } }), 'at least 101 bytes'],
    [
      delimitedTable(1, [columnGroup(1e9, [column('a', 'ASCII_Real')])]),
      'at least 999999999 bytes',
    ],
    [binaryTable('many', 1, [byte]), 'records "many"'],
    [binaryTable(1, 1, []), 'has no fields'],
    [binaryTable(1, 4, [field('a', 'SignedMSB4', 2, 4)]), 'ends at byte 5, but its record has 4'],
    [binaryTable(1, 4, [field('a', 'SignedMSB4', 1, 2)]), 'SignedMSB4 takes 4 bytes'],
    [binaryTable(1, 4, [group(3, 1, 4, [byte])]), 'group_length 4 for 3 repetitions'],
    [
      binaryTable(1, 1, [field('a', 'SignedByte', 1, 1, { scaling_factor: 'N/A' })]),
      'scaling_factor "N/A"',
    ],
    [
      binaryTable(1, 1, [
        field('a', 'SignedByte', 1, 1, {}, [bitField('b', 'SignedBitString', 1, 9)]),
      ]),
      'bits 1 to 9',
    ],
    [delimitedTable(1, [column('a', 'SignedByte')]), 'in a table of text'],
    [delimitedTable(1, [column('a', 'ASCII_Real')], { field_delimiter: 'Space' }), 'Use Comma'],
    [array('SignedByte', { x: 2 }, { axes: 2 }), 'has 2 axes by its label, but describes 1'],
    [array('ASCII_Real', { x: 2 }), 'no fixed size'],
  ])('explains fault %#', (objects, message) => {
    expect(problems(objects)).toEqual([
      { code: 'object-unreadable', line: 4, message: expect.stringContaining(message) },
    ]);
  });
});

describe('layouts', () => {
  const text = (name, location, length, more) =>
    field(name, 'ASCII_String', location, length, more);
  const header = (offset, object_length) => make.tags({ Header: { offset, object_length } });
  const packed = (...bits) => field('p', 'UnsignedMSB2', 1, 2, {}, bits);
  const bits = (name, first, last) => bitField(name, 'UnsignedBitString', first, last);
  const declaring = (table, counts) => table.replace(/<Record_\w+>/, `$&${make.tags(counts)}`);
  const constant = (type, Special_Constants) => array(type, { x: 1 }, { Special_Constants });
  const inColumn = (type, Special_Constants) =>
    delimitedTable(1, [column('a', type, { Special_Constants })]);

  // prettier-ignore
  it.each([
    ['field-overlap', 'Field_Character "step" and Field_Character "site" both take byte 3', make.characterTable(1, 12, [text('step', 1, 3), text('site', 3, 8)])],
    ['field-overlap', '"a" and Field_Binary "b" both take byte 3', binaryTable(1, 4, [group(2, 1, 4, [byte]), text('b', 3, 1)])],
    ['field-overlap', '"x" and Field_Bit "y" both take bit 4', binaryTable(1, 2, [packed(bits('x', 1, 4), bits('y', 4, 9))])],
    ['object-overlap', 'has offset 9, but Header of line 4 takes the bytes up to offset 10', header(0, 10) + binaryTable(1, 1, [byte], { offset: 9 })],
    ['object-overlap', 'Header has offset 19', header(19, 2) + array('SignedMSB2', { x: 10 })],
    ['object-overlap', 'Table_Delimited has offset 5', binaryTable(3, 2, [byte]) + delimitedTable(2, [column('a', 'ASCII_Real')], { offset: 5 })],
    ['field-count', 'says fields 2, but describes 1', declaring(binaryTable(1, 1, [byte]), { fields: 2, groups: 0 })],
    ['field-count', 'says groups 0, but describes 1', declaring(binaryTable(1, 1, [group(1, 1, 1, [byte])]), { fields: 0, groups: 0 })],
    ['field-number', '"a" has field_number 2, but comes at place 1', delimitedTable(1, [column('a', 'ASCII_Real', { field_number: 2 }), column('b', 'ASCII_Real', { field_number: 1 })])],
    ['field-format-invalid', 'may not have "+"', make.characterTable(1, 5, [text('a', 1, 3, { field_format: '%+3s' })])],
    ['field-format-invalid', 'may not have "-"', make.characterTable(1, 5, [field('a', 'ASCII_Real', 1, 3, { field_format: '%-3.1f' })])],
    ['constant-doubtful', 'read as the bit pattern 0xFF7FFFFB', constant('IEEE754LSBSingle', { missing_constant: 'FF7FFFFB' })],
    ['constant-doubtful', '"N/A" of Array "data" is not a value of SignedMSB2', constant('SignedMSB2', { missing_constant: 'N/A' })],
    ['constant-doubtful', 'not applied', constant('UnsignedByte', { missing_constant: 300 })],
    ['constant-doubtful', 'not applied', constant('SignedMSB2', { missing_constant: -99.9 })],
    ['constant-doubtful', 'not applied', constant('IEEE754MSBSingle', { missing_constant: '0xFFEFFFFFFFFFFFFF' })],
    ['constant-doubtful', 'neither is applied', constant('SignedByte', { valid_maximum: 1, valid_minimum: 2 })],
    ['constant-doubtful', 'not applied', inColumn('ASCII_Date_YMD', { valid_minimum: 'launch' })],
    ['constant-doubtful', 'have no order', inColumn('ASCII_String', { valid_maximum: 'Z' })],
    ['constant-doubtful', 'a decimal number', inColumn('ASCII_Numeric_Base2', { missing_constant: 255 })],
  ])('%s: %s', (code, message, objects) => {
    expect(problems(objects)).toMatchObject([{ code, message: expect.stringContaining(message) }]);
  });

  // prettier-ignore
  it.each([
    ['interleaved groups', binaryTable(1, 4, [group(2, 1, 4, [byte]), group(2, 1, 4, [text('b', 2, 1)])])],
    ['fields out of order', binaryTable(1, 2, [text('b', 2, 1), byte])],
    ['bit fields within their field', binaryTable(1, 2, [packed(bits('y', 5, 16), bits('x', 1, 4))])],
    ['objects out of order', binaryTable(5, 2, [byte], { offset: 10 }) + header(0, 10)],
    ['a word as the constant of a number', inColumn('ASCII_Real', { missing_constant: 'N/A' })],
    ['-1 on an unsigned type', constant('UnsignedMSB4', { missing_constant: -1 })],
  ])('passes %s', (_, objects) => {
    expect(problems(objects)).toEqual([]);
  });
});
