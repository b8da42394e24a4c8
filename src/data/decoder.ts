import { textAt } from '../pds4/encoding.ts';
import type { ByteWindow } from './byte-window.ts';
import { isBound } from './declared-constants.ts';
import { scaler, type Scalar } from './scalar.ts';
import { maskOf } from './special-constants.ts';
import { narrow, toNumber, type Cell, type Value } from './values.ts';

/** The bits of a field that hold a value: `first` counts from 0 at the most significant. */
export interface BitRange {
  first: number;
  count: number;
}

function maskedCell(special: string, stored: Value, scaled: Value, text: string | undefined): Cell {
  const cell = { value: null, stored, text, special, unreadable: false };
  return isBound(special) ? { ...cell, outOfRange: scaled } : cell;
}

/** Decodes values stored as characters, from text that has lost its padding. */
export function textDecoder(scalar: Scalar): (text: string) => Cell {
  const { type } = scalar;
  if (type.storage !== 'text') throw new TypeError(`${scalar.dataType} is not stored as text`);
  const mask = maskOf(scalar, 0);
  const scale = scaler(scalar);
  const isString = type.kind === 'string' || type.kind === 'time';
  return (written) => {
    const quoted = !isString && written.length > 1 && written[0] === '"' && written.endsWith('"');
    const text = quoted ? written.slice(1, -1).trim() : written;
    const parsed = text === '' && !isString ? null : type.parse(text);
    const stored = parsed ?? null;
    const special = mask && (mask.byText(text) ?? mask.byValue(stored));
    const scaled = scale ? scale(stored) : stored;
    if (special) return maskedCell(special, stored, scaled, text);
    return { value: scaled, stored, text, special, unreadable: parsed === undefined };
  };
}

const HEX_DIGITS = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, '0'));

function readBits(
  buffer: Uint8Array,
  at: number,
  { first, count }: BitRange,
  signed: boolean,
): Value {
  const end = first + count;
  let hex = '';
  for (let index = Math.floor(first / 8); index < end / 8; index++) {
    hex += HEX_DIGITS[buffer[at + index] ?? 0];
  }
  const bits = BigInt.asUintN(count, BigInt(`0x${hex}`) >> BigInt((8 - (end % 8)) % 8));
  if (count > 64) return `0x${bits.toString(16).padStart(Math.ceil(count / 4), '0')}`;
  return narrow(signed ? BigInt.asIntN(count, bits) : bits);
}

export type ByteDecoder = (bytes: ByteWindow, position: number) => Cell;

/** Decodes values that take `length` bytes at a known position. */
export function byteDecoder(scalar: Scalar, length: number, bitRange?: BitRange): ByteDecoder {
  const { type } = scalar;
  if (type.storage === 'text') {
    const decode = textDecoder(scalar);
    return (bytes, position) => {
      let from = bytes.load(position, length);
      let to = from + length;
      const { buffer } = bytes;
      // Binary tables pad with NUL as well as with spaces.
      while (from < to && (buffer[from] ?? 0) <= 32) from++;
      while (to > from && (buffer[to - 1] ?? 0) <= 32) to--;
      return decode(textAt(buffer, from, to));
    };
  }
  const bits = bitRange ?? { first: 0, count: length * 8 };
  const mask = maskOf(scalar, bits.count);
  const scale = scaler(scalar);
  return (bytes, position) => {
    const at = bytes.load(position, length);
    const stored =
      type.storage === 'binary'
        ? type.read(bytes.view, at)
        : readBits(bytes.buffer, at, bits, type.signed);
    const special = mask?.byValue(stored, bytes.view, at);
    const scaled = scale ? scale(stored) : stored;
    if (special) return maskedCell(special, stored, scaled, undefined);
    return { value: scaled, stored, text: undefined, special, unreadable: false };
  };
}

/** Like `byteDecoder`, for loops over millions: a double, NaN where masked, and no `Cell`. */
export function numberDecoder(
  scalar: Scalar,
  length: number,
): (bytes: ByteWindow, position: number) => number {
  const { type } = scalar;
  if (type.storage !== 'binary') {
    const decode = byteDecoder(scalar, length);
    return (bytes, position) => toNumber(decode(bytes, position).value);
  }
  const mask = maskOf(scalar, length * 8);
  const scale = scaler(scalar);
  return (bytes, position) => {
    const at = bytes.load(position, length);
    const stored = type.read(bytes.view, at);
    if (mask?.byValue(stored, bytes.view, at) !== undefined) return NaN;
    return toNumber(scale ? scale(stored) : stored);
  };
}
