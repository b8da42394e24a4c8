import { scaleLinear, scaleUtc } from 'd3-scale';
import { formatTime } from '../../pds4/times.ts';
import { formatRoughly } from '../format-value.ts';
import type { PlotAxis, Tick } from './frame.ts';
import type { AxisRange } from './range.ts';

export interface Quantity {
  title: string;
  /** NaN marks a gap. */
  values: number[];
  /** Dates are milliseconds since 1970. A clock is a time in any other form. */
  kind?: 'dates' | 'clock' | 'index' | undefined;
}

export interface PlotScale extends PlotAxis {
  /** From 0 to 1. */
  place(value: number): number;
}

const MINUTE = 60_000;
const DAY = 86_400_000;

/** Halving keeps the span finite for values near the largest double. */
function placer(least: number, most: number): PlotScale['place'] {
  const span = most / 2 - least / 2;
  return (value) => (span > 0 ? (value / 2 - least / 2) / span : 0.5);
}

function thinned<T>(all: T[], most: number): T[] {
  const every = Math.ceil(all.length / most);
  return all.filter((_, index) => index % every === 0);
}

function timeScale(title: string, least: number, most: number): PlotScale {
  const place = placer(least, most);
  const dates = scaleUtc().domain([least, most]).ticks(4);
  const times = dates.length > 1 ? dates.map(Number) : [least, most];
  const step = (times[1] ?? 0) - (times[0] ?? 0);
  const label = (time: number): string => {
    const [day = '', clock = ''] = formatTime(time).split('T');
    if (step >= DAY) return step >= 365 * DAY ? day.slice(0, -6) : day;
    if (most - least >= DAY) return `${day.slice(-5)} ${clock.slice(0, 5)}`;
    return clock.slice(0, step >= MINUTE ? 5 : step >= 1000 ? 8 : 12);
  };
  const ticks = thinned(times, label(least).length > 8 ? 3 : 4);
  const [day] = formatTime(least).split('T');
  return {
    title,
    note: step >= DAY ? ' (UTC)' : ` (UTC, from ${day})`,
    ticks: ticks.map((time) => ({ at: place(time), label: label(time) })),
    place,
  };
}

function logarithmicScale(title: string, least: number, most: number): PlotScale {
  const [low, high] = [Math.log10(least), Math.log10(most)];
  const place = placer(low, high);
  const plain = low >= -3 && high < 6;
  const ticks: Tick[] = [];
  for (let power = Math.ceil(low); power <= high; power++) {
    ticks.push({ at: place(power), label: plain ? formatRoughly(10 ** power) : `1e${power}` });
  }
  return {
    title,
    note: ', log scale',
    ticks: thinned(ticks, 5),
    place: (value) => place(Math.log10(value)),
  };
}

function linearScale(title: string, least: number, most: number, whole: boolean): PlotScale {
  const place = placer(least, most);
  const all = Number.isFinite(most - least) ? scaleLinear([least, most], [0, 1]).ticks(4) : [];
  const round = whole ? all.filter(Number.isInteger) : all;
  const values = round.length > 1 ? thinned(round, 5) : [...new Set([least, most])];
  // Large values that differ little, such as clock counts, are shown as distances from the first.
  const first = values[0] ?? 0;
  const origin = values.length > 1 && most - least < Math.abs(first) / 1e4 ? first : 0;
  const digits = round.length > 1 ? 6 : 3;
  const label = (value: number): string => formatRoughly(value - origin, origin ? 3 : digits);
  return {
    title,
    note: origin ? ` ${origin < 0 ? '+' : '−'} ${Math.abs(origin)}` : '',
    ticks: values.map((value) => ({ at: place(value), label: label(value) })),
    place,
  };
}

export function plotScale({ title, values, kind }: Quantity, range: AxisRange): PlotScale {
  const { least, most, logarithmic } = range;
  if (kind === 'dates') return timeScale(title, least, most);
  if (logarithmic) return logarithmicScale(title, least, most);
  const isWhole = values.every((value) => Number.isInteger(value) || Number.isNaN(value));
  return linearScale(title, least, most, isWhole);
}

/** A position on an axis, with enough digits to tell it from one that is `distance` away. */
export function positionWords(
  { kind }: Pick<Quantity, 'kind'>,
  position: number,
  distance: number,
): string {
  if (kind !== 'dates') {
    const digits = 3 + Math.ceil(Math.log10(Math.abs(position) / distance));
    return formatRoughly(position, Math.min(15, Math.max(4, digits || 0)));
  }
  const [day = '', clock = ''] = formatTime(position).split('T');
  if (distance >= 5 * DAY) return day;
  return `${day} ${clock.slice(0, distance >= 10 * MINUTE ? 5 : distance >= 10_000 ? 8 : 12)}`;
}
