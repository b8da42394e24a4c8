import type { ArrayLayout } from '../../data/array-layout.ts';
import { byteDecoder, numberDecoder } from '../../data/decoder.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import type { Numeric } from '../../data/values.ts';
import { spread } from '../spread.ts';

/** Up to this many elements, every one is read. */
export const MOST_EXACT = 2 ** 24;
const SAMPLE = { runs: 2048, length: 2048 };

export interface ArrayRange {
  /** `undefined` where no element has a finite value. */
  extremes: [Numeric, Numeric] | undefined;
  read: number;
  /** Special constants, NaNs and infinities among those read. */
  masked: number;
}

/** The least and greatest scaled value, leaving out special constants. */
export function arrayRange(layout: ArrayLayout, bytes: FileBytes): ArrayRange {
  const { scalar, offset, elementBytes, count } = layout;
  const number = numberDecoder(scalar, elementBytes);
  const cell = byteDecoder(scalar, elementBytes);
  const length = count <= MOST_EXACT ? count : SAMPLE.length;
  const starts = spread(count - length + 1, SAMPLE.runs);
  bytes.readAhead = Math.min(length * elementBytes, 2 ** 20);

  let least: Numeric = Infinity;
  let most: Numeric = -Infinity;
  let [low, high, masked] = [Infinity, -Infinity, 0];
  for (const start of starts) {
    const end = offset + (start + length) * elementBytes;
    for (let position = end - length * elementBytes; position < end; position += elementBytes) {
      const value = number(bytes, position);
      if (value > low && value < high) continue;
      if (!Number.isFinite(value)) masked++;
      else {
        // Doubles cannot tell large integers apart.
        const large = scalar.type.kind === 'integer' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
        const exact = large ? (cell(bytes, position).value as Numeric) : value;
        if (exact < least) [least, low] = [exact, value];
        if (exact > most) [most, high] = [exact, value];
      }
    }
  }
  const read = starts.length * length;
  return { extremes: masked < read ? [least, most] : undefined, read, masked };
}
