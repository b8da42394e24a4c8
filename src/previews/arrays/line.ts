import type { ArrayLayout } from '../../data/array-layout.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { numberDecoder } from '../../data/decoder.ts';
import { counted } from '../../markup/quantities.ts';
import { trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import type { Plot } from '../model.ts';
import { linePlot } from '../plots/line.ts';
import type { ObjectSource } from '../source.ts';
import { arrayName, axisCoordinates, indexCoordinates } from './coordinates.ts';
import type { SeriesForm } from './form.ts';
import { MOST_EXACT } from './range.ts';

/** A longer series is cut into runs as it is read, and each run keeps its lowest and highest. */
const MOST_HELD = 200_000;
/** In a series too long to read through, this many runs of this length are read. */
const SAMPLE = { runs: 1000, length: 4096 };

/** The runs of a series: one starts every `step` elements, and `length` of them are read. */
interface Runs {
  starts: number[];
  step: number;
  length: number;
}

function runsOf(elements: number, isSampled: boolean): Runs {
  const most = isSampled ? SAMPLE.runs : MOST_HELD / 2;
  const step = elements <= MOST_HELD ? 1 : Math.ceil(elements / most);
  const starts = Array.from({ length: Math.ceil(elements / step) }, (_, run) => run * step);
  return { starts, step, length: isSampled ? Math.min(step, SAMPLE.length) : step };
}

/** The lowest and highest of a run, in the order in which they come. */
function extremesOf(valueAt: (index: number) => number, from: number, to: number): number[] {
  let least = Infinity;
  let most = -Infinity;
  let endsHigh = true;
  for (let index = from; index < to; index++) {
    const value = valueAt(index);
    if (!Number.isFinite(value)) continue;
    if (value < least) endsHigh = false;
    if (value > most) endsHigh = true;
    least = Math.min(least, value);
    most = Math.max(most, value);
  }
  return endsHigh ? [least, most] : [most, least];
}

function componentValues(
  layout: ArrayLayout,
  bytes: ByteWindow,
  form: SeriesForm,
  runs: Runs,
  component: number,
): number[] {
  const { scalar, offset, elementBytes } = layout;
  const decode = numberDecoder(scalar, elementBytes);
  const first = component * (form.components?.stride ?? 0);
  const valueAt = (index: number): number =>
    decode(bytes, offset + (first + index * form.along.stride) * elementBytes);
  if (runs.step === 1) return runs.starts.map(valueAt);
  const end = form.along.elements;
  return runs.starts.flatMap((start) =>
    extremesOf(valueAt, start, Math.min(end, start + runs.length)),
  );
}

/** An array with one long axis, as a line for each of its components. */
export function arrayLine(
  source: ObjectSource,
  layout: ArrayLayout,
  form: SeriesForm,
): Plot | undefined {
  const { along, components } = form;
  const isSampled = layout.count > MOST_EXACT;
  const runs = runsOf(along.elements, isSampled);
  source.bytes.readAhead = 65_536;
  const lines = Array.from({ length: components?.elements ?? 1 }, (_, component) => ({
    name: `${components?.name || 'Component'} ${component + 1}`,
    values: componentValues(layout, source.bytes, form, runs, component),
  }));
  if (!lines.some(({ values }) => trend(values).varies)) return undefined;

  const { title, kind, at } = axisCoordinates(source, layout, along) ?? indexCoordinates(along);
  const middleOf = (start: number): number =>
    Math.min(along.elements - 1, start + (runs.step >> 1));
  const indices =
    runs.step === 1 ? runs.starts : runs.starts.flatMap((start) => [start, middleOf(start)]);
  const x = { title, kind, values: indices.map(at) };
  const name = arrayName(layout.element) || 'Value';
  const quantity = layout.scalar.type.kind === 'complex' ? `Magnitude of ${name}` : name;
  const all = counted(along.elements, components ? 'vector' : 'value');
  const isSpectrum = layout.element.name.endsWith('_Spectrum') || !kind;
  return linePlot({
    x,
    title: withUnit(quantity, layout.scalar.unit),
    lines,
    form:
      !trend(x.values).ordered && x.values.length > 2 ? 'dots' : isSpectrum ? 'spectrum' : 'line',
    source: isSampled ? `sampled across the ${all}` : `from all ${all}`,
    note:
      runs.step > 1 ? `Each run of ${counted(runs.step, 'value')} counts as its two extremes.` : '',
  });
}
