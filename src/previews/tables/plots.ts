import { isSmooth } from '../behaviour.ts';
import type { Plot } from '../model.ts';
import { meaningOf } from '../roles.ts';
import { chooseX, type Abscissas } from './choose-x.ts';
import { chooseY } from './choose-y.ts';
import { columnPlot, runsAlongSpectrum, type Abscissa } from './column-plot.ts';
import { tableMap } from './map-plot.ts';
import { rowPlot } from './row-plot.ts';
import { runsOf } from './runs.ts';
import { candidatesOf, type Series, type TableSource } from './series.ts';
import { uniformAxis, type UniformAxis } from './uniform-axis.ts';

/** Fewer rows than this can look smooth by chance. */
const FEWEST_SMOOTH = 20;

function spectralRule({ layout, bins }: TableSource): UniformAxis | undefined {
  const centres = bins?.axisName.toLowerCase() === 'row' && bins.centres(layout.records);
  return centres ? { title: bins.title, at: (row) => centres[row] ?? NaN } : undefined;
}

/** The x of each row, where the spectral or the common dictionary gives it as a rule. */
function ruledAxis(table: TableSource): Abscissa | undefined {
  const rule = spectralRule(table) ?? uniformAxis(table.layout.element, table.layout.records);
  if (!rule) return undefined;
  const meaning = meaningOf({ name: rule.title, unit: '', kind: 'real', description: '' });
  return { ...rule, meaning };
}

function measuredBeside(table: TableSource, x: Abscissa): Series[] {
  const others = candidatesOf(table.layout.fields).filter(({ field }) => field !== x.field);
  return chooseY(table, others);
}

/** Beside a spectrum, most columns say only where and how it was taken. */
function secondPlot(table: TableSource, x: Abscissa): Plot | undefined {
  const measured = measuredBeside(table, x);
  const meaning = measured[0]?.meaning;
  const isWorthDrawing = meaning?.role === 'measurement' && meaning.isPhysical;
  return isWorthDrawing ? columnPlot(table, x, measured) : undefined;
}

/** For a table whose rows run along no time or coordinate, and are not places. */
function lastResort(table: TableSource, { weak, counter }: Abscissas): Plot | undefined {
  const plot = weak && columnPlot(table, weak, measuredBeside(table, weak));
  if (plot || !counter || table.layout.records < FEWEST_SMOOTH) return plot;
  // The order of the rows means something only if the values follow from one to the next.
  const measured = measuredBeside(table, counter);
  return isSmooth(measured[0]?.values ?? []) ? columnPlot(table, counter, measured) : undefined;
}

async function possiblePlots(table: TableSource): Promise<(Plot | undefined)[]> {
  const { records, fields } = table.layout;
  const candidates = records > 1 ? candidatesOf(fields) : [];
  const abscissas = chooseX(table, candidates);
  const x = ruledAxis(table) ?? abscissas.natural;
  // Where the rows run along a spectrum, numbered columns are separate spectra and not bins.
  const runs = runsOf(fields, !x || !runsAlongSpectrum(x));
  const spectrum = rowPlot(table, runs);
  if (spectrum) {
    const areColumnsBins = runs.some((run) => run.columnAt(0).field.count === 1);
    return x && !areColumnsBins ? [spectrum, secondPlot(table, x)] : [spectrum];
  }
  if (x) return [columnPlot(table, x, measuredBeside(table, x))];
  return [(await tableMap(table, candidates)) ?? lastResort(table, abscissas)];
}

/** The plots that suit a table. There are none if its rows have no order or place that matters. */
export async function tablePlots(table: TableSource): Promise<Plot[]> {
  return (await possiblePlots(table)).filter((plot) => plot !== undefined);
}
