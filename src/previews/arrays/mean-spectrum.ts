import type { ArrayLayout, Axis } from '../../data/array-layout.ts';
import { numberDecoder } from '../../data/decoder.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { trend } from '../behaviour.ts';
import { withUnit } from '../format-value.ts';
import type { Plot } from '../model.ts';
import { linePlot } from '../plots/line.ts';
import { spread } from '../spread.ts';
import type { ObjectSource } from '../source.ts';
import { arrayName, axisCoordinates, indexCoordinates } from './coordinates.ts';

const MOST_BANDS = 16_384;
/** A larger array is sampled, by runs of neighbouring spectra. */
const MOST_ELEMENTS = 2 ** 22;
const RUN = { spectra: 256, elements: 2 ** 17 };

/** The mean of the spectra that lie along one axis of an array. */
export function meanSpectrum(
  source: ObjectSource,
  layout: ArrayLayout,
  axis: Axis,
): Plot | undefined {
  const { scalar, offset, elementBytes, count } = layout;
  const { elements, stride } = axis;
  const { bytes } = source;
  const decode = numberDecoder(scalar, elementBytes);
  const spectra = count / elements;
  const bands = spread(elements, MOST_BANDS);
  const runLength = Math.max(1, Math.min(RUN.spectra, Math.floor(RUN.elements / elements)));
  const runs = spread(
    Math.ceil(spectra / runLength),
    Math.ceil(MOST_ELEMENTS / bands.length / runLength),
  );
  // Where the bands of a run lie close together, one read fetches them all.
  const span = stride < runLength ? (runLength + 2 * stride) * elements : runLength;
  bytes.readAhead = Math.min(span * elementBytes, 2 ** 22);

  const sums = bands.map((band) => ({ band, total: 0, count: 0 }));
  let read = 0;
  for (const run of runs) {
    const end = Math.min(spectra, (run + 1) * runLength);
    read += end - run * runLength;
    for (const sum of sums) {
      for (let spectrum = run * runLength; spectrum < end; spectrum++) {
        const index =
          (Math.floor(spectrum / stride) * elements + sum.band) * stride + (spectrum % stride);
        const value = decode(bytes, offset + index * elementBytes);
        if (!Number.isFinite(value)) continue;
        sum.total += value;
        sum.count++;
      }
    }
  }
  const name = arrayName(layout.element) || 'value';
  const { title, kind, at } = axisCoordinates(source, layout, axis) ?? indexCoordinates(axis);
  const x = { title, kind, values: bands.map(at) };
  const all = counted(spectra, 'spectrum', 'spectra');
  return linePlot({
    x,
    title: withUnit(`Mean ${name}`, scalar.unit),
    lines: [{ name, values: sums.map((sum) => sum.total / sum.count) }],
    form: trend(x.values).ordered ? 'spectrum' : 'dots',
    source:
      read < spectra ? `from a sample of ${formatCount(read)} of the ${all}` : `from all ${all}`,
  });
}
