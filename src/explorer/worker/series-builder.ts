import { trend } from '../../previews/behaviour.ts';
import { gapsIn } from '../../previews/plots/gaps.ts';
import type { Interval, PlotRequest, Series } from '../protocol.ts';
import { Thinner, type Point } from './thinning.ts';

/** Shared among the series of one plot. */
const MOST_RUNS = 60_000;

type Within = Pick<PlotRequest, 'xWithin' | 'yWithin'>;

export const isWithin = (value: number, interval: Interval | undefined): boolean =>
  interval ? value >= interval[0] && value <= interval[1] : Number.isFinite(value);

/** Starts a new stretch at each gap in x, so that no line suggests data where there is none. */
function stretchesOf(points: Point[], isTime: boolean): Float64Array {
  const xs = points.map(({ x }) => x);
  const [first = 0, last = 0] = [xs[0], xs.at(-1)];
  const positions = xs.map((x) => (x - first) / (last - first));
  const gaps = trend(xs).ordered ? gapsIn(positions, isTime) : new Set<number>();
  let passed = 0;
  return Float64Array.from(points, ({ stretch }, index) => {
    if (gaps.has(index)) passed++;
    return stretch + passed;
  });
}

/** Gathers the points of one line. */
export class SeriesBuilder {
  private readonly thinner: Thinner;
  private readonly within: Within;
  private stretch = 0;
  private lacking = 0;

  constructor(linesInPlot: number, within: Within = {}) {
    this.thinner = new Thinner(2 * Math.ceil(MOST_RUNS / linesInPlot / 2));
    this.within = within;
  }

  add(x: number, y: number, row: number): void {
    if (isWithin(x, this.within.xWithin) && isWithin(y, this.within.yWithin)) {
      return this.thinner.add({ x, y, row, stretch: this.stretch });
    }
    this.stretch++;
    if (!Number.isFinite(x) || !Number.isFinite(y)) this.lacking++;
  }

  finish(xIsTime = false): Series {
    const points = this.thinner.points();
    return {
      x: Float64Array.from(points, ({ x }) => x),
      y: Float64Array.from(points, ({ y }) => y),
      rows: Float64Array.from(points, ({ row }) => row),
      stretches: stretchesOf(points, xIsTime),
      found: this.thinner.count,
      lacking: this.lacking,
    };
  }
}
