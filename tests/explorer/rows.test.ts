import { parse } from 'csv-parse/sync';
import { describe, expect, it } from 'vitest';
import { ScrollAxis } from '../../src/explorer/browser/rows/scroll-axis.ts';
import { sortRows } from '../../src/explorer/worker/sort.ts';
import {
  array,
  binaryTable,
  characterTable,
  column,
  delimitedTable,
  field,
  group,
  hex,
} from '../data/products.ts';
import { countTo, lines, opened, TASK } from './opened.ts';

const PAIR = [column('n', 'ASCII_Integer'), column('word', 'ASCII_String')];

describe('cells', () => {
  it('marks constants, values out of range and text that is no number', async () => {
    const Special_Constants = { missing_constant: -9, valid_maximum: 100 };
    const fields = [column('t', 'ASCII_Real', { scaling_factor: 2, Special_Constants })];
    const { cells } = await opened(delimitedTable(4, fields), lines([1.5, -9, 250, 'x']));
    expect((await cells(0, 4)).rows.map((row) => row.cells[0])).toEqual([
      { text: '3', note: 'stored as 1.5' },
      { text: 'missing', mark: 'special', note: 'stored as -9' },
      { text: '500', mark: 'out-of-range', note: 'above valid range' },
      { text: 'x', mark: 'unreadable', note: 'not ASCII_Real' },
    ]);
  });

  it('gives any columns of a group', async () => {
    const fields = [
      field('id', 'UnsignedByte', 1, 1),
      group(3, 2, 3, [field('c', 'SignedByte', 1, 1)]),
    ];
    const { texts } = await opened(binaryTable(2, 4, fields), hex('01 02 03 04 05 06 07 ff'));
    expect(await texts(0, 2, { firstColumn: 2 })).toEqual(['3|4', '7|-1']);
  });

  it('shows an array with its fastest axis across', async () => {
    const { texts } = await opened(
      array('UnsignedByte', { Band: 2, Line: 2, Sample: 3 }),
      Buffer.from(countTo(12)),
    );
    expect(await texts(2, 9)).toEqual(['6|7|8', '9|10|11']);
  });

  it('shows the whole rows of a file that is cut short', async () => {
    const table = characterTable(9, 4, [field('n', 'ASCII_Integer', 1, 2)]);
    const { outcome, texts } = await opened(table, '11\r\n22\r\n3');
    expect(outcome.rows).toBe(2);
    expect(await texts(0, 9)).toEqual(['11', '22']);
  });

  it('shows the last row of a file that lacks its last line end', async () => {
    const table = characterTable(2, 4, [field('n', 'ASCII_Integer', 1, 2)]);
    expect(await (await opened(table, '11\r\n22')).texts(0, 9)).toEqual(['11', '22']);
  });

  it('goes on after a faulty record, and stops where the label does', async () => {
    const { texts } = await opened(delimitedTable(3, PAIR), lines(['1,a', '2', '', '3,c', '4,d']));
    expect(await texts(0, 9)).toEqual([
      '1|a',
      'This record has 1 value, but the label describes 2.',
      '3|c',
    ]);
  });

  it('learns that a delimited file is short when it gets there', async () => {
    const { cells } = await opened(delimitedTable(1e9, PAIR), lines(['1,a', '2,b']));
    expect(await cells(5e8, 10)).toEqual({ rows: [], present: 2 });
  });

  it('finds any row of a delimited table whose records differ greatly in length', async () => {
    const word = (row) => 'w'.repeat(row === 30_000 ? 2_500_000 : (row * 7919) % 60);
    const data = `heading\r\n${lines(countTo(60_000, (row) => `${row},${word(row)}`))}`;
    const { texts } = await opened(delimitedTable(60_000, PAIR, { offset: 9 }), data);
    const shares = [];
    const task = { ...TASK, progress: (share) => shares.push(share) };
    for (const row of [59_999, 0, 30_000, 30_001, 12_345, 45_678]) {
      expect(await texts(row, 1, {}, task)).toEqual([`${row}|${word(row)}`]);
    }
    expect(shares.some((share) => share > 0.2 && share < 0.9)).toBe(true);
  });

  it.each([
    ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS pointer'],
    ['<!DOCTYPE html><p>Sign in', 'web page'],
  ])('does not read %j as numbers', async (data, words) => {
    await expect(opened(array('UnsignedByte', { Sample: 4 }), data)).rejects.toThrow(words);
  });
});

describe('sorting', () => {
  const sorted = async (type, values, descending = false, more = {}) => {
    const table = delimitedTable(values.length, [
      column('v', type, more),
      column('x', 'ASCII_String'),
    ]);
    const { cells } = await opened(table, lines(values.map((value) => `${value},x`)));
    return (await cells(0, 99, { sort: { column: 0, descending } })).rows.map(({ row }) => row);
  };

  it('keeps equal rows in order, and puts those with no value last both ways', async () => {
    const more = { Special_Constants: { missing_constant: -9 } };
    expect(await sorted('ASCII_Real', [10, -9, 9, '', 10, 2], false, more)).toEqual([
      5, 2, 0, 4, 1, 3,
    ]);
    expect(await sorted('ASCII_Real', [10, -9, 9, '', 10, 2], true, more)).toEqual([
      0, 4, 2, 5, 1, 3,
    ]);
  });

  it('tells apart integers and times that a double would not', async () => {
    expect(await sorted('ASCII_Integer', ['9007199254740993', '9007199254740992', 5])).toEqual([
      2, 1, 0,
    ]);
    const times = ['2020-032T00:00:00.00002', '2020-02-01T00:00:00.00001', '2020-01-31'];
    expect(await sorted('ASCII_Date_Time', times)).toEqual([2, 1, 0]);
  });

  it('finds the first rows of the whole table when it cannot hold all', async () => {
    const valueOf = (row) => (row * 7919) % 1009;
    const reader = {
      present: 5000,
      async read(rows, _columns, _task, visit) {
        expect(rows.count).toBe(5000);
        for (const row of countTo(rows.count))
          visit({ cell: () => ({ value: valueOf(row) }) }, row);
      },
    };
    const order = await sortRows(
      reader,
      { field: {}, nth: 0 },
      { descending: true, most: 40 },
      TASK,
    );
    expect([...order]).toEqual(
      countTo(5000)
        .sort((a, b) => valueOf(b) - valueOf(a))
        .slice(0, 40),
    );
  });

  it('can be stopped', async () => {
    const { ask } = await opened(delimitedTable(1, PAIR), '1,a');
    const task = { ...TASK, signal: AbortSignal.abort() };
    await expect(ask('sort', { column: 0, descending: false }, task)).rejects.toThrow('aborted');
  });
});

describe('CSV', () => {
  const all = { firstRow: 0, rows: 9, firstColumn: 0, columns: 9 };
  const fields = [
    column('n', 'ASCII_Integer', {
      unit: 'm',
      Special_Constants: { missing_constant: 0, valid_minimum: -1 },
    }),
    column('=name', 'ASCII_String'),
  ];
  const data = lines(['18446744073709551615,=SUM(A1)', '0,"a, b"', '-5,@x']);

  it('keeps every digit, leaves constants empty, and keeps text from running', async () => {
    const { ask } = await opened(delimitedTable(3, fields), data);
    expect(parse(await (await ask('blockCsv', all)).text())).toEqual([
      ['n (m)', "'=name"],
      ['18446744073709551615', "'=SUM(A1)"],
      ['', 'a, b'],
      ['-5', "'@x"],
    ]);
  });

  it('saves a block of the order on show', async () => {
    const { ask } = await opened(delimitedTable(3, fields), data);
    const block = { ...all, firstRow: 1, columns: 1, sort: { column: 0, descending: false } };
    expect(await (await ask('blockCsv', block)).text()).toBe(
      lines(['n (m)', '18446744073709551615', '""']),
    );
  });

  it('never leaves out a faulty row in silence', async () => {
    const { ask } = await opened(delimitedTable(2, PAIR), lines(['1,a', '2']));
    await expect(ask('blockCsv', all)).rejects.toThrow('Row 2 cannot be saved');
  });
});

it('reaches every row of a billion through a scroll bar of bounded length', () => {
  const element = { scrollTop: 0 };
  const axis = new ScrollAxis(element, 'scrollTop');
  axis.resize(1e9, 26);
  expect(axis.length).toBeLessThanOrEqual(4e6);
  axis.moveTo(123_456_789);
  axis.follow();
  axis.wheel(3 * 26);
  expect(axis.first).toBe(123_456_792);
  element.scrollTop = axis.length - 0.5;
  axis.follow();
  expect(axis.first).toBe(1e9);
});
