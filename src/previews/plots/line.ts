import { html, type Markup } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import { extentOf } from '../behaviour.ts';
import { formatRoughly } from '../format-value.ts';
import { sentences, type Plot } from '../model.ts';
import { percent, plotFrame } from './frame.ts';
import { gapsIn } from './gaps.ts';
import { axisRange, OUTLIERS, type AxisRange } from './range.ts';
import { plotScale, positionWords, type Quantity } from './scale.ts';
import { dottedTrace, joinedTrace, type Point, type Trace } from './trace.ts';

export interface Line {
  name: string;
  /** One for each x. NaN stands for no value. */
  values: number[];
}

export interface Chart {
  x: Quantity;
  /** The title of the y axis. */
  title: string;
  lines: Line[];
  /** A spectrum is a line whose narrow peaks matter. Dots suit an x that is in no order. */
  form: 'line' | 'spectrum' | 'dots';
  /** Where the values come from, such as "from all 30 rows". */
  source: string;
  /** What else the caption must say. */
  note?: string;
}

/** Marks that are closer than one part in this many are drawn as one. */
const EDGE_MARKS = 80;

const isWithin = (value: number, { least, most }: AxisRange): boolean =>
  value >= least && value <= most;

function tracePaths({ line, dots }: Trace, index: number): Markup {
  const colour = index > 0 && ` s${index + 1}`;
  const joined = line && html`<path class="line${colour}" d="${line}"/>`;
  return html`${joined}${dots && html`<path class="dots${colour}" d="${dots}"/>`}`;
}

/** An arrowhead on the frame for each place where a value lies off the axis. */
function edgeMarks(positions: number[], edge: 'top' | 'bottom'): Markup[] {
  const distinct = new Map(positions.map((x) => [Math.round(x * EDGE_MARKS), x]));
  const [y, d] = edge === 'top' ? ['0', 'M-4 3h8L0-5z'] : ['100%', 'M-4-3h8L0 5z'];
  return [...distinct.values()].map(
    (x) => html`<svg x="${percent(x)}" y="${y}"><path class="outlier" d="${d}"/></svg>`,
  );
}

function outlierWords(values: number[]): string | false {
  if (values.length === 0) return false;
  const { least, most } = extentOf(values);
  const [from, to] = [least, most].map((value) => formatRoughly(value, 6));
  const span = from === to ? from : `${from} to ${to}`;
  const verb = values.length === 1 ? 'is' : 'are';
  return `${counted(values.length, 'value')} (${span}) ${verb} off the axis, and marked at its edge.`;
}

function gapWords(x: Quantity, values: number[], gaps: Set<number>): string | false {
  const spans = [...gaps].map((index) => ({
    from: values[index - 1] ?? 0,
    to: values[index] ?? 0,
  }));
  const width = ({ from, to }: { from: number; to: number }): number => Math.abs(to - from);
  const [widest] = spans.sort((a, b) => width(b) - width(a));
  if (!widest) return false;
  const which = gaps.size === 1 ? 'a gap' : `${counted(gaps.size, 'gap')}, the widest`;
  const [from, to] = [widest.from, widest.to].map((end) => positionWords(x, end, width(widest)));
  return `The line breaks at ${which} from ${from} to ${to}.`;
}

/** `undefined` if there are not two points to draw. */
export function linePlot({ x, title, lines, form, source, note }: Chart): Plot | undefined {
  const xRange = axisRange([x.values], OUTLIERS.position, !x.kind);
  const placed = [...x.values.keys()].filter((row) => isWithin(x.values[row] ?? NaN, xRange));
  const xs = placed.map((row) => x.values[row] ?? NaN);
  const ys = lines.map(({ values }) => placed.map((row) => values[row] ?? NaN));
  const yRange = axisRange(ys, form === 'spectrum' ? OUTLIERS.spectrum : OUTLIERS.signal, true);
  const across = plotScale({ ...x, values: xs }, xRange);
  const up = plotScale({ title, values: ys[0] ?? [] }, yRange);
  const positions = xs.map(across.place);
  const isTime = x.kind === 'dates' || x.kind === 'clock';
  const gaps = form === 'dots' ? new Set<number>() : gapsIn(positions, isTime);

  const outliers: Point[] = [];
  let drawn = 0;
  const traces = ys.map((values) => {
    const points = values.map((value, index): Point => {
      const position = positions[index] ?? 0;
      if (isWithin(value, yRange)) {
        drawn++;
        return { x: position, y: up.place(value) };
      }
      if (Number.isFinite(value)) outliers.push({ x: position, y: value });
      return { x: position, y: NaN };
    });
    return form === 'dots' ? dottedTrace(points) : joinedTrace(points, gaps);
  });
  if (drawn < 2 || xRange.least === xRange.most) return undefined;

  const beyond = (isAbove: boolean): number[] =>
    outliers.filter(({ y }) => y > yRange.most === isAbove).map((outlier) => outlier.x);
  const paths = html`<svg viewBox="0 0 1000 1000" preserveAspectRatio="none">${traces.map(tracePaths)}</svg>`;
  const marks = html`${paths}${edgeMarks(beyond(true), 'top')}${edgeMarks(beyond(false), 'bottom')}`;
  const absent = placed.length * lines.length - drawn - outliers.length;
  const unplaced = x.values.length - placed.length;
  const thinning =
    form === 'dots'
      ? 'Dots that lie close together are drawn as one.'
      : 'Thinning keeps the lowest and highest value at each place.';
  return {
    svg: plotFrame({ x: across, y: up, label: `Plot of ${title} against ${x.title}`, marks }),
    legend: lines.length > 1 ? lines.map(({ name }) => name) : [],
    caption: sentences(
      `${title} against ${x.title}, ${source}.`,
      traces.some(({ thinned }) => thinned) && thinning,
      gapWords(x, xs, gaps),
      outlierWords(outliers.map(({ y }) => y)),
      absent > 0 && `Left out: ${counted(absent, 'missing or invalid value')}.`,
      unplaced > 0 &&
        `Left out: ${counted(unplaced, 'point')} whose ${x.title} is missing, invalid or far from the rest.`,
      note,
    ),
  };
}
