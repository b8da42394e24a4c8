import { isSinglePrecision } from './data-types.ts';
import { declaredConstants, timeOrderOf } from './declared-constants.ts';
import type { Scalar } from './scalar.ts';
import type { Numeric, Value } from './values.ts';

/** Each test gives the name of the constant or bound that masks a stored value. */
export interface Mask {
  byText(text: string): string | undefined;
  /** `view` and `at` locate a binary value, whose bits tell one NaN from another. */
  byValue(stored: Value, view?: DataView, at?: number): string | undefined;
}

/** `bits` is the width of a binary value. */
export function maskOf(scalar: Scalar, bits: number): Mask | undefined {
  const declared = declaredConstants(scalar, bits);
  if (!declared) return undefined;
  const { type } = scalar;
  const { texts, numbers, least, most, times, earliest, latest } = declared;
  const keyOf = timeOrderOf(scalar);
  const littleEndian = type.storage === 'binary' && type.littleEndian;
  const storedBits = (view: DataView, at: number): bigint =>
    isSinglePrecision(type)
      ? BigInt(view.getUint32(at, littleEndian))
      : view.getBigUint64(at, littleEndian);

  function equalConstant(stored: Numeric, view?: DataView, at = 0): string | undefined {
    for (const { name, number, pattern } of numbers) {
      if (stored !== number && (stored === stored || number === number)) continue;
      // Only the NaNs and the two zeros are equal with different bits.
      if (pattern === undefined || stored || !view || storedBits(view, at) === pattern) return name;
    }
    return undefined;
  }

  function maskedTime(text: string): string | undefined {
    const key = keyOf?.(text);
    if (key === undefined) return undefined;
    if (times.has(key)) return times.get(key);
    if (earliest !== undefined && key < earliest) return 'valid_minimum';
    return latest !== undefined && key > latest ? 'valid_maximum' : undefined;
  }

  return {
    byText: (text) => texts.get(text),
    byValue(stored, view, at) {
      if (typeof stored === 'number' || typeof stored === 'bigint') {
        const name = equalConstant(stored, view, at);
        if (name !== undefined) return name;
        return stored < least ? 'valid_minimum' : stored > most ? 'valid_maximum' : undefined;
      }
      if (typeof stored === 'string') return maskedTime(stored);
      if (stored === null || typeof stored !== 'object') return undefined;
      const filled = stored.imaginary === 0 || Object.is(stored.imaginary, stored.real);
      return filled ? equalConstant(stored.real, view, at) : undefined;
    },
  };
}
