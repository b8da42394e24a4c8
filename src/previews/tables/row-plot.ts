import { readRecords, type TableRecord } from '../../data/records.ts';
import { formatCount } from '../../markup/quantities.ts';
import { isSmooth, trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import type { Plot } from '../model.ts';
import { linePlot } from '../plots/line.ts';
import type { Quantity } from '../plots/scale.ts';
import { anyWord, isTimeUnit } from '../roles.ts';
import { spread } from '../spread.ts';
import { worthOf } from './choose-y.ts';
import { undrawnWords } from './column-plot.ts';
import type { Column } from './columns.ts';
import type { Run } from './runs.ts';
import { numberAt, rowWords, type TableSource } from './series.ts';

const MOST_POSITIONS = 16_384;
/** The most values that are read for a mean. */
const MOST_AVERAGED = 500_000;
const MOST_TRIED = 4;
const BINNED = anyWord('hist|histogram|spectrum|spectra|spec|bin|channel|chan|ch|pha|counts');

interface Values {
  values: number[];
  source: string;
}

function valuesIn(record: TableRecord, run: Run, positions: number[]): number[] {
  return positions.map((position) => {
    const { field, nth } = run.columnAt(position);
    return numberAt(record, field, nth);
  });
}

function oneRow({ layout, bytes }: TableSource, run: Run, positions: number[]): Values {
  // The middle of an observation is more typical than its start, but only fixed records can jump.
  const row = layout.format === 'delimited' ? 0 : Math.floor((layout.records - 1) / 2);
  const [record] = readRecords(layout, bytes, [row]);
  const values = record ? valuesIn(record, run, positions) : [];
  return { values, source: `in row ${formatCount(row + 1)}` };
}

function meanRow({ layout, sample }: TableSource, run: Run, positions: number[]): Values {
  const sums = positions.map(() => ({ total: 0, count: 0 }));
  const wanted = Math.floor(MOST_AVERAGED / positions.length);
  let rows = 0;
  for (const record of sample(wanted).records) {
    rows++;
    valuesIn(record, run, positions).forEach((value, index) => {
      const sum = sums[index];
      if (!sum || !Number.isFinite(value)) return;
      sum.total += value;
      sum.count++;
    });
  }
  const values = sums.map(({ total, count }) => total / count);
  return { values, source: `as the mean ${rowWords(rows, layout)}` };
}

/** A run of the same length that holds the wavelength, level or time of each value. */
function coordinateRun(
  table: TableSource,
  run: Run,
  runs: Run[],
  positions: number[],
): (Quantity & { run: Run }) | undefined {
  for (const other of runs) {
    const { role, isLevel } = other.meaning;
    const isCoordinate =
      isLevel ||
      ['spectral', 'channel', 'time'].includes(role) ||
      other.name === table.bins?.lookup;
    if (other === run || other.count !== run.count || !isCoordinate) continue;
    const { values } = oneRow(table, other, positions);
    if (trend(values).ordered)
      return { title: withUnit(other.name, other.unit), values, run: other };
  }
  return undefined;
}

/** The wavelengths that the spectral dictionary gives for the values of a run. */
function statedAxis({ bins }: TableSource, run: Run, positions: number[]): Quantity | undefined {
  const centres = bins?.axisName.toLowerCase() === 'field' && bins.centres(run.count);
  if (!centres) return undefined;
  return { title: bins.title, values: positions.map((position) => centres[position] ?? NaN) };
}

function countedAxis(run: Run, positions: number[]): Quantity {
  const isBinned = BINNED.test(run.meaning.words) || /count/i.test(run.unit);
  const title = `${isBinned ? 'Channel' : 'Position in the row'} (from 1)`;
  return { title, values: positions.map((position) => position + 1), kind: 'index' };
}

function runPlot(table: TableSource, run: Run, runs: Run[]): Plot | undefined {
  const { layout, bytes } = table;
  const positions = spread(run.count, MOST_POSITIONS);
  const isSampled = positions.length < run.count;
  if (isSampled) bytes.readAhead = 4096;
  const coordinate = coordinateRun(table, run, runs, positions);
  const single = oneRow(table, run, positions);
  // Rows with their own x need not share it, and the mean of waveforms would cancel out.
  const isAveraged = !coordinate && layout.records > 1 && !single.values.some((value) => value < 0);
  const { values, source } = isAveraged ? meanRow(table, run, positions) : single;
  const known = coordinate ?? statedAxis(table, run, positions);
  // A group may also be a list of unrelated values, such as sensors' readings or events' times.
  const looksLikeOne = !isTimeUnit(run.unit) && isSmooth(values);
  const isSpectrum = known || BINNED.test(run.meaning.words) || looksLikeOne;
  if (!isSpectrum || !trend(values).varies) return undefined;

  const columnsOf = ({ count, columnAt }: Run): Column[] =>
    spread(count, layout.fields.length).map(columnAt);
  return linePlot({
    x: known ?? countedAxis(run, positions),
    title: withUnit(run.name, run.unit),
    lines: [{ name: run.name, values }],
    form: 'spectrum',
    source: isSampled ? `at ${formatCount(positions.length)} of its places, ${source}` : source,
    note: undrawnWords(layout, [run, coordinate?.run ?? run].flatMap(columnsOf)),
  });
}

/** Where each row holds a spectrum, a histogram or a profile, their mean or one of them. */
export function rowPlot(table: TableSource, runs: Run[]): Plot | undefined {
  const worth = ({ name, meaning }: Run): number => worthOf(table, name, meaning);
  const measured = runs
    .filter((run) => run.meaning.role === 'measurement' || run.name === table.bins?.valueField)
    .sort((a, b) => worth(b) - worth(a));
  for (const run of measured.slice(0, MOST_TRIED)) {
    const plot = runPlot(table, run, runs);
    if (plot) return plot;
  }
  return undefined;
}
