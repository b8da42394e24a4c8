import type { ArrayLayout } from '../../data/array-layout.ts';
import { numberDecoder } from '../../data/decoder.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import type { Markup } from '../../markup/html.ts';
import { MOST_EXACT } from './range.ts';
import { withUnit } from '../format-value.ts';
import { linePlot, MOST_POINTS } from '../plots/line.ts';

const SAMPLED_RUN = 8192;

/** An array with one long axis, as a line through the lowest and highest value of each run. */
export function arrayLine(layout: ArrayLayout, bytes: FileBytes): Markup | undefined {
  const { scalar, offset, elementBytes, count, axes } = layout;
  const number = numberDecoder(scalar, elementBytes);
  const run = count <= MOST_POINTS ? 1 : Math.ceil(count / (MOST_POINTS / 2));
  const read = count <= MOST_EXACT ? run : SAMPLED_RUN;
  const x: number[] = [];
  const y: number[] = [];
  for (let start = 0; start < count; start += run) {
    let [low, high, least, most] = [start, start, Infinity, -Infinity];
    for (let i = start; i < start + read && i < count; i++) {
      const value = number(bytes, offset + i * elementBytes);
      if (!Number.isFinite(value)) continue;
      if (value < least) [low, least] = [i, value];
      if (value > most) [high, most] = [i, value];
    }
    x.push(Math.min(low, high) + 1);
    y.push(low <= high ? least : most);
    if (low === high) continue;
    x.push(Math.max(low, high) + 1);
    y.push(low < high ? most : least);
  }
  const axis = axes.find(({ elements }) => elements > 1) ?? axes[0];
  const quantity = scalar.type.kind === 'complex' ? 'Magnitude' : 'Value';
  return linePlot(
    { title: withUnit(axis?.name || 'Element', 'index from 1'), values: x },
    { title: withUnit(quantity, scalar.unit), values: y },
    true,
  );
}
