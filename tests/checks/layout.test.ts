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
