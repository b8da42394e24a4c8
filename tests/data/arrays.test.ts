import { describe, expect, it } from 'vitest';
import { readArray } from '../../src/data/index.ts';
import { array, hex, product } from './products.ts';

const read = (objects, data) => readArray(product(objects, data).labelPath);

describe('arrays', () => {
  it('indexes with the last axis fastest', () => {
    const cube = read(
      array('UnsignedByte', { Band: 2, Line: 2, Sample: 3 }),
      hex('000102030405060708090a0b'),
    );
    expect([cube.at(0, 0, 2), cube.at(0, 1, 0), cube.at(1, 1, 2)]).toEqual([2, 3, 11]);
    expect([...cube.values({ start: 10 })]).toEqual([10, 11]);
    expect(() => cube.at(0, 2, 0)).toThrow('[0, 2, 0] is not in an array of 2 × 2 × 3');
  });

  it('orders axes by sequence number', () => {
    const swapped = array('UnsignedByte', { Sample: 3, Line: 2 }).replace(/(?<=number>)\d/g, (n) =>
      String(3 - Number(n)),
    );
    expect(read(swapped, 'abcdef')).toMatchObject({ shape: [2, 3], axisNames: ['Line', 'Sample'] });
  });

  it('masks before it scales', () => {
    const more = {
      element: { scaling_factor: 2, value_offset: 0.5 },
      Special_Constants: { missing_constant: 2 },
    };
    const line = read(array('UnsignedByte', { x: 2 }, more), hex('0102'));
    expect([...line.numbers()]).toEqual([2.5, NaN]);
    expect([...line.cells()][1]).toMatchObject({
      value: null,
      stored: 2,
      special: 'missing_constant',
    });
  });

  it('reads nothing from a file that is cut short', () => {
    const huge = read(array('UnsignedByte', { x: 1e9, y: 1e6 }), 'abc');
    expect(() => huge.numbers()).toThrow('but the file has 3');
  });
});

describe('special constants', () => {
  // The first element is the constant, and the second is a near miss.
  it.each([
    ['IEEE754MSBSingle', { missing_constant: '16#FF7FFFFB#' }, 'ff7ffffb ff7ffffa'],
    ['IEEE754LSBSingle', { missing_constant: '0xFF7FFFFB' }, 'fbff7fff faff7fff'],
    ['IEEE754MSBSingle', { missing_constant: '-3.4028227e+38' }, 'ff7ffffb ff7ffffa'],
    ['IEEE754MSBSingle', { missing_constant: '0x7FC00001' }, '7fc00001 7fc00002'],
    ['IEEE754MSBSingle', { missing_constant: '0x80000000' }, '80000000 00000000'],
    ['IEEE754MSBSingle', { error_constant: 'Infinity' }, '7f800000 ff800000'],
    ['IEEE754MSBSingle', { valid_maximum: '0.1' }, '3dccccce 3dcccccd'],
    [
      'IEEE754MSBDouble',
      { missing_constant: '0xFFEFFFFFFFFFFFFF' },
      'ffefffffffffffff ffeffffffffffffe',
    ],
    ['SignedMSB2', { missing_constant: '-1.000' }, 'ffff fffe'],
    ['SignedMSB2', { missing_constant: '8#100000#' }, '8000 8001'],
    ['SignedByte', { satured_constant: '0b11111111' }, 'ff 7f'],
    ['UnsignedMSB4', { missing_constant: -1 }, 'ffffffff 00000001'],
    ['UnsignedByte', { missing_constant: 1, invalid_constant: -999, valid_minimum: -1 }, '01 19'],
    ['UnsignedByte', { valid_minimum: 2 }, '01 02'],
    [
      'UnsignedMSB8',
      { missing_constant: '18446744073709551615' },
      'ffffffffffffffff fffffffffffffffe',
    ],
  ])('%s with %j', (type, Special_Constants, bytes) => {
    const line = read(array(type, { x: 2 }, { Special_Constants }), hex(bytes));
    expect([...line.values()].map((value) => value === null)).toEqual([true, false]);
  });
});
