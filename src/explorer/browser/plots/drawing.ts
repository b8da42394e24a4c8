import type { Interval } from '../../protocol.ts';

export interface Line {
  x: ArrayLike<number>;
  y: ArrayLike<number>;
  /** Neighbours are joined only if they have the same number here. */
  stretches?: ArrayLike<number>;
}

/** What a chart shows. */
export interface Drawing {
  xTitle: string;
  yTitle: string;
  /** The values on that axis are milliseconds since 1970. */
  xIsTime?: boolean;
  yIsTime?: boolean;
  logarithmic?: boolean;
  joined: boolean;
  lines: Line[];
}

export interface View {
  x: Interval;
  y: Interval;
}

/** Narrower intervals, for the size of their values, have too few digits left for ticks. */
const LEAST_SPAN = 1e-13;
const MARGIN = 0.03;
const LARGEST = Number.MAX_VALUE;

export const isUsable = ([least, most]: Interval): boolean =>
  Number.isFinite(most / 2 - least / 2) &&
  most - least > LEAST_SPAN * Math.max(Math.abs(least), Math.abs(most));

function extentOf(all: ArrayLike<number>[], logarithmic = false): Interval {
  let [least, most] = [Infinity, -Infinity];
  for (const values of all) {
    for (let index = 0; index < values.length; index++) {
      const value = values[index] ?? NaN;
      const placed = logarithmic ? Math.log(value) : value;
      if (!Number.isFinite(placed)) continue;
      least = Math.min(least, placed);
      most = Math.max(most, placed);
    }
  }
  if (least > most) [least, most] = [0, 1];
  const margin = isUsable([least, most])
    ? most * MARGIN - least * MARGIN
    : Math.abs(most) * 1e-3 || 1;
  const [from, to] = [least - margin, most + margin];
  if (logarithmic) return [Math.exp(from) || Number.MIN_VALUE, Math.min(Math.exp(to), LARGEST)];
  return [Math.max(from, -LARGEST), Math.min(to, LARGEST)];
}

/** The view that holds every point, with a margin. */
export function wholeView({ lines, logarithmic }: Drawing): View {
  const [xs, ys] = [lines.map(({ x }) => x), lines.map(({ y }) => y)];
  return { x: extentOf(xs), y: extentOf(ys, logarithmic) };
}

/** Turns a value into a position on a canvas. */
export type Placer = (value: number) => number;

export function placer([least, most]: Interval, from: number, to: number, log = false): Placer {
  // Halving keeps the span finite for values near the largest double.
  if (!log)
    return (value) => from + ((value / 2 - least / 2) / (most / 2 - least / 2)) * (to - from);
  const linear = placer([Math.log(least), Math.log(most)], from, to);
  return (value) => linear(Math.log(value));
}

/** The value that lies a share of the way along an interval. */
export function valueAt([least, most]: Interval, share: number, log = false): number {
  if (log) return Math.exp(valueAt([Math.log(least), Math.log(most)], share));
  return least * (1 - share) + most * share;
}

/** A point that no line reaches gets a dot, so that it is not lost. */
export function drawLine(
  context: CanvasRenderingContext2D,
  line: Line,
  place: { x: Placer; y: Placer },
  { joined, dot }: { joined: boolean; dot: number },
): void {
  const { length } = line.x;
  const xs = Float64Array.from(line.x, place.x);
  const ys = Float64Array.from(line.y, place.y);
  const exists = (index: number): boolean =>
    Number.isFinite((xs[index] ?? NaN) + (ys[index] ?? NaN));
  const continues = (index: number): boolean =>
    joined &&
    exists(index - 1) &&
    exists(index) &&
    line.stretches?.[index - 1] === line.stretches?.[index];
  context.beginPath();
  for (let index = 0; index < length; index++) {
    if (!exists(index)) continue;
    const [x, y] = [xs[index] ?? 0, ys[index] ?? 0];
    if (continues(index)) context.lineTo(x, y);
    else context.moveTo(x, y);
    if (length <= 200 || (!continues(index) && !continues(index + 1))) {
      context.fillRect(x - dot / 2, y - dot / 2, dot, dot);
    }
    // A browser takes far longer over one path that crosses itself often than over many short ones.
    if (index % 256 > 0) continue;
    context.stroke();
    context.beginPath();
    context.moveTo(x, y);
  }
  context.stroke();
}
