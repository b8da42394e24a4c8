import { compareText } from './identifiers.ts';

/** The first and last millisecond that a date covers, since 1970 UTC. */
export interface Period {
  from: number;
  to: number;
}

const DATE_TIME =
  /^(-?\d{4})(?:-(\d{3})|-(\d\d)(?:-(\d\d))?)?(?:[T ](\d\d)(?::(\d\d)(?::(\d\d)(?:\.(\d+))?)?)?)?Z?$/i;
const DAY = 86_400_000;
const MINUTE_SHIFT = 2e10;

/** `Date.UTC` would read the years 0 to 99 as 1900 to 1999. */
export function utcDay(year: number, monthIndex: number, day: number): number {
  if (year >= 100) return Date.UTC(year, monthIndex, day);
  return new Date(0).setUTCFullYear(year, monthIndex, day);
}

/** Reads a calendar or day-of-year date, whole or truncated: `2018` covers that year. */
export function parseTime(text: string): Period | undefined {
  const match = DATE_TIME.exec(text.trim());
  if (!match) return undefined;
  const [, yearText, dayOfYear, month, day, hour, minute, second, fraction] = match;
  const year = Number(yearText);
  const monthIndex = month ? Number(month) - 1 : 0;
  const dayNumber = Number(dayOfYear ?? day ?? 1);
  const midnight = utcDay(year, monthIndex, dayNumber);
  const limit = month ? utcDay(year, monthIndex + 1, 1) : utcDay(year + 1, 0, 1);
  if (monthIndex < 0 || monthIndex > 11 || dayNumber < 1 || midnight >= limit) return undefined;
  if (!dayOfYear && !day) return hour ? undefined : { from: midnight, to: limit - 1 };
  if (!hour) return { from: midnight, to: midnight + DAY - 1 };

  const [hours, minutes, seconds] = [Number(hour), Number(minute ?? 0), Number(second ?? 0)];
  const milliseconds = Number((fraction ?? '').padEnd(3, '0').slice(0, 3));
  if (hours > 24 || minutes > 59 || seconds > 60) return undefined;
  if (hours === 24 && minutes + seconds + milliseconds > 0) return undefined;
  const minuteStart = midnight + (hours * 60 + minutes) * 60_000;
  if (seconds === 60) {
    // A leap second stays inside its own day.
    const last = minuteStart + 59_999;
    return hours === 23 && minutes === 59 ? { from: last, to: last } : undefined;
  }
  const from = minuteStart + seconds * 1000 + milliseconds;
  const length = fraction || hours === 24 ? 1 : second ? 1000 : minute ? 60_000 : 3_600_000;
  return { from, to: from + length - 1 };
}

/** What a start and a stop time cover together. One alone covers itself. */
export function coverage(start: string, stop: string): Period | undefined {
  const first = parseTime(start);
  const last = parseTime(stop);
  if (!first || !last) return first ?? last;
  return { from: Math.min(first.from, last.from), to: Math.max(first.to, last.to) };
}

/** A time in the form that `parseTime` reads, years before 0000 included. */
export function formatTime(milliseconds: number): string {
  return new Date(milliseconds).toISOString().replace(/^-00/, '-');
}

/** A text that sorts as the start of a time does, exactly. It is equal for equal instants. */
export function timeKey(text: string): string | undefined {
  const period = parseTime(text);
  if (!period) return undefined;
  const [, second = '00', fraction = ''] = /:\d\d:(\d\d)(?:\.(\d+))?/.exec(text) ?? [];
  // Counting minutes leaves room for a leap second. The shift makes every year's count positive.
  const minute = Math.floor(period.from / 60_000) + MINUTE_SHIFT;
  let digits = fraction.length;
  while (fraction[digits - 1] === '0') digits--;
  return `${minute}${second}${fraction.slice(0, digits)}`;
}

/** Orders times by their start, to the last digit. What is not a time comes last. */
export function compareTimes(a: string, b: string): number {
  return compareText(timeKey(a) ?? '~', timeKey(b) ?? '~');
}
