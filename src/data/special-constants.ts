import { isSinglePrecision } from './data-types.ts';
import type { Scalar } from './scalar.ts';
import { parseBitPattern, parseInteger, parseReal } from './text-values.ts';
import { narrow, type Numeric, type Value } from './values.ts';

/** Each test gives the name of the constant that masks a stored value. */
export interface Mask {
  byText(text: string): string | undefined;
  /** `view` and `at` locate a binary value, whose bits tell one NaN from another. */
  byValue(stored: Value, view?: DataView, at?: number): string | undefined;
}

interface Constant {
  name: string;
  number: Numeric;
  /** The bits of a float, where the label gives those and not a number. */
  pattern: bigint | undefined;
}

export const isBound = (name: string): boolean =>
  name === 'valid_minimum' || name === 'valid_maximum';

function floatFromBits(pattern: bigint, single: boolean): number {
  const view = new DataView(new ArrayBuffer(8));
  view.setBigUint64(0, pattern);
  return single ? view.getFloat32(4) : view.getFloat64(0);
}

/** A constant as the reader of this type would return it, or `undefined` if it is no number. */
function parseConstant(
  name: string,
  text: string,
  { type }: Scalar,
  bits: number,
): Constant | undefined {
  const pattern = parseBitPattern(text);
  if (type.kind === 'real' || type.kind === 'complex') {
    const single = isSinglePrecision(type);
    if (pattern !== undefined && type.storage === 'binary') {
      return { name, number: floatFromBits(pattern, single), pattern };
    }
    const number = pattern === undefined ? parseReal(text) : Number(pattern);
    if (number === undefined) return undefined;
    return { name, number: single ? Math.fround(number) : number, pattern: undefined };
  }
  const written = pattern ?? parseInteger(text.replace(/\.0+$/, '')) ?? parseReal(text);
  if (written === undefined) return undefined;
  if (typeof written === 'number' && !Number.isInteger(written)) {
    return { name, number: written, pattern: undefined };
  }
  let integer = BigInt(written);
  if (type.storage !== 'text' && bits <= 64) {
    const signed = BigInt.asIntN(bits, integer);
    const unsigned = BigInt.asUintN(bits, integer);
    if (type.signed && pattern === unsigned) integer = signed;
    // -1 on an unsigned type means all ones. As a bound it means just -1.
    if (!type.signed && integer === signed && !name.startsWith('valid_')) integer = unsigned;
  }
  return { name, number: narrow(integer), pattern: undefined };
}

/** `bits` is the width of a binary value. Any child but the two bounds is a constant. */
export function maskOf(scalar: Scalar, bits: number): Mask | undefined {
  if (!scalar.constants) return undefined;
  const { type } = scalar;
  const numeric = type.kind === 'integer' || type.kind === 'real' || type.kind === 'complex';
  const texts = new Map<string, string>();
  const constants: Constant[] = [];
  let least: Numeric = -Infinity;
  let most: Numeric = Infinity;
  for (const { name, text: padded } of scalar.constants.children) {
    const text = padded.trim().replace(/^"(.*)"$/, '$1');
    const constant = numeric ? parseConstant(name, text, scalar, bits) : undefined;
    if (name === 'valid_minimum') least = constant?.number ?? least;
    else if (name === 'valid_maximum') most = constant?.number ?? most;
    else if (text && !texts.has(text)) {
      texts.set(text, name);
      if (constant) constants.push(constant);
    }
  }

  const littleEndian = type.storage === 'binary' && type.littleEndian;
  const storedBits = (view: DataView, at: number): bigint =>
    isSinglePrecision(type)
      ? BigInt(view.getUint32(at, littleEndian))
      : view.getBigUint64(at, littleEndian);

  function equalConstant(stored: Numeric, view?: DataView, at = 0): string | undefined {
    for (const { name, number, pattern } of constants) {
      if (stored !== number && (stored === stored || number === number)) continue;
      // Only the NaNs and the two zeros are equal with different bits.
      if (pattern === undefined || stored || !view || storedBits(view, at) === pattern) return name;
    }
    return undefined;
  }

  return {
    byText: (text) => texts.get(text),
    byValue(stored, view, at) {
      if (typeof stored === 'number' || typeof stored === 'bigint') {
        const name = equalConstant(stored, view, at);
        if (name !== undefined) return name;
        return stored < least ? 'valid_minimum' : stored > most ? 'valid_maximum' : undefined;
      }
      if (stored === null || typeof stored !== 'object') return undefined;
      const filled = stored.imaginary === 0 || Object.is(stored.imaginary, stored.real);
      return filled ? equalConstant(stored.real, view, at) : undefined;
    },
  };
}
