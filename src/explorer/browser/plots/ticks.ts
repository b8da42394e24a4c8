import { scaleLinear, scaleUtc } from 'd3-scale';
import { formatTime } from '../../../pds4/times.ts';
import { formatRoughly } from '../../../previews/format-value.ts';
import type { Interval } from '../../protocol.ts';
import { clamp } from '../controls.ts';

const [SECOND, MINUTE, DAY] = [1000, 60_000, 86_400_000];
/** A `Date` holds no time further from 1970. */
const LAST_TIME = 8.64e15;

export function timeText(time: number): string {
  return Math.abs(time) <= LAST_TIME ? formatTime(time) : '';
}

export interface Tick {
  value: number;
  label: string;
}

/** Clock times, with the day beneath wherever it changes. */
function timeTicks(interval: Interval, count: number): Tick[] {
  const times = scaleUtc().domain(interval).ticks(count).map(Number);
  const step = (times[1] ?? 0) - (times[0] ?? 0);
  const parts = times.map((time) => timeText(time).split('T'));
  return times.map((value, index) => {
    const [day = '', clock = ''] = parts[index] ?? [];
    const shown = clock.slice(0, step >= MINUTE ? 5 : step >= SECOND ? 8 : 12);
    const isSameDay = day === parts[index - 1]?.[0];
    return { value, label: step >= DAY ? day : isSameDay ? shown : `${shown}\n${day}` };
  });
}

/** With as few digits as tell the ticks apart. */
function numberTicks([least, most]: Interval, count: number): Tick[] {
  // At the very ends of what a double holds, no round step can be worked out.
  const isOrdinary = most - least > 1e-300 && most - least < 1e300;
  const values = isOrdinary ? scaleLinear().domain([least, most]).ticks(count) : [least, most];
  const size = Math.max(Math.abs(least), Math.abs(most));
  const digits = clamp(Math.ceil(Math.log10((size / (most - least)) * count)) + 2, 3, 17);
  return values.map((value) => {
    const [short, whole] = [formatRoughly(value, digits), String(value)];
    return {
      value,
      label: Number.isInteger(value) && whole.length <= short.length ? whole : short,
    };
  });
}

/** Powers of ten, unless the interval holds too few of them. */
function logarithmicTicks(interval: Interval, count: number): Tick[] {
  const powers = scaleLinear()
    .domain(interval.map(Math.log10))
    .ticks(count)
    .filter(Number.isInteger);
  if (powers.length < 2) return numberTicks(interval, count);
  return powers.map((power) => ({ value: 10 ** power, label: formatRoughly(10 ** power) }));
}

const TICK_MAKERS = { time: timeTicks, linear: numberTicks, logarithmic: logarithmicTicks };

export type AxisKind = keyof typeof TICK_MAKERS;

/** About `count` round values in an interval. */
export function ticksOf(kind: AxisKind, interval: Interval, count: number): Tick[] {
  return TICK_MAKERS[kind](interval, Math.max(2, Math.floor(count)));
}
