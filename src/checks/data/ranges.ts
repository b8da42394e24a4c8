import type { Scalar } from '../../data/scalar.ts';
import { parseInteger, parseReal } from '../../data/text-values.ts';
import type { Cell, Numeric, Value } from '../../data/values.ts';
import { child, value, type Element } from '../../pds4/element.ts';
import type { ValueFault } from './faults.ts';

interface Extreme {
  isMinimum: boolean;
  isScaled: boolean;
  limit: Numeric;
  fault: ValueFault;
}

/** A label rounds or cuts a binary float to fewer digits, so one of the last of them is allowed. */
function roundingOf(text: string, number: number): number {
  const [, decimals = '', exponent = '0'] = /(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text) ?? [];
  const lastDigit = 10 ** (Number(exponent) - decimals.length);
  // A round number such as 100 is not taken to mean anything up to 101.
  const size = Math.abs(number);
  return Math.max(size * 1e-6, Math.min(lastDigit, Math.max(0.05, size * 5e-4)));
}

function extremeOf({ name, text: padded }: Element, { type }: Scalar): Extreme | undefined {
  const text = padded.trim();
  const declared = parseInteger(text) ?? parseReal(text);
  if (!/^(minimum|maximum)(_scaled_value)?$/.test(name) || declared === undefined) return undefined;
  const isMinimum = name.startsWith('minimum');
  const isScaled = name.endsWith('value');
  const isRounded = isScaled || (type.storage === 'binary' && type.kind === 'real');
  const slack = roundingOf(text, Number(declared)) * (isMinimum ? -1 : 1);
  const side = `${isScaled ? 'scales to ' : 'is '}${isMinimum ? 'less' : 'more'}`;
  const problem = `which ${side} than the ${name} ${text} of its statistics. Correct the value or the label.`;
  return {
    isMinimum,
    isScaled,
    limit: isRounded ? Number(declared) + slack : declared,
    fault: { code: 'value-beyond-statistics', problem },
  };
}

function boundFaults({ constants }: Scalar): Map<string, ValueFault> {
  const faults = new Map<string, ValueFault>();
  for (const name of ['valid_minimum', 'valid_maximum']) {
    const bound = value(constants, name);
    const side = name === 'valid_minimum' ? 'below' : 'above';
    const problem = `which is ${side} ${name} ${bound}. Check the value and the range.`;
    if (bound) faults.set(name, { code: 'value-out-of-range', problem });
  }
  return faults;
}

/** Statistics cannot state an infinity, so they leave out those that binary floats may hold. */
const isCounted = (stored: Value): stored is Numeric =>
  Number.isFinite(stored) || typeof stored === 'bigint';

/**
 * Tests values against the valid range and the statistics of `owner`, a field or an array.
 * `undefined` if it declares neither, so that its values need not be decoded.
 */
export function rangeTest(
  owner: Element,
  scalar: Scalar,
): ((cell: Cell) => ValueFault | undefined) | undefined {
  const statistics = child(owner, 'Field_Statistics') ?? child(owner, 'Object_Statistics');
  if (!statistics && !scalar.constants) return undefined;
  const bounds = boundFaults(scalar);
  const extremes = (statistics?.children ?? []).flatMap((part) => extremeOf(part, scalar) ?? []);
  if (bounds.size === 0 && extremes.length === 0) return undefined;
  return (cell) => {
    if (cell.special !== undefined) return bounds.get(cell.special);
    for (const { isMinimum, isScaled, limit, fault } of extremes) {
      const number = isScaled ? cell.value : cell.stored;
      if (isCounted(number) && (isMinimum ? number < limit : number > limit)) return fault;
    }
    return undefined;
  };
}
