export interface Point {
  x: number;
  y: number;
  row: number;
  /** Which unbroken stretch of the line it belongs to. */
  stretch: number;
}

/** What is kept of a run of consecutive points. The first is a fair sample of them. */
interface Run {
  first: Point;
  lowest: Point;
  highest: Point;
  leftmost: Point;
  rightmost: Point;
}

function include(run: Run, point: Point): void {
  if (point.y < run.lowest.y) run.lowest = point;
  if (point.y > run.highest.y) run.highest = point;
  if (point.x < run.leftmost.x) run.leftmost = point;
  if (point.x > run.rightmost.x) run.rightmost = point;
}

const pointsOf = (run: Run): Point[] => [
  run.first,
  run.lowest,
  run.highest,
  run.leftmost,
  run.rightmost,
];

/** Takes any number of points in bounded memory, and never drops an extreme. */
export class Thinner {
  count = 0;
  private runs: Run[] = [];
  private runLength = 1;
  private readonly mostRuns: number;

  /** Up to `mostRuns` points, all are kept. It must be even. */
  constructor(mostRuns: number) {
    this.mostRuns = mostRuns;
  }

  add(point: Point): void {
    if (this.count === this.mostRuns * this.runLength) this.joinPairs();
    const run = this.runs[Math.floor(this.count / this.runLength)];
    this.count++;
    if (run) return include(run, point);
    this.runs.push({
      first: point,
      lowest: point,
      highest: point,
      leftmost: point,
      rightmost: point,
    });
  }

  /** In the order in which they came. */
  points(): Point[] {
    return this.runs.flatMap((run) => [...new Set(pointsOf(run))].sort((a, b) => a.row - b.row));
  }

  private joinPairs(): void {
    const joined: Run[] = [];
    this.runs.forEach((run, index) => {
      const earlier = joined[Math.floor(index / 2)];
      if (earlier) for (const point of pointsOf(run)) include(earlier, point);
      else joined.push(run);
    });
    this.runs = joined;
    this.runLength *= 2;
  }
}
