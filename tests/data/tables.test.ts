import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readDataObjects, readTable } from '../../src/data/index.ts';
import { binaryTable, bitField, characterTable, field, group, hex, product } from './products.ts';

const table = (objects, data) => readTable(product(objects, data).labelPath);
const rows = (objects, data) => [...table(objects, data).rows()];

describe('binary tables', () => {
  it('keeps 64-bit integers exact, scaled or not', () => {
    const fields = [
      field('a', 'UnsignedMSB8', 1, 8),
      field('b', 'SignedLSB8', 9, 8),
      field('c', 'UnsignedMSB8', 1, 8, { scaling_factor: 2, value_offset: 1 }),
    ];
    const data = hex('ffffffffffffffff feffffffffffffff');
    expect(rows(binaryTable(1, 16, fields), data)).toEqual([[2n ** 64n - 1n, -2, 2n ** 65n - 1n]]);
  });

  it('reads floats, complex numbers and padded text', () => {
    const fields = [
      field('a', 'IEEE754LSBSingle', 1, 4),
      field('b', 'ComplexMSB8', 5, 8),
      field('c', 'UTF8_String', 13, 4),
    ];
    expect(rows(binaryTable(1, 16, fields), hex('0000c03f 3f800000c0000000 c3a90000'))).toEqual([
      [1.5, { real: 1, imaginary: -2 }, 'é'],
    ]);
  });

  it('follows nested groups', () => {
    const inner = group(2, 2, 2, [field('b', 'UnsignedByte', 1, 1)]);
    const fields = [group(2, 2, 6, [field('a', 'UnsignedByte', 1, 1), inner])];
    const read = table(binaryTable(1, 7, fields), hex('00 01 02 03 04 05 06'));
    expect(read.fields.map(({ shape }) => shape)).toEqual([[2], [2, 2]]);
    expect([...read.rows()]).toEqual([
      [
        [1, 4],
        [2, 3, 5, 6],
      ],
    ]);
  });

  it('counts bits from the most significant', () => {
    // b5 6c is 101 1010101 101100.
    const bits = [
      bitField('top', 'UnsignedBitString', 1, 3),
      bitField('middle', 'SignedBitString', 4, 10),
      bitField('scaled', 'UnsignedBitString', 11, 16, { scaling_factor: 0.5 }),
      bitField('old', 'UnsignedBitString', undefined, undefined, { start_bit: 1, stop_bit: 1 }),
    ];
    const fields = [field('packed', 'UnsignedBitString', 1, 2, {}, bits)];
    expect(rows(binaryTable(1, 2, fields), hex('b56c'))).toEqual([[0xb56c, 5, 85 - 128, 22, 1]]);
  });

  it('reads any run of bits as its binary digits say', () => {
    const bytes = fc.uint8Array({ minLength: 10, maxLength: 10 });
    const [start, width] = [fc.integer({ min: 1, max: 17 }), fc.integer({ min: 1, max: 64 })];
    fc.assert(
      fc.property(bytes, start, width, (data, first, count) => {
        const digits = [...data].map((byte) => byte.toString(2).padStart(8, '0')).join('');
        const bits = [bitField('bits', 'UnsignedBitString', first, first + count - 1)];
        const fields = [field('packed', 'UnsignedBitString', 1, 10, {}, bits)];
        const [found] = table(binaryTable(1, 10, fields), data).column('bits');
        expect(BigInt(found)).toBe(BigInt(`0b${digits.slice(first - 1, first - 1 + count)}`));
      }),
      { seed: 1, numRuns: 50 },
    );
  });

  it('reads a range of rows from an offset', () => {
    const read = table(
      binaryTable(4, 1, [field('a', 'SignedByte', 1, 1)], { offset: 1 }),
      hex('09 01 02 03 ff 09'),
    );
    expect([...read.column('a', { start: 2, count: 10 })]).toEqual([3, -1]);
    expect(() => [...read.column('b')]).toThrow('no field "b"');
    expect(() => [...read.rows({ start: -1 })]).toThrow(RangeError);
  });

  it('refuses a row of a billion values', () => {
    const fields = [group(1e9, 1, 1e9, [field('a', 'SignedByte', 1, 1)])];
    expect(() => rows(binaryTable(1, 1e9, fields), 'x')).toThrow('values in a row');
  });
});

describe('character tables', () => {
  it.each([
    ['ASCII_Real', '1.5D3', 1500],
    ['ASCII_Real', '"-.5"', -0.5],
    ['ASCII_Real', '', null],
    ['ascii_integer', '+007', 7],
    ['ASCII_Integer', '9007199254740993', 9007199254740993n],
    ['ASCII_Numeric_Base16', 'fF', 255],
    ['ASCII_Numeric_Base8', '17', 15],
    ['ASCII_Boolean', '0', false],
    ['ASCII_Date_Time', '2001-002', '2001-002'],
    ['ASCII_LIDVID', 'urn:a::1.0', 'urn:a::1.0'],
  ])('reads %s "%s"', (type, text, value) => {
    const objects = characterTable(1, 22, [field('a', type, 1, 20)]);
    expect(rows(objects, `${text.padStart(20)}\r\n`)).toEqual([[value]]);
  });

  it('names text that is not of its type', () => {
    const read = table(characterTable(1, 6, [field('a', 'ASCII_Real', 1, 4)]), '0x10\r\n');
    expect(() => [...read.rows()]).toThrow('Field "a" holds "0x10" in record 1');
    expect([...read.cells()]).toMatchObject([[{ value: null, text: '0x10', unreadable: true }]]);
  });

  it('stops where records lose their alignment', () => {
    const objects = characterTable(2, 4, [field('a', 'ASCII_Integer', 1, 2)]);
    expect(() => rows(objects, '12\n34\n56\n')).toThrow('line end at byte 3 of record 1');
  });
});

describe('the objects of a label', () => {
  const good = characterTable(1, 3, [field('a', 'ASCII_Integer', 1, 1)], { name: 'good' });
  const objects = [
    '<Composite_Structure><title>t</title></Composite_Structure>',
    '<Header><offset>0</offset></Header>',
    binaryTable(1, 1, [field('a', 'Float', 1, 1)]),
    good.replaceAll('Table_Character', 'Transfer_Manifest'),
  ].join('');

  it('lists them, with a faulty one costing only itself', () => {
    const { labelPath } = product(objects, '7\r\n');
    expect(readDataObjects(labelPath).map(({ kind }) => kind)).toEqual([
      'other',
      'unreadable',
      'table',
    ]);
    expect([...readTable(labelPath, 'good').rows()]).toEqual([[7]]);
    expect(() => readTable(labelPath)).toThrow('data_type "Float"');
    expect(() => readTable(labelPath, 'bad')).toThrow('has no table "bad". It has [0,"good"]');
  });
});
