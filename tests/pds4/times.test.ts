import fc from 'fast-check';
import { expect, test } from 'vitest';
import { compareTimes, timeKey, coverage, formatTime, parseTime } from '../../src/pds4/times.ts';
import { forAll } from './property.ts';

const instant = (first) =>
  fc.integer({ min: Date.parse(first), max: Date.parse('9999-12-31T23:59:59.999Z') });
const anyInstant = instant('-009999-01-01T00:00:00Z');

test('an instant is read back, in any year', () => {
  forAll(anyInstant, (time) => {
    expect(parseTime(formatTime(time))).toEqual({ from: time, to: time });
  });
});

test('a truncated time covers exactly the instants that start with it', () => {
  forAll(
    anyInstant,
    fc.constantFrom(5, 8, 11, 14, 17, 20),
    fc.constantFrom('', 'Z'),
    (time, cut, zone) => {
      const truncate = (at) => formatTime(at).slice(0, -cut);
      const text = truncate(time);
      const { from, to } = parseTime(text + zone);
      expect([from - 1, from, to, to + 1].map((at) => truncate(at) === text)).toEqual([
        false,
        true,
        true,
        false,
      ]);
    },
  );
});

test('a day of the year is its calendar date', () => {
  forAll(instant('0000-01-01T00:00:00Z'), (time) => {
    const [, year, clock] = /^(\d+).*(T.*)/.exec(formatTime(time));
    const day = 1 + Math.floor((time - Date.parse(`${year}-01-01T00:00:00Z`)) / 86_400_000);
    expect(parseTime(`${year}-${String(day).padStart(3, '0')}${clock}`).from).toBe(time);
  });
});

test('a span covers both its ends, in either order', () => {
  forAll(anyInstant, anyInstant, (a, b) => {
    expect(coverage(formatTime(a), formatTime(b))).toEqual({
      from: Math.min(a, b),
      to: Math.max(a, b),
    });
    expect(coverage('', formatTime(b))).toEqual({ from: b, to: b });
  });
});

test.each([
  ['2016-12-31T23:59:60.862Z', '2016-12-31T23:59:59.999Z'],
  ['2020-02-28T24:00:00Z', '2020-02-29T00:00:00.000Z'],
  ['2024-08-20T21:58:35.123456789Z', '2024-08-20T21:58:35.123Z'],
  ['2024-366', '2024-12-31T00:00:00.000Z'],
  ['0000', '0000-01-01T00:00:00.000Z'],
])('%s starts at %s', (text, start) => {
  expect(formatTime(parseTime(text).from)).toBe(start);
});

// prettier-ignore
test.each([
  '', 'UNK', '24-01-01', '01/02/2024', '2024-1-2', '2024-13', '2024-00-01', '1900-02-29', '2023-366',
  '2024-000', '2024-01T10', '2024-01-01T24:00:01', '2024-01-01T12:00:60', '2024-01-01T12:00+02:00',
])('"%s" is no time', (text) => {
  expect(parseTime(text)).toBeUndefined();
});

test('times are ordered to the last digit, through leap seconds', () => {
  const ordered = [
    '-9999-01-01',
    '0001-001T00:00:00',
    '2016-12-31T23:59:59.99990000000000000001Z',
    '2016-12-31T23:59:59.99990000000000000002Z',
    '2016-366T23:59:60Z',
    '2016-12-31T23:59:60.2Z',
    '2016-12-31T23:59:60.7Z',
    '2017Z',
    '9999-12-31',
    'soon',
  ];
  expect(ordered.toReversed().sort(compareTimes)).toEqual(ordered);
  expect(timeKey('2016-12-31T24:00:00.000Z')).toBe(timeKey('2017-001'));
});
