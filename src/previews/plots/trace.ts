import { HAIRLINE } from './gaps.ts';

/** A line with more points than twice this keeps the lowest and highest in each strip. */
const STRIPS = 300;
const MOST_DOTTED = 40;
const MOST_DOTS = 1500;

/** Both run from 0 to 1, from the left and from the bottom. */
export interface Point {
  x: number;
  y: number;
}

/** The paths of one line, in a box of 1,000 units a side. */
export interface Trace {
  line: string;
  dots: string;
  thinned: boolean;
}

const coordinates = ({ x, y }: Point): string =>
  `${Math.round(x * 1000)} ${Math.round((1 - y) * 1000)}`;
const dotsPath = (points: Point[]): string =>
  points.map((point) => `M${coordinates(point)}h.01`).join('');

/** The ends of a run, and between them the lowest and highest point in each strip, in order. */
function extremesOf(run: Point[]): Point[] {
  const kept = new Set([0]);
  const stripOf = (index: number): number => Math.floor((run[index]?.x ?? NaN) * STRIPS);
  const heightOf = (index: number): number => run[index]?.y ?? NaN;
  for (let start = 0; start < run.length;) {
    let low = start;
    let high = start;
    let next = start + 1;
    for (; stripOf(next) === stripOf(start); next++) {
      if (heightOf(next) < heightOf(low)) low = next;
      if (heightOf(next) > heightOf(high)) high = next;
    }
    kept.add(Math.min(low, high)).add(Math.max(low, high));
    start = next;
  }
  return [...kept.add(run.length - 1)].flatMap((index) => run[index] ?? []);
}

/** Splits points into runs at each gap, and at each point with no height that leaves a hole. */
function runsOf(points: Point[], gaps: Set<number>, isDense: boolean): Point[][] {
  const runs: Point[][] = [];
  let run: Point[] = [];
  let skipped = false;
  points.forEach((point, index) => {
    if (gaps.has(index)) run = [];
    if (Number.isNaN(point.y)) {
      skipped = true;
      return;
    }
    const hole = Math.abs(point.x - (run.at(-1)?.x ?? point.x));
    if (skipped && (!isDense || hole > HAIRLINE)) run = [];
    skipped = false;
    if (run.length === 0) runs.push(run);
    run.push(point);
  });
  return runs;
}

/** Points joined in order. `gaps` are the indices before which the line breaks. */
export function joinedTrace(points: Point[], gaps: Set<number>): Trace {
  const thinned = points.length > 2 * STRIPS;
  const runs = runsOf(points, gaps, thinned).map((run) => (thinned ? extremesOf(run) : run));
  const line = runs.map((run) => `M${run.map(coordinates).join(' ')}`).join('');
  const dotted = points.length <= MOST_DOTTED ? runs : runs.filter((run) => run.length === 1);
  return { line, dots: dotsPath(dotted.flat()), thinned };
}

/** Points as dots. Where there are too many, those that share a cell of a grid become one. */
export function dottedTrace(all: Point[]): Trace {
  let points = all.filter(({ y }) => !Number.isNaN(y));
  const thinned = points.length > MOST_DOTS;
  for (let cells = 256; points.length > MOST_DOTS; cells = Math.floor(cells * 0.8)) {
    const byCell = new Map<number, Point>();
    for (const point of points) {
      const cell = Math.round(point.x * cells) * 1000 + Math.round((point.y * cells) / 3);
      const distance = Math.abs((byCell.get(cell)?.y ?? 0.5) - 0.5);
      // The dot furthest from the middle stands for its cell, which keeps the extremes.
      if (Math.abs(point.y - 0.5) >= distance) byCell.set(cell, point);
    }
    points = [...byCell.values()];
  }
  return { line: '', dots: dotsPath(points), thinned };
}
