import type { TableRecord } from '../../data/records.ts';
import { trend } from '../../previews/behaviour.ts';
import { gapsIn } from '../../previews/plots/gaps.ts';
import { fieldMeaning, numberAt } from '../../previews/tables/series.ts';
import {
  COORDINATE,
  ROW_NUMBER,
  type Interval,
  type PlotRequest,
  type Series,
} from '../protocol.ts';
import type { Column } from '../../previews/tables/columns.ts';
import type { Sheet } from '../sheet.ts';
import type { RowList, RowReader } from './rows.ts';
import type { Task } from './task.ts';
import { Thinner, type Point } from './thinning.ts';

/** Shared among the series of one plot. */
const MOST_RUNS = 60_000;
/** The extent of x is noted for each zone of this many rows, so that a zoom can skip most. */
const ZONE = 8192;

/** NaN where the cell has no number. A time gives milliseconds since 1970. */
function numberIn(record: TableRecord | string, { field, nth }: Column): number {
  if (typeof record === 'string') return NaN;
  if (field.scalar.type.kind !== 'boolean') return numberAt(record, field, nth);
  return Number(record.cell(field, nth).value ?? NaN);
}

const placeOf = (row: number, { coordinates }: PlotRequest): number =>
  coordinates ? (coordinates.values[row] ?? NaN) : row + 1;

const isWithin = (value: number, interval: Interval | undefined): boolean =>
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

/** Finds the points of plots, from every row of a sheet. */
export class Plotter {
  private readonly sheet: Sheet;
  private readonly reader: RowReader;
  private zones: { column: number; extents: Interval[] } | undefined;

  constructor(sheet: Sheet, reader: RowReader) {
    this.sheet = sheet;
    this.reader = reader;
  }

  async series(request: PlotRequest, task: Task): Promise<Series[]> {
    const { xWithin, yWithin } = request;
    const [xColumn, yColumns] = this.columnsOf(request);
    const mostRuns = 2 * Math.ceil(MOST_RUNS / yColumns.length / 2);
    const lines = yColumns.map((column) => {
      return { column, thinner: new Thinner(mostRuns), stretch: 0, lacking: 0 };
    });
    const extents: Interval[] = [];

    const needed = xColumn ? [xColumn, ...yColumns] : yColumns;
    await this.reader.read(this.rowsNear(request), needed, task, (record, row) => {
      const x = xColumn ? numberIn(record, xColumn) : placeOf(row, request);
      const extent = (extents[Math.floor(row / ZONE)] ??= [Infinity, -Infinity]);
      if (x < extent[0]) extent[0] = x;
      if (x > extent[1]) extent[1] = x;

      for (const line of lines) {
        const y = numberIn(record, line.column);
        const isShown = isWithin(x, xWithin) && isWithin(y, yWithin);
        if (!isShown) line.stretch++;
        if (isShown) line.thinner.add({ x, y, row, stretch: line.stretch });
        else if (!Number.isFinite(x) || !Number.isFinite(y)) line.lacking++;
      }
    });
    if (!xWithin) this.zones = { column: request.x, extents };

    const isTime = xColumn
      ? fieldMeaning(xColumn.field).role === 'time'
      : !!request.coordinates?.isTime;
    return lines.map(({ thinner, lacking }) => {
      const points = thinner.points();
      return {
        x: Float64Array.from(points, ({ x }) => x),
        y: Float64Array.from(points, ({ y }) => y),
        rows: Float64Array.from(points, ({ row }) => row),
        stretches: stretchesOf(points, isTime),
        found: thinner.count,
        lacking,
      };
    });
  }

  /** Visits each row that has a point inside the request's intervals, with all its columns. */
  visitRows(request: PlotRequest, task: Task, visit: (record: TableRecord) => void): Promise<void> {
    const [xColumn, yColumns] = this.columnsOf(request);
    const all = this.sheet.columnsFrom(0, this.sheet.columns);
    return this.reader.read(this.rowsNear(request), all, task, (record, row) => {
      if (typeof record === 'string') return;
      if (!isWithin(xColumn ? numberIn(record, xColumn) : placeOf(row, request), request.xWithin))
        return;
      if (yColumns.some((y) => isWithin(numberIn(record, y), request.yWithin))) visit(record);
    });
  }

  private columnsOf({ x, ys }: PlotRequest): [Column | undefined, Column[]] {
    const { sheet } = this;
    return [
      x === ROW_NUMBER || x === COORDINATE ? undefined : sheet.column(x),
      ys.map((y) => sheet.column(y)),
    ];
  }

  /** The rows of every zone that may hold an x in the request's interval. */
  private rowsNear({ x, xWithin }: PlotRequest): RowList {
    if (!xWithin || this.zones?.column !== x) {
      return { count: this.reader.present, at: (index) => index };
    }
    const zones = this.zones.extents.flatMap(([least, most], zone) =>
      most >= xWithin[0] && least <= xWithin[1] ? [zone] : [],
    );
    return {
      count: zones.length * ZONE,
      at: (index) => (zones[Math.floor(index / ZONE)] ?? 0) * ZONE + (index % ZONE),
    };
  }
}
