import type { Axis } from '../../../data/array-layout.ts';
import { formatCount } from '../../../markup/quantities.ts';

import type { Spot } from '../navigation.ts';
import { axisQuantity, plainQuantity, type Quantity } from '../plots/words.ts';
import { axisName, type Slice } from './slice.ts';

/** A line of elements through an array. */
export interface Cut {
  words: string;
  length: number;
  x: Quantity;
  xAt(nth: number): number;
  /** For each plane, the nth element of the cut. */
  lines: ((nth: number) => number)[];
}

type Placing = Pick<Cut, 'x' | 'xAt'>;

/** Against what the axis stands for, or else against its index. */
function along(slice: Slice, axis: Axis, indexAt: (nth: number) => number): Placing {
  const known = slice.axisValues.get(axis);
  if (!known) return { x: plainQuantity(axisName(axis)), xAt: (nth) => indexAt(nth) + 1 };
  return { x: axisQuantity(known), xAt: (nth) => known.values[indexAt(nth)] ?? NaN };
}

export function pixelWords({ view }: Slice, { x, y }: Spot): string {
  return `${axisName(view.down)} ${formatCount(y + 1)}, ${axisName(view.across)} ${formatCount(x + 1)}`;
}

/** The nearest element at each step from one pixel to another. */
export function profileCut(slice: Slice, [from, to]: [Spot, Spot]): Cut {
  const [width, height] = [to.x - from.x, to.y - from.y];
  const steps = Math.max(Math.abs(width), Math.abs(height));
  const spotAt = (nth: number): Spot => ({
    x: from.x + Math.round((width * nth) / (steps || 1)),
    y: from.y + Math.round((height * nth) / (steps || 1)),
  });
  const placing = (): Placing => {
    if (height === 0) return along(slice, slice.view.across, (nth) => spotAt(nth).x);
    if (width === 0) return along(slice, slice.view.down, (nth) => spotAt(nth).y);
    const xAt = (nth: number): number => (nth * Math.hypot(width, height)) / steps;
    return { x: plainQuantity('Distance (pixels)'), xAt };
  };
  return {
    words: `Profile from ${pixelWords(slice, from)} to ${pixelWords(slice, to)}`,
    length: steps + 1,
    ...placing(),
    lines: slice.planes.map((first) => (nth) => first + slice.distanceOf(spotAt(nth))),
  };
}

export function spectrumCut(slice: Slice, axis: Axis, pixel: Spot): Cut {
  const first = slice.firstElement(axis) + slice.distanceOf(pixel);
  return {
    words: `Every ${axisName(axis)} at ${pixelWords(slice, pixel)}`,
    length: axis.elements,
    ...along(slice, axis, (nth) => nth),
    lines: [(nth) => first + nth * axis.stride],
  };
}
