import type { Field } from '../../data/fields.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import { readRecords } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { toNumber, type Cell } from '../../data/values.ts';
import type { Plot } from '../model.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import type { Element } from '../../pds4/element.ts';
import { parseTime } from '../../pds4/times.ts';
import { withUnit } from '../format-value.ts';
import { linePlot } from '../plots/line.ts';
import { chooseX, chooseY, holdsDates, isCoordinate, isPlottable } from './plot-choice.ts';
import { trend, uniformAxis, type Series } from './plot-choice.ts';
import type { Quantity } from '../plots/scale.ts';
import { spread } from '../spread.ts';
import { sampleTable } from './sample.ts';

const MOST_CANDIDATES = 24;
const SPECTRUM = { shortest: 8, mostValues: 4000 };

function emptySeries(field: Field): Series {
  const time = holdsDates(field);
  return {
    field,
    title: time ? field.name : withUnit(field.name, field.scalar.unit),
    values: [],
    time,
  };
}

function plotted({ value }: Cell, { field, time }: Series): number {
  if (!time || typeof value !== 'string') return toNumber(value);
  // In a plain string, four digits alone need not be a year.
  const vague = value.length <= 5 && field.scalar.type.kind === 'string';
  return vague ? NaN : (parseTime(value)?.from ?? NaN);
}

function figure(x: Quantity, y: Quantity | undefined, source: string): Plot | undefined {
  const { monotonic, strict } = trend(x.values);
  const plot = y && linePlot(x, y, strict || (monotonic && x.values.length > 200));
  if (!plot) return undefined;
  return { svg: plot, legend: [], caption: `${y.title} against ${x.title}, ${source}.` };
}

/** One column against the table's natural x, if it has one. */
export function columnPlot(
  layout: TableLayout,
  bytes: FileBytes,
  objects: Element[],
): Plot | undefined {
  const seriesOf = (test: (count: number) => boolean): Series[] =>
    layout.fields
      .filter((field) => test(field.count) && isPlottable(field))
      .slice(0, MOST_CANDIDATES)
      .map(emptySeries);
  const columns = seriesOf((count) => count === 1);
  // The first component of a vector serves as y where no plain column does.
  const vectors = seriesOf((count) => count > 1 && count < SPECTRUM.shortest);
  for (const series of vectors) {
    const { name, shape, scalar } = series.field;
    series.title = withUnit(`${name} [${shape.map(() => 1).join()}]`, scalar.unit);
  }
  const candidates = [...columns, ...vectors].slice(0, MOST_CANDIDATES);
  const { records, estimated } = sampleTable(layout, bytes, objects);
  const rows: number[] = [];
  // This runs even with nothing to plot: it finds tables that end early or lose their alignment.
  for (const record of records) {
    rows.push(record.row);
    for (const series of candidates)
      series.values.push(plotted(record.cell(series.field, 0), series));
  }
  if (rows.length < 2) return undefined;
  const uniform = uniformAxis(layout.element, layout.records, rows);
  const x = uniform ?? chooseX(columns);
  const all = counted(layout.records, 'row');
  const source =
    rows.length === layout.records
      ? `from all ${all}`
      : `sampled at ${formatCount(rows.length)} places across the ${all}`;
  const caveat = uniform && estimated ? ', whose positions are estimated' : '';
  return x && figure(x, chooseY(candidates, x), source + caveat);
}

/** Where each record holds a spectrum or profile with its own x, that of one record. */
export function groupPlot(layout: TableLayout, bytes: FileBytes): Plot | undefined {
  const repeated = layout.fields.filter(
    (field) => field.shape.length === 1 && field.count >= SPECTRUM.shortest && isPlottable(field),
  );
  const coordinate = repeated.find(isCoordinate);
  if (!coordinate) return undefined;
  const others = repeated.filter(
    (field) => field !== coordinate && field.count === coordinate.count,
  );
  const x = emptySeries(coordinate);
  const candidates = others.slice(0, MOST_CANDIDATES).map(emptySeries);
  // The middle of an observation is more typical than its start, but only fixed records can jump.
  const row = layout.format === 'delimited' ? 0 : Math.floor((layout.records - 1) / 2);
  const positions = spread(coordinate.count, SPECTRUM.mostValues);
  for (const record of readRecords(layout, bytes, [row])) {
    for (const series of [x, ...candidates]) {
      series.values = positions.map((nth) => plotted(record.cell(series.field, nth), series));
    }
  }
  if (!trend(x.values).monotonic) return undefined;
  const sampled = positions.length < coordinate.count ? 'sampled ' : '';
  return figure(x, chooseY(candidates, x), `${sampled}in row ${formatCount(row + 1)}`);
}
