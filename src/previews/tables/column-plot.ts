import type { Field } from '../../data/fields.ts';
import { readRecords } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { counted, shorten } from '../../markup/quantities.ts';
import { trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import { sentences, type Plot } from '../model.ts';
import { linePlot } from '../plots/line.ts';
import { meaningOf } from '../roles.ts';
import { columnName, type Column } from './columns.ts';
import { fieldMeaning, quantityOf, readSeries, rowWords, titleOf } from './series.ts';
import type { Candidate, Series, TableSource } from './series.ts';
import type { UniformAxis } from './uniform-axis.ts';

const MOST_NAMED = 4;
const SOURCE = /^(sensor|detector|probe|station|filter|antenna|telescope)( (id|name|number|no))?$/;

/** Names the fields that a plot does not show. */
export function undrawnWords({ fields }: TableLayout, drawn: Column[]): string {
  const others = fields.filter((field) => !field.bits && !drawn.some((one) => one.field === field));
  if (others.length === 0) return '';
  if (others.length > MOST_NAMED) return `Not drawn: ${counted(others.length, 'other field')}.`;
  return `Not drawn: ${others.map(({ name }) => shorten(name, 40)).join(', ')}.`;
}

function sharedTitle([first, ...rest]: [Candidate, ...Candidate[]]): string {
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

/** Some columns against another, or against the axis that the label gives as a rule. */
export function columnPlot(
  table: TableSource,
  abscissa: Series | UniformAxis,
  [best, ...companions]: Series[],
): Plot | undefined {
  if (!best) return undefined;
  const isRule = 'at' in abscissa;
  // One part of the geometry against another shows nothing that was measured.
  if (!isRule && abscissa.meaning.role === 'geometry' && best.meaning.role === 'geometry')
    return undefined;
  const ys: [Series, ...Series[]] = [best, ...companions];
  const columns = isRule ? ys : [...ys, abscissa];
  const { series, rows, estimated } = readSeries(table, columns);
  const x = isRule
    ? { title: abscissa.title, values: rows.map(abscissa.at) }
    : quantityOf(series.at(-1) ?? abscissa);
  const role = isRule
    ? meaningOf({ name: abscissa.title, unit: '', kind: 'real', description: '' }).role
    : abscissa.meaning.role;
  const sensor = isRule ? undefined : sensorField(table);
  const isSpectrum = role === 'spectral' || role === 'channel';
  const isJoined = !sensor && trend(x.values).strict;
  const isSampled = rows.length < table.layout.records;
  return linePlot({
    x,
    title: sharedTitle(ys),
    lines: series
      .slice(0, ys.length)
      .map((line) => ({ name: columnName(line), values: line.values })),
    form: !isJoined ? 'dots' : isSpectrum ? 'spectrum' : 'line',
    source:
      rowWords(rows.length, table.layout) +
      (isRule && estimated ? ', whose positions are estimated' : ''),
    note: sentences(
      isSampled && 'Extremes between those rows are not seen.',
      sensor && `The rows of every ${sensor.name} are drawn together.`,
      undrawnWords(table.layout, columns),
    ),
  });
}
