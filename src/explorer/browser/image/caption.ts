import type { Scalar } from '../../../data/scalar.ts';
import { formatCount } from '../../../markup/quantities.ts';
import { formatValue } from '../../../previews/format-value.ts';
import type { Layer } from './picture.ts';
import { axisName, type Slice } from './slice.ts';
import { extremesOf } from './stretch-tools.ts';

/** What the picture covers, and which way up it is. */
export function pictureCaption(slice: Slice, overview: Layer, scalar: Scalar): string {
  const { view, colours, inColour } = slice;
  const { across, down } = overview.request;
  const extremes = extremesOf(overview.planes)?.map((value) => formatValue(value, scalar));
  const sample = `a sample of ${formatCount(down.count)} × ${formatCount(across.count)}`;
  const scope = across.step * down.step > 1 ? sample : 'the picture';
  const quantity = scalar.type.kind === 'complex' ? 'Magnitudes' : 'Values';
  const bands = colours?.bands.map((band) => band + 1).join(', ');
  const sentences = [
    extremes
      ? `${quantity} in ${scope} run from ${extremes.join(' to ')}.`
      : `There is no value in ${scope}.`,
    `${axisName(view.across)} runs ${view.rightToLeft ? 'right to left' : 'left to right'} and`,
    `${axisName(view.down)} ${view.bottomToTop ? 'bottom to top' : 'top to bottom'}.`,
    colours && inColour && `Red, green and blue are ${axisName(colours.axis)} ${bands}.`,
    inColour && view.falseColour && 'Each has its own stretch, unless one is typed.',
    overview.planes[0]?.some(Number.isNaN) && 'Chequered areas have no valid value.',
  ];
  return sentences.filter(Boolean).join(' ');
}
