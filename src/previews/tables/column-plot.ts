import type { Field } from '../../data/fields.ts';
import { readRecords } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { counted, shorten } from '../../markup/quantities.ts';
import { trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import { sentences, type Plot } from '../model.ts';
import { linePlot } from '../plots/line.ts';
import type { Meaning } from '../roles.ts';
import { columnName, type Column } from './columns.ts';
import { fieldMeaning, quantityOf, readSeries, rowWords, titleOf } from './series.ts';
import type { Candidate, Series, TableSource } from './series.ts';
import type { UniformAxis } from './uniform-axis.ts';

/** What the rows run along: a column, or a rule that the label gives. */
export type Abscissa = Series | (UniformAxis & { meaning: Meaning; field?: undefined });

const MOST_NAMED = 4;
const SOURCE = /^(sensor|detector|probe|station|filter|antenna|telescope)( (id|name|number|no))?$/;

/** Names the fields that a plot does not show. */
export function undrawnWords({ fields }: TableLayout, drawn: Column[]): string {
  const shown = new Set(drawn.map(({ field }) => field));
  const others = fields.filter((field) => !field.bits && !shown.has(field));
  if (others.length === 0) return '';
  if (others.length > MOST_NAMED) return `Not drawn: ${counted(others.length, 'other field')}.`;
  return `Not drawn: ${others.map(({ name }) => shorten(name, 40)).join(', ')}.`;
}

function sharedTitle(first: Candidate, rest: Candidate[]): string {
  if (rest.length === 0) return titleOf(first);
  const { name, scalar, count } = first.field;
  if (count > 1) return withUnit(name, scalar.unit);
  const names = [name, ...rest.map(({ field }) => field.name)];
  return withUnit(names.length > 3 ? `${name} to ${names.at(-1)}` : names.join(', '), scalar.unit);
}

/** The field that says which of several sensors a row is from. Joining such rows would zigzag. */
function sensorField({ layout, bytes }: TableSource): Field | undefined {
  const field = layout.fields.find(
    (one) => one.count === 1 && SOURCE.test(fieldMeaning(one).words),
  );
  if (!field) return undefined;
  const names = new Set<unknown>();
  for (const record of readRecords(layout, bytes, Array(Math.min(layout.records, 100)).keys())) {
    names.add(record.cell(field, 0).value);
  }
  return names.size > 1 ? field : undefined;
}

export function runsAlongSpectrum({ meaning }: Abscissa): boolean {
  return meaning.role === 'spectral' || meaning.role === 'channel';
}

/** Some columns, the best first, against an x. */
export function columnPlot(table: TableSource, abscissa: Abscissa, ys: Series[]): Plot | undefined {
  const [best, ...companions] = ys;
  // One part of the geometry against another shows nothing that was measured.
  if (!best || [abscissa, best].every(({ meaning }) => meaning.role === 'geometry'))
    return undefined;
  const columns = abscissa.field ? [...ys, abscissa] : ys;
  const { series, rows, estimated } = readSeries(table, columns);
  const x = abscissa.field
    ? quantityOf(series.at(-1) ?? abscissa)
    : { title: abscissa.title, values: rows.map(abscissa.at) };
  const lines = series
    .slice(0, ys.length)
    .map((one) => ({ name: columnName(one), values: one.values }));
  const sensor = abscissa.field && sensorField(table);
  const joinedForm = runsAlongSpectrum(abscissa) ? 'spectrum' : 'line';
  const caveat = estimated && !abscissa.field ? ', whose positions are estimated' : '';
  return linePlot({
    x,
    title: sharedTitle(best, companions),
    lines,
    form: !sensor && trend(x.values).strict ? joinedForm : 'dots',
    source: rowWords(rows.length, table.layout) + caveat,
    note: sentences(
      rows.length < table.layout.records && 'Extremes between those rows are not seen.',
      sensor && `The rows of every ${sensor.name} are drawn together.`,
      undrawnWords(table.layout, columns),
    ),
  });
}
