/** A decimal number as labels write it: `00347`, `3.47e2`, `-.5`. */
export const NUMBER_PATTERN = String.raw`[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][+-]?\d+)?`;
const NUMBER = new RegExp(`^${NUMBER_PATTERN}$`);

/** Codes such as `12E4567` are beyond any measure, and stay text. */
export const isNumber = (text: string): boolean => NUMBER.test(text) && Number.isFinite(+text);

/** The number is `sign × 0.digits × 10^exponent`, and `digits` neither starts nor ends with 0. */
interface Decimal {
  sign: number;
  digits: string;
  exponent: number;
}

function decimalOf(text: string): Decimal {
  const [mantissa = '', power = '0'] = text.replace(/^[+-]/, '').split(/e/i);
  const [whole = '', fraction = ''] = mantissa.split('.');
  const all = whole + fraction;
  const first = all.search(/[1-9]/);
  if (first < 0) return { sign: 0, digits: '', exponent: 0 };
  return {
    sign: text.startsWith('-') ? -1 : 1,
    digits: all.slice(first).replace(/0+$/, ''),
    exponent: whole.length - first + Number(power),
  };
}

/** Compares `a × 10^shift` with `b` by their digits, however many there are. */
export function compareDecimals(a: string, b: string, shift = 0): number {
  const [x, y] = [decimalOf(a), decimalOf(b)];
  if (x.sign !== y.sign || x.sign === 0) return Math.sign(x.sign - y.sign);
  const byDigits = Number(x.digits > y.digits) - Number(x.digits < y.digits);
  return x.sign * (Math.sign(x.exponent + shift - y.exponent) || byDigits);
}

/** Whether a double keeps all the digits of a number. */
export const fitsDouble = (text: string): boolean =>
  text.length <= 15 || compareDecimals(text, String(Number(text))) === 0;

/** `text × 10^shift`, with every digit kept. */
export function shiftDecimal(text: string, shift: number): string {
  const { sign, digits, exponent } = decimalOf(text);
  if (sign === 0) return '0';
  const point = exponent + shift;
  const minus = sign < 0 ? '-' : '';
  if (Math.abs(point) > 30) return `${minus}0.${digits}e${point}`;
  if (point <= 0) return `${minus}0.${'0'.repeat(-point)}${digits}`;
  if (point >= digits.length) return minus + digits.padEnd(point, '0');
  return `${minus}${digits.slice(0, point)}.${digits.slice(point)}`;
}
