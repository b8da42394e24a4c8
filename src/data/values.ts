export interface Complex {
  real: number;
  imaginary: number;
}

/** An integer is a `bigint` only where a `number` cannot hold it exactly. */
export type Numeric = number | bigint;

/** `null` stands for a special constant or an empty cell. */
export type Value = Numeric | Complex | string | boolean | null;

/** One value, with what the file holds for it. */
export interface Cell {
  /** After scaling and special constants. */
  value: Value;
  /** Before them. */
  stored: Value;
  /** The characters, less padding, where the value is stored as text. */
  text: string | undefined;
  /** The child of `Special_Constants` that masks the value, such as `missing_constant`. */
  special: string | undefined;
  /** The text is not of the declared type. */
  unreadable: boolean;
  /** The scaled value, where `special` is `valid_minimum` or `valid_maximum` and `value` is null. */
  outOfRange?: Value;
}

export function narrow(integer: bigint): Numeric {
  const number = Number(integer);
  return Number.isSafeInteger(number) ? number : integer;
}

/** The nearest double, the magnitude of a complex number, or NaN. */
export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  if (typeof value === 'bigint') return Number(value);
  return value && typeof value === 'object' ? Math.hypot(value.real, value.imaginary) : NaN;
}

/** A run of rows or elements, counted from 0. By default, all of them. */
export interface Range {
  start?: number;
  count?: number;
}

/** The first index and the index past the last. A range may run past the end. */
export function bounds({ start = 0, count = Infinity }: Range, total: number): [number, number] {
  const whole = Number.isInteger(start) && (Number.isInteger(count) || count === Infinity);
  if (!whole || start < 0 || count < 0) {
    throw new RangeError(`start and count must be whole numbers from 0, not ${start} and ${count}`);
  }
  return [Math.min(start, total), Math.min(start + count, total)];
}
