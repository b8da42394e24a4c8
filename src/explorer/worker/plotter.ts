import type { TableRecord } from '../../data/records.ts';

import { fieldMeaning, numberAt } from '../../previews/tables/series.ts';
import {
  COORDINATE,
  ROW_NUMBER,
  type Interval,
  type PlotRequest,
  type RowPlotRequest,
  type Series,
} from '../protocol.ts';
import type { Column } from '../../previews/tables/columns.ts';
import type { Sheet } from '../sheet.ts';
import { rowRange, type RowList, type RowReader } from './rows.ts';
import { isWithin, SeriesBuilder } from './series-builder.ts';
import type { Task } from './task.ts';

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
    const [xColumn, yColumns] = this.columnsOf(request);
    const lines = yColumns.map((column) => ({
      column,
      builder: new SeriesBuilder(yColumns.length, request),
    }));
    const extents: Interval[] = [];

    const needed = xColumn ? [xColumn, ...yColumns] : yColumns;
    await this.reader.read(this.rowsNear(request), needed, task, (record, row) => {
      const x = xColumn ? numberIn(record, xColumn) : placeOf(row, request);
      const zone = Math.floor(row / ZONE);
      extents[zone] ??= [Infinity, -Infinity];
      const extent = extents[zone];
      if (x < extent[0]) extent[0] = x;
      if (x > extent[1]) extent[1] = x;

      for (const { column, builder } of lines) builder.add(x, numberIn(record, column), row);
    });
    if (!request.xWithin) this.zones = { column: request.x, extents };
    const isTime = xColumn
      ? fieldMeaning(xColumn.field).role === 'time'
      : request.coordinates?.isTime;
    return lines.map(({ builder }) => builder.finish(isTime));
  }

  async rowSeries({ row, xField, yField }: RowPlotRequest, task: Task): Promise<Series> {
    const [x, y] = [this.sheet.layout.fields[xField], this.sheet.layout.fields[yField]];
    if (!y) throw new RangeError('The table has no such field.');
    const builder = new SeriesBuilder(1);
    const ends = (x ? [x, y] : [y]).flatMap((field) =>
      [0, field.count - 1].map((nth) => ({ field, nth })),
    );
    await this.reader.read(rowRange(row, 1), ends, task, (record) => {
      if (typeof record === 'string') throw new Error(record);
      for (let nth = 0; nth < y.count; nth++) {
        const place = x ? numberIn(record, { field: x, nth }) : nth + 1;
        builder.add(place, numberIn(record, { field: y, nth }), nth);
      }
    });
    return builder.finish();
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
    if (!xWithin || this.zones?.column !== x) return rowRange(0, this.reader.present);
    const zones = this.zones.extents.flatMap(([least, most], zone) =>
      most >= xWithin[0] && least <= xWithin[1] ? [zone] : [],
    );
    return {
      count: zones.length * ZONE,
      at: (index) => (zones[Math.floor(index / ZONE)] ?? 0) * ZONE + (index % ZONE),
    };
  }
}
