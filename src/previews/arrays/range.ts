import type { ArrayLayout } from '../../data/array-layout.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { byteDecoder, numberDecoder } from '../../data/decoder.ts';
import { toNumber, type Numeric } from '../../data/values.ts';
import { spread } from '../spread.ts';

/** Up to this many elements, every one is read. */
export const MOST_EXACT = 2 ** 24;
const SAMPLE = { runs: 2048, length: 2048 };

export interface Extremes<Value = Numeric> {
  count: number;
  least: Value;
  most: Value;
}

export interface ArrayRange {
  read: number;
  /** The finite values that are neither special constants nor outside the valid range. */
  valid: Extremes;
  outOfRange: Extremes<number>;
}

/** The least and greatest scaled value, leaving out special constants. */
export function arrayRange(layout: ArrayLayout, bytes: ByteWindow): ArrayRange {
  const { scalar, offset, elementBytes, count } = layout;
  const number = numberDecoder(scalar, elementBytes);
  const cell = byteDecoder(scalar, elementBytes);
  const length = count <= MOST_EXACT ? count : SAMPLE.length;
  const starts = spread(count - length + 1, SAMPLE.runs);
  bytes.readAhead = Math.min(length * elementBytes, 2 ** 20);
  const isBounded = scalar.constants?.children.some(({ name }) => name.startsWith('valid_'));

  const valid: Extremes = { count: 0, least: Infinity, most: -Infinity };
  const outOfRange = { count: 0, least: Infinity, most: -Infinity };
  // The extremes as doubles, against which most values are passed over quickly.
  let low = Infinity;
  let high = -Infinity;
  const noteExtreme = (value: number, position: number): void => {
    // Doubles cannot tell large integers apart.
    const isLarge = scalar.type.kind === 'integer' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
    const exact = isLarge ? (cell(bytes, position).value as Numeric) : value;
    if (exact < valid.least) valid.least = exact;
    if (exact > valid.most) valid.most = exact;
    low = Math.min(low, value);
    high = Math.max(high, value);
  };
  const noteMasked = (position: number): void => {
    const value = toNumber(cell(bytes, position).outOfRange ?? null);
    if (!Number.isFinite(value)) return;
    outOfRange.count++;
    outOfRange.least = Math.min(outOfRange.least, value);
    outOfRange.most = Math.max(outOfRange.most, value);
  };
  for (const start of starts) {
    const end = offset + (start + length) * elementBytes;
    for (let position = end - length * elementBytes; position < end; position += elementBytes) {
      const value = number(bytes, position);
      if (Number.isFinite(value)) {
        valid.count++;
        if (value <= low || value >= high) noteExtreme(value, position);
      } else if (isBounded) noteMasked(position);
    }
  }
  return { read: starts.length * length, valid, outOfRange };
}
