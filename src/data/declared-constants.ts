import type { Element } from '../pds4/element.ts';
import { formatTime, parseTime, timeKey } from '../pds4/times.ts';
import { fitsInteger, numericConstant, type NumericConstant } from './numeric-constants.ts';
import type { Scalar } from './scalar.ts';
import type { Numeric } from './values.ts';

/** What a `Special_Constants` class declares, read in the type of its field or array. */
export interface DeclaredConstants {
  /** The name of each constant, by its text. */
  texts: Map<string, string>;
  numbers: (NumericConstant & { name: string })[];
  least: Numeric;
  most: Numeric;
  /** Times are held as their `timeKey`. */
  times: Map<string, string>;
  earliest: string | undefined;
  latest: string | undefined;
  /** The constants that cannot be applied as they are written, each with the end of a sentence. */
  doubts: { element: Element; problem: string }[];
}

export const isBound = (name: string): boolean =>
  name === 'valid_minimum' || name === 'valid_maximum';

/** How the values of a field are ordered as times, if they are times. */
export function timeOrderOf({ type, dataType }: Scalar): typeof timeKey | undefined {
  if (type.kind === 'time') return timeKey;
  return /^ASCII_Time$/i.test(dataType) ? (text) => timeKey(`2000-001T${text}`) : undefined;
}

/** A maximum such as `2031-01-05` admits the whole of that day. */
function endOfTime(text: string, key: string): string {
  const period = /:\d\d:\d\d/.test(text) ? undefined : parseTime(text);
  const lastMinute = period && formatTime(period.to).slice(0, -8);
  // A tilde sorts after the digits of every second in that minute.
  return lastMinute ? `${timeKey(lastMinute)?.slice(0, -2)}~` : key;
}

type Declare = (declared: DeclaredConstants, name: string, text: string) => string | undefined;

const notOfType = ({ dataType }: Scalar): string =>
  `is not a value of ${dataType}, so it is not applied. Correct it`;

function timeReader(scalar: Scalar, keyOf: typeof timeKey): Declare {
  return (declared, name, text) => {
    const key = keyOf(text);
    if (key === undefined) return isBound(name) ? notOfType(scalar) : undefined;
    if (name === 'valid_minimum') declared.earliest = key;
    else if (name === 'valid_maximum') declared.latest = endOfTime(text, key);
    else if (!declared.times.has(key)) declared.times.set(key, name);
    return undefined;
  };
}

function numberReader(scalar: Scalar, bits: number): Declare {
  const { type } = scalar;
  return (declared, name, text) => {
    const constant = numericConstant(text, scalar, bits, isBound(name));
    if (!constant) {
      // In a table of text, a word such as N/A is matched as it stands.
      const isWord = type.storage === 'text' && !isBound(name);
      return isWord ? undefined : notOfType(scalar);
    }
    const { number, assumed } = constant;
    if (!isBound(name)) {
      declared.numbers.push({ ...constant, name });
      const isInteger = type.storage !== 'text' && type.kind === 'integer';
      if (isInteger && !fitsInteger(number, type.signed, bits)) return notOfType(scalar);
    } else if (Number.isNaN(number) || type.kind === 'complex') return notOfType(scalar);
    else if (name === 'valid_minimum') declared.least = number;
    else declared.most = number;
    return (
      assumed &&
      `is not written as ${scalar.dataType}, so it is read as ${assumed}. Check that it means this`
    );
  };
}

function readerOf(scalar: Scalar, bits: number): Declare {
  const keyOf = timeOrderOf(scalar);
  if (keyOf) return timeReader(scalar, keyOf);
  const { kind } = scalar.type;
  if (kind !== 'string' && kind !== 'boolean') return numberReader(scalar, bits);
  const unordered = `is not applied, since values of ${scalar.dataType} have no order. Remove it`;
  return (_, name) => (isBound(name) ? unordered : undefined);
}

/** `bits` is the width of a binary value. Any child but the two bounds is a constant. */
export function declaredConstants(scalar: Scalar, bits: number): DeclaredConstants | undefined {
  if (!scalar.constants) return undefined;
  const declared: DeclaredConstants = {
    texts: new Map(),
    numbers: [],
    least: -Infinity,
    most: Infinity,
    times: new Map(),
    earliest: undefined,
    latest: undefined,
    doubts: [],
  };
  const declare = readerOf(scalar, bits);
  for (const element of scalar.constants.children) {
    const text = element.text.trim().replace(/^"(.*)"$/, '$1');
    if (!text) continue;
    if (!isBound(element.name)) {
      if (declared.texts.has(text)) continue;
      declared.texts.set(text, element.name);
    }
    const problem = declare(declared, element.name, text);
    if (problem) declared.doubts.push({ element, problem });
  }

  const { least, most, earliest, latest } = declared;
  const minimum = scalar.constants.children.find(({ name }) => name === 'valid_minimum');
  if (minimum && (least > most || (earliest && latest && earliest > latest))) {
    const problem = 'is above valid_maximum, so neither is applied. Correct them';
    declared.doubts.push({ element: minimum, problem });
    return {
      ...declared,
      least: -Infinity,
      most: Infinity,
      earliest: undefined,
      latest: undefined,
    };
  }
  return declared;
}
