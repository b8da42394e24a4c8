import { isSinglePrecision } from './data-types.ts';
import type { Scalar } from './scalar.ts';
import { parseBitPattern, parseInteger, parseRadix, parseReal } from './text-values.ts';
import { narrow, type Numeric } from './values.ts';

/** A special constant or a bound, as the reader of its type would return it. */
export interface NumericConstant {
  number: Numeric;
  /** The bits of a float, where the label gives those and not a number. */
  pattern?: bigint;
  /** How it had to be read, where the label's own form does not suit the type. */
  assumed?: string;
}

/** ISIS keeps its five special pixels here, and labels made from PDS3 give them in decimal. */
const ISIS_SPECIAL = { least: 0xff7ffffa, most: 0xff7fffff };

function floatFromBits(pattern: bigint, single: boolean): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, pattern);
  return single ? view.getFloat32(4) : view.getFloat64(0);
}

/** Hexadecimal digits without their `0x`, if they fill the value exactly. */
function bareHexadecimal(text: string, bits: number): bigint | undefined {
  const number = text.length === Math.ceil(bits / 4) ? parseRadix(text, 16) : undefined;
  return number === undefined ? undefined : BigInt(number);
}

function decimal(text: string): Numeric | undefined {
  const number = parseInteger(text.replace(/\.0+$/, '')) ?? parseReal(text);
  return typeof number === 'number' && Number.isInteger(number) ? narrow(BigInt(number)) : number;
}

const asPattern = (bits: bigint): string => `the bit pattern 0x${bits.toString(16).toUpperCase()}`;

function radixConstant(
  text: string,
  radix: 2 | 8 | 16,
  longest = Infinity,
): NumericConstant | undefined {
  // The field's own radix comes first: in base 16, "0b11" is not a binary pattern.
  const own = text.replace(/^0+/, '').length <= longest ? parseRadix(text, radix) : undefined;
  if (own !== undefined) return { number: own };
  const pattern = parseBitPattern(text);
  if (pattern !== undefined) return { number: narrow(pattern) };
  const number = decimal(text);
  return number === undefined ? undefined : { number, assumed: 'a decimal number' };
}

function textConstant(text: string, isReal: boolean): NumericConstant | undefined {
  const pattern = parseBitPattern(text);
  if (pattern !== undefined) return { number: isReal ? Number(pattern) : narrow(pattern) };
  const number = isReal ? parseReal(text) : decimal(text);
  return number === undefined ? undefined : { number };
}

function floatConstant(text: string, single: boolean): NumericConstant | undefined {
  const bits = single ? 32 : 64;
  const pattern = parseBitPattern(text);
  if (pattern !== undefined) {
    if (pattern >> BigInt(bits) > 0) return undefined;
    return { number: floatFromBits(pattern, single), pattern };
  }
  const written = parseReal(text);
  const isIsis =
    single &&
    written !== undefined &&
    written >= ISIS_SPECIAL.least &&
    written <= ISIS_SPECIAL.most;
  // "7E800000" has the form of a real number, but of one that no type can hold.
  const bare = Number.isFinite(written) ? undefined : bareHexadecimal(text, bits);
  const assumed = isIsis && Number.isInteger(written) ? BigInt(written) : bare;
  if (assumed !== undefined) {
    return {
      number: floatFromBits(assumed, single),
      pattern: assumed,
      assumed: asPattern(assumed),
    };
  }
  return written === undefined ? undefined : { number: single ? Math.fround(written) : written };
}

function integerConstant(
  text: string,
  { signed, bits }: { signed: boolean; bits: number },
  isBound: boolean,
): NumericConstant | undefined {
  const explicit = parseBitPattern(text);
  const written = explicit ?? decimal(text);
  const assumed = written === undefined ? bareHexadecimal(text, bits) : undefined;
  const number = written ?? assumed;
  if (number === undefined || bits > 64) return undefined;
  if (typeof number === 'number' && !Number.isInteger(number)) return { number };

  let integer = BigInt(number);
  const asSigned = BigInt.asIntN(bits, integer);
  const asUnsigned = BigInt.asUintN(bits, integer);
  if (signed && (explicit ?? assumed) === asUnsigned) integer = asSigned;
  // -1 on an unsigned type means all ones. As a bound it means just -1.
  if (!signed && integer === asSigned && !isBound) integer = asUnsigned;
  return assumed === undefined
    ? { number: narrow(integer) }
    : { number: narrow(integer), assumed: asPattern(assumed) };
}

/** Reads a constant in a numeric type. `bits` is the width of a binary value. */
export function numericConstant(
  text: string,
  { type, longest }: Scalar,
  bits: number,
  isBound: boolean,
): NumericConstant | undefined {
  if (type.storage === 'text') {
    return type.radix
      ? radixConstant(text, type.radix, longest)
      : textConstant(text, type.kind === 'real');
  }
  if (type.kind !== 'integer') return floatConstant(text, isSinglePrecision(type));
  return integerConstant(text, { signed: type.signed, bits }, isBound);
}

/** Whether a binary integer of this width can have this value. */
export function fitsInteger(number: Numeric, signed: boolean, bits: number): boolean {
  if (typeof number === 'number' && !Number.isInteger(number)) return false;
  const integer = BigInt(number);
  return integer === (signed ? BigInt.asIntN(bits, integer) : BigInt.asUintN(bits, integer));
}
