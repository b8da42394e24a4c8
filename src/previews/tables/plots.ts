import { isSmooth } from '../behaviour.ts';
import type { Plot } from '../model.ts';
import { chooseX } from './choose-x.ts';
import { chooseY } from './choose-y.ts';
import { columnPlot } from './column-plot.ts';
import { tableMap } from './map-plot.ts';
import { rowPlot } from './row-plot.ts';
import { runsOf } from './runs.ts';
import { candidatesOf, type Series, type TableSource } from './series.ts';
import { uniformAxis, type UniformAxis } from './uniform-axis.ts';

/** Fewer rows than this can look smooth by chance. */
const FEWEST_SMOOTH = 20;

/** The x of each row, where the common or the spectral dictionary gives it as a rule. */
function ruledAxis({ layout, bins }: TableSource): UniformAxis | undefined {
  const centres =
    bins?.axisName.toLowerCase() === 'row' && layout.records < 1e6 && bins.centres(layout.records);
  if (bins && centres) return { title: bins.title, at: (row) => centres[row] ?? NaN };
  return uniformAxis(layout.element, layout.records);
}

/** The plots that suit a table. There are none if its rows have no order or place that matters. */
export async function tablePlots(table: TableSource): Promise<Plot[]> {
  const { records, fields } = table.layout;
  const candidates = records > 1 ? candidatesOf(fields) : [];
  const { natural, weak, counter } = chooseX(table, candidates);
  const axis = ruledAxis(table) ?? natural;
  // Where the rows run along a spectrum, numbered columns are separate spectra and not bins.
  const isAlongSpectrum =
    !!axis && ('at' in axis || ['spectral', 'channel'].includes(axis.meaning.role));
  const runs = runsOf(fields, !isAlongSpectrum);
  const spectrum = rowPlot(table, runs);
  const measuredBeside = (x: Series | UniformAxis): Series[] =>
    chooseY(
      table,
      candidates.filter(({ field }) => 'at' in x || field !== x.field),
    );

  if (spectrum) {
    // Beside a spectrum, the other columns mostly say where and how it was taken.
    const hasOwnColumns = runs.some((run) => run.columnAt(0).field.count === 1);
    const measured = axis && !hasOwnColumns ? measuredBeside(axis) : [];
    const isWorthDrawing =
      measured[0]?.meaning.role === 'measurement' && measured[0].meaning.isPhysical;
    const second = axis && isWorthDrawing && columnPlot(table, axis, measured);
    return second ? [spectrum, second] : [spectrum];
  }
  let plot = axis
    ? columnPlot(table, axis, measuredBeside(axis))
    : await tableMap(table, candidates);
  if (!axis && !plot && weak) plot = columnPlot(table, weak, measuredBeside(weak));
  if (!axis && !plot && counter && records >= FEWEST_SMOOTH) {
    // The order of the rows means something only if the values follow from one to the next.
    const measured = measuredBeside(counter);
    if (isSmooth(measured[0]?.values ?? [])) plot = columnPlot(table, counter, measured);
  }
  return plot ? [plot] : [];
}
