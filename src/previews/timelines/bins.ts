import { formatTime, utcDay, type Period } from '../../pds4/times.ts';

/** `from` and `to` are whole or partial dates, and the bin covers all of both. */
export interface TimelineBin {
  from: string;
  to: string;
  /** Periods that overlap the bin. */
  count: number;
}

/** Each bar is a link of at least 24 px, and this many fit a page. */
const MOST_BINS = 32;
const [MINUTE, HOUR, DAY] = [60_000, 3_600_000, 86_400_000];
const FIRST_MONDAY = 4 * DAY;
const [EARLIEST, LATEST] = [utcDay(-9999, 0, 1), utcDay(10_000, 0, 1) - 1];

/** A way to cut time into numbered bins. */
interface Calendar {
  binOf(time: number): number;
  startOf(bin: number): number;
  /** The end of a full time that is finer than the bins. */
  finer: RegExp;
}

function fixed(length: number, finer: RegExp, origin = 0): Calendar {
  return {
    binOf: (time) => Math.floor((time - origin) / length),
    startOf: (bin) => origin + bin * length,
    finer,
  };
}

function monthly(months: number, finer: RegExp): Calendar {
  return {
    binOf(time) {
      const date = new Date(time);
      return Math.floor((date.getUTCFullYear() * 12 + date.getUTCMonth()) / months);
    },
    startOf: (bin) => utcDay(0, bin * months, 1),
    finer,
  };
}

const CALENDARS = [
  ...[1, 2, 5, 10, 30].map((minutes) => fixed(minutes * MINUTE, /:\d\d\.\d+(?=Z)/)),
  ...[1, 2, 3, 6, 12].map((hours) => fixed(hours * HOUR, /:.*(?=Z)/)),
  ...[1, 2].map((days) => fixed(days * DAY, /T.*/)),
  ...[7, 14].map((days) => fixed(days * DAY, /T.*/, FIRST_MONDAY)),
  ...[1, 2, 3, 6].map((months) => monthly(months, /-\d\dT.*/)),
  ...[1, 2, 5, 10, 20, 50, 100, 200, 500, 1000].map((n) => monthly(n * 12, /-\d\d-\d\dT.*/)),
];

/** The last edge at or before a time. */
function binAt(edges: number[], time: number): number {
  let [low, high] = [0, edges.length - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if ((edges[middle] ?? 0) <= time) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Counts periods in the finest calendar bins that cover them all. */
export function timelineBins(periods: Iterable<Period>): TimelineBin[] {
  const all: readonly Period[] = Array.isArray(periods) ? periods : [...periods];
  let [earliest, latest] = [Infinity, -Infinity];
  for (const { from, to } of all) {
    if (from < earliest) earliest = from;
    if (to > latest) latest = to;
  }
  const calendar = CALENDARS.find(({ binOf }) => binOf(latest) - binOf(earliest) < MOST_BINS);
  if (all.length === 0 || !calendar) return [];
  const first = calendar.binOf(earliest);
  const length = calendar.binOf(latest) - first + 1;
  const edges = Array.from({ length }, (_, bin) => calendar.startOf(first + bin));

  const changes = new Int32Array(length + 1);
  for (const { from, to } of all) {
    const [opens, closes] = [binAt(edges, from), binAt(edges, to) + 1];
    changes[opens] = (changes[opens] ?? 0) + 1;
    changes[closes] = (changes[closes] ?? 0) - 1;
  }
  const date = (time: number): string =>
    formatTime(Math.min(Math.max(time, EARLIEST), LATEST)).replace(calendar.finer, '');
  let count = 0;
  return edges.map((start, bin) => ({
    from: date(start),
    to: date(calendar.startOf(first + bin + 1) - 1),
    count: (count += changes[bin] ?? 0),
  }));
}
