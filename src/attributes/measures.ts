import { parseTime, timeKey } from '../pds4/times.ts';
import { unitConverter } from '../pds4/units.ts';
import type { Measure } from './info.ts';
import { compareDecimals, isNumber, shiftDecimal } from './numbers.ts';

/** A number as written, with its unit or `''`. */
export interface Quantity {
  text: string;
  unit: string;
}

interface Conversion {
  convert: (value: number) => number;
  /** The power of ten that it multiplies by, if it does no more. Every digit then survives. */
  shift: number | undefined;
}

const SAME: Conversion = { convert: (value) => value, shift: 0 };
const conversions = new Map<string, Conversion | undefined>();

function findConversion(from: string, to: string): Conversion | undefined {
  const convert = unitConverter(from, to);
  if (!convert) return undefined;
  const power = Math.round(Math.log10(convert(1)));
  const isShift = convert(0) === 0 && convert(7) === Number(`7e${power}`);
  return { convert, shift: isShift ? power : undefined };
}

/** A bare number stands as it is beside any other. */
function conversion(from: string, to: string): Conversion | undefined {
  if (from === to || !from || !to) return SAME;
  const key = `${from}\t${to}`;
  if (!conversions.has(key)) conversions.set(key, findConversion(from, to));
  return conversions.get(key);
}

export const isConvertible = (from: string, to: string): boolean => !!conversion(from, to);

/** A number in another unit, or `undefined` if the units measure different things. */
export function inUnit({ text, unit }: Quantity, wanted: string): string | undefined {
  const way = conversion(unit, wanted);
  if (!way) return undefined;
  if (way.shift === undefined) return String(way.convert(Number(text)));
  return way.shift === 0 ? text : shiftDecimal(text, way.shift);
}

/** Negative if `a` is the smaller, and NaN if the units measure different things. */
export function compareQuantities(a: Quantity, b: Quantity): number {
  const way = conversion(a.unit, b.unit);
  if (!way) return NaN;
  const bound = Number(b.text);
  const difference = way.convert(Number(a.text)) - bound;
  // Where doubles cannot tell, the digits decide.
  const isClose = Math.abs(difference) <= Math.abs(bound) * 1e-13;
  if (!isClose) return difference;
  if (way.shift === undefined) return 0;
  return way.shift === 0 && a.text === b.text ? 0 : compareDecimals(a.text, b.text, way.shift);
}

/** Where a value lies on the axis of its attribute: a number, or milliseconds. NaN if nowhere. */
export function magnitudeOf(value: Quantity, { kind, unit }: Measure): number {
  if (kind === 'time') return parseTime(value.text)?.from ?? NaN;
  if (kind === 'text' || !isNumber(value.text)) return NaN;
  return conversion(value.unit, unit)?.convert(Number(value.text)) ?? NaN;
}

/** Orders two values that have a magnitude, to their last digit. */
export function compareExactly(a: Quantity, b: Quantity, kind: Measure['kind']): number {
  if (kind === 'number') return compareQuantities(a, b);
  const [first, second] = [timeKey(a.text) ?? '', timeKey(b.text) ?? ''];
  return Number(first > second) - Number(first < second);
}
