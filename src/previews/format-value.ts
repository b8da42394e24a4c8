import { isSinglePrecision } from '../data/data-types.ts';
import type { Scalar } from '../data/scalar.ts';
import type { Value } from '../data/values.ts';

/** `missing_constant` as `missing`. */
export function constantWords(name: string): string {
  if (name === 'valid_minimum') return 'below valid range';
  if (name === 'valid_maximum') return 'above valid range';
  return name.replace(/_constant$/, '').replaceAll('_', ' ');
}

function rounded(number: number, digits: number): number {
  const result = Number(number.toPrecision(digits));
  return Number.isFinite(result) ? result : number;
}

/** The digits that tell a 32-bit float from its neighbours: 0.1, not 0.10000000149011612. */
function singleDigits(number: number): number {
  for (const digits of [7, 8]) {
    const short = rounded(number, digits);
    if (Math.fround(short) === number) return short;
  }
  return rounded(number, 9);
}

function formatNumber(number: number, { type, scaling }: Scalar): string {
  if (Number.isSafeInteger(number) || !Number.isFinite(number)) return String(number);
  // The last two digits of a scaled value are rounding error.
  if (scaling) return String(rounded(number, 15));
  return String(isSinglePrecision(type) ? singleDigits(number) : number);
}

/** A value with every digit that the file holds for it, and no more. */
export function formatValue(value: Value, scalar: Scalar): string {
  if (typeof value === 'number') return formatNumber(value, scalar);
  if (value === null) return '';
  if (typeof value !== 'object') return String(value);
  const imaginary = formatNumber(Math.abs(value.imaginary), scalar);
  return `${formatNumber(value.real, scalar)} ${value.imaginary < 0 ? '-' : '+'} ${imaginary}i`;
}

/** A number to a few digits, for axes and captions. */
export function formatRoughly(number: number, digits = 4): string {
  const size = Math.abs(number);
  if (size === 0 || (size >= 1e-3 && size < 1e6)) return String(rounded(number, digits));
  return number.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
}

/** Whether a name gives its unit already, as `TIME (s)` and `Depth [cm]` do. */
export function statesUnit(name: string, unit: string): boolean {
  if (!name.includes('(') && !name.includes('[')) return false;
  const words = name.toLowerCase();
  const bare = unit.toLowerCase();
  return words.includes(`(${bare})`) || words.includes(`[${bare}]`);
}

/** What labels write for a unit where there is none. */
const NO_UNIT = /^(|n\/?a|none|null|unk(nown)?|unitless|dimensionless|no units?|-+)$/i;

export const isUnit = (unit: string): boolean => !NO_UNIT.test(unit);

/** A unit as it follows a number. */
export const unitSuffix = (unit: string): string => (isUnit(unit) ? ` ${unit}` : '');

export function withUnit(name: string, unit: string): string {
  return isUnit(unit) && !statesUnit(name, unit) ? `${name} (${unit})` : name;
}
