import type { Kind } from '../../attributes/kinds.ts';
import { compareQuantities, type Quantity } from '../../attributes/measures.ts';
import { compareDecimals, isNumber, NUMBER_PATTERN } from '../../attributes/numbers.ts';
import { compareText } from '../../pds4/identifiers.ts';
import { parseTime, timeKey, type Period } from '../../pds4/times.ts';
import { parseDate } from '../engine/time-range.ts';

/** What a condition compares values with. */
export type Bound =
  | ({ type: 'number' } & Quantity)
  /** A date without seconds is a period. With them it is an instant, which `key` orders. */
  | { type: 'time'; period: Period; key: string | undefined }
  | { type: 'clock'; parts: string[] };

const QUANTITY = new RegExp(`^(${NUMBER_PATTERN})\\s*([\\p{L}%°].*|(?<=\\s).+)?$`, 'u');
const TIME_OF_DAY = /^(\d\d?):(\d\d)(?::(\d\d(?:\.\d+)?))?$/;

export function readBound(typed: string, kind: Kind): Bound | undefined {
  const text = typed.trim();
  // A bare year is a date only for an attribute of dates.
  const period = kind === 'time' ? parseDate(text) : !isNumber(text) && parseTime(text);
  if (period) {
    const key = /:\d\d:\d\d/.test(text) ? timeKey(text) : undefined;
    return { type: 'time', period, key };
  }
  const clock = TIME_OF_DAY.exec(text);
  if (clock) return { type: 'clock', parts: clock.slice(1).filter(Boolean) };
  const [, number, unit = ''] = QUANTITY.exec(text) ?? [];
  return number && isNumber(number) ? { type: 'number', text: number, unit } : undefined;
}

function compareWithTime(text: string, { period, key }: Bound & { type: 'time' }): number {
  const from = parseTime(text)?.from;
  if (from === undefined) return NaN;
  if (key === undefined) return from < period.from ? -1 : Number(from > period.to);
  return from - period.from || compareText(timeKey(text) ?? '', key);
}

function compareWithClock(text: string, parts: string[]): number {
  const own = TIME_OF_DAY.exec(text)?.slice(1);
  if (!own) return NaN;
  return parts.map((part, i) => compareDecimals(own[i] ?? '0', part)).find(Boolean) ?? 0;
}

/** Negative for a value below the bound, 0 for one at it, and NaN if the two cannot be compared. */
export function compareWithBound(value: Quantity, bound: Bound): number {
  if (bound.type === 'time') return compareWithTime(value.text, bound);
  if (bound.type === 'clock') return compareWithClock(value.text, bound.parts);
  return isNumber(value.text) ? compareQuantities(value, bound) : NaN;
}
