import { narrow, type Numeric } from './values.ts';

// Parsing a bigint takes more than linear time, and no real number is this long.
const LONGEST_NUMBER = 1000;
const REAL = /^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eEdD][+-]?\d+)?$/;
const INTEGER = /^[+-]?\d+(?:\.0?)?$/;
const RADIX = {
  2: { digits: /^[01]+$/, prefix: '0b' },
  8: { digits: /^[0-7]+$/, prefix: '0o' },
  16: { digits: /^[\da-f]+$/i, prefix: '0x' },
};

/** Also reads Fortran's `1.5D3`, `NaN` and the infinities. */
export function parseReal(text: string): number | undefined {
  if (REAL.test(text)) {
    const number = Number(text);
    return Number.isNaN(number) ? Number(text.replace(/d/i, 'e')) : number;
  }
  if (/^[+-]?inf(inity)?$/i.test(text)) return text[0] === '-' ? -Infinity : Infinity;
  return /^[+-]?nan$/i.test(text) ? NaN : undefined;
}

export function parseInteger(text: string): Numeric | undefined {
  if (text.length > LONGEST_NUMBER || !INTEGER.test(text)) return undefined;
  const number = Number(text) + 0; // Adding 0 turns -0 into 0.
  return Number.isSafeInteger(number) ? number : BigInt(text.replace(/\.0?$/, ''));
}

export function parseRadix(text: string, radix: keyof typeof RADIX): Numeric | undefined {
  const { digits, prefix } = RADIX[radix];
  if (text.length > LONGEST_NUMBER || !digits.test(text)) return undefined;
  return narrow(BigInt(prefix + text));
}

export function parseBoolean(text: string): boolean | undefined {
  if (/^(1|t|true)$/i.test(text)) return true;
  return /^(0|f|false)$/i.test(text) ? false : undefined;
}

/** `0xFF7F`, `16#FF7F#` and their octal and binary forms. */
export function parseBitPattern(text: string): bigint | undefined {
  const match = /^(?:0([xob])(\w+)|(16|8|2)#(\w+)#)$/i.exec(text);
  if (!match) return undefined;
  const base = (match[1] ?? match[3] ?? '').toLowerCase();
  const radix = base === 'x' || base === '16' ? 16 : base === 'o' || base === '8' ? 8 : 2;
  const pattern = parseRadix(match[2] ?? match[4] ?? '', radix);
  return pattern === undefined ? undefined : BigInt(pattern);
}
