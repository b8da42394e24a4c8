import { operandFor } from '../../attributes/condition.ts';
import type { AttributeInfo } from '../../attributes/info.ts';
import { isPlaceholder } from '../../attributes/kinds.ts';
import { isConvertible, type Quantity } from '../../attributes/measures.ts';
import { textKey } from '../../attributes/names.ts';
import { isNumber } from '../../attributes/numbers.ts';
import type { Condition, Operator } from '../keywords/parse-query.ts';
import { compareWithBound, readBound, type Bound } from './bounds.ts';

/** A condition as it applies to one attribute. */
export interface ValueTest {
  passes(value: Quantity): boolean;
  /** The unit that was meant, where none was typed. */
  assumedUnit?: string | undefined;
  /** Why it makes no sense for this attribute. That matters only if it finds nothing. */
  fault?: string | undefined;
}

const BY_OPERATOR: Record<Operator, (order: number) => boolean> = {
  '=': (order) => order === 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
};

const failing = (fault: string): ValueTest => ({ passes: () => false, fault });

/** Right conditions on this attribute, with values that it has. */
export function examplesFor(name: string, { kind, range, unit, values }: AttributeInfo): string {
  if (!range) {
    return `${name}=${operandFor({ text: values[0]?.value ?? 'some text', unit: '' })} or ${name}=*`;
  }
  const { min, max } = range;
  const least = operandFor({ text: min, unit: kind === 'number' ? unit : '' });
  return `${name}=${least}, ${name}>=${least} or ${name}=${min}..${max}`;
}

/** One test for each end. A unit at either end of a range holds for both. */
function comparison(
  ends: { operator: Operator; typed: string }[],
  attribute: AttributeInfo,
  usualUnit: string,
): ValueTest {
  const bounds: Bound[] = [];
  for (const { typed } of ends) {
    const bound = readBound(typed, attribute.kind);
    if (!typed) return failing('a range needs both ends');
    if (!bound) return failing(`“${typed}” is neither a number nor a date`);
    bounds.push(bound);
  }
  const [first, last] = bounds as [Bound, Bound?];
  if (last && first.type !== last.type) return failing('the two ends are not of one kind');
  const numbers = bounds.filter((bound) => bound.type === 'number');
  const typedUnit = numbers.find(({ unit }) => unit)?.unit;
  for (const bound of numbers) bound.unit ||= typedUnit ?? usualUnit;
  const units = Object.keys(attribute.units);
  const unfit = numbers.find(({ unit }) => typedUnit && !units.some((u) => isConvertible(u, unit)));
  if (unfit) {
    const has = units.length > 0 ? `is in ${units.join(' or ')}` : 'has no unit';
    return failing(`it ${has}, so “${unfit.unit}” does not apply`);
  }
  const isReversed =
    last &&
    compareWithBound(
      first.type === 'number' ? first : { text: ends[0]?.typed ?? '', unit: '' },
      last,
    ) > 0;
  if (isReversed) return failing('the range ends before it starts');

  const holds = ends.map(({ operator }) => BY_OPERATOR[operator]);
  const expected = first.type === 'clock' ? 'text' : first.type;
  return {
    // A number whose label gives no unit is never taken to be in the one that was typed.
    passes: (value) =>
      (!typedUnit || value.unit !== '') &&
      bounds.every((bound, i) => holds[i]?.(compareWithBound(value, bound))),
    assumedUnit: numbers.length > 0 && !typedUnit ? usualUnit : undefined,
    fault:
      attribute.kind === 'text' || attribute.kind === expected
        ? undefined
        : `its values are ${attribute.kind === 'time' ? 'dates' : 'numbers'}`,
  };
}

/** The whole text matches too, which is how `N/A` among numbers, or `a..b`, is found. */
function orSameText(typed: string, test: ValueTest, attribute: AttributeInfo): ValueTest {
  const wanted = textKey(typed);
  const isSame = ({ text, unit }: Quantity): boolean =>
    textKey(text) === wanted && !(unit && isNumber(text));
  const isFair = attribute.kind === 'text' || isPlaceholder(wanted);
  return {
    passes: (value) => isSame(value) || test.passes(value),
    assumedUnit: test.assumedUnit,
    fault: isFair ? undefined : test.fault,
  };
}

/** `usualUnit` is what a number without a unit is in. */
export function valueTest(
  { operator, value, range, isAny, isQuoted }: Condition,
  attribute: AttributeInfo,
  usualUnit: string,
): ValueTest {
  if (!operator) return failing('the signs to use are =, >, >=, < and <=');
  if (!value.trim()) return failing('it has no value');
  if (operator !== '=') return comparison([{ operator, typed: value }], attribute, usualUnit);
  if (isAny) return { passes: () => true };
  if (range) {
    const ends = [
      { operator: '>=' as const, typed: range.low },
      { operator: '<=' as const, typed: range.high },
    ];
    const test = comparison(ends, attribute, usualUnit);
    return { ...orSameText(value, test, attribute), fault: test.fault };
  }
  // Among texts, quotes tell the code "007" from the number 7.
  const isLiteral = isQuoted && attribute.kind === 'text' && !attribute.unit;
  const test = isLiteral
    ? { passes: () => false }
    : comparison([{ operator, typed: value }], attribute, usualUnit);
  return orSameText(value, test, attribute);
}
