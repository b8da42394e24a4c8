import type { ArrayLayout, Axis } from '../../data/array-layout.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { numberDecoder } from '../../data/decoder.ts';
import { MOST_EXACT } from './range.ts';
import type { ArrayView } from './view.ts';

const LONGEST_SIDE = 1024;
/** A longer strip is shown out of proportion, or it would be a hairline. */
export const MOST_ELONGATED = 8;
/** Averaging reads all that lies between a plane's elements, so that distance is bounded too. */
const MOST_AVERAGED_BYTES = 256_000_000;
const MOST_SPANNED_BYTES = 2 ** 30;

export interface Planes {
  width: number;
  height: number;
  /** Rows from the top, with NaN where there is no value. */
  planes: Float64Array[];
  reduction: 'none' | 'averaged' | 'sampled';
}

/** How one axis maps onto pixels. */
interface Side {
  axis: Axis;
  /** Elements to a pixel. */
  step: number;
  pixels: number;
  /** Where pixel 0 lies in a plane, and the distance to the next. */
  origin: number;
  pitch: number;
}

function side(axis: Axis, step: number, reversed: boolean, pitch: number): Side {
  const pixels = Math.ceil(axis.elements / step);
  const origin = reversed ? (pixels - 1) * pitch : 0;
  return { axis, step, pixels, origin, pitch: reversed ? -pitch : pitch };
}

/** The planes of a view, reduced to at most 1,024 pixels a side and turned the right way up. */
export function readPlanes(layout: ArrayLayout, view: ArrayView, bytes: ByteWindow): Planes {
  const { offset, elementBytes } = layout;
  const { across, down } = view;
  const longest = Math.max(across.elements, down.elements);
  const elongated = longest > MOST_ELONGATED * Math.min(across.elements, down.elements);
  const span = (axis: Axis): number => axis.elements * axis.stride * elementBytes;
  const averaged =
    across.elements * down.elements <= MOST_EXACT &&
    Math.max(span(across), span(down)) <= MOST_AVERAGED_BYTES;
  // Where each pixel costs a read of its own, a quarter as many keeps the time down.
  const scattered =
    Math.min(span(across), span(down)) * LONGEST_SIDE > MOST_SPANNED_BYTES && !averaged;
  const stepOf = (axis: Axis): number =>
    Math.ceil(
      (elongated ? axis.elements : longest) / (scattered ? LONGEST_SIDE / 2 : LONGEST_SIDE),
    );
  const x = side(across, stepOf(across), view.rightToLeft, 1);
  const y = side(down, stepOf(down), view.bottomToTop, x.pixels);

  // The file is read in storage order, whichever axis is displayed across.
  const [slow, fast] = across.stride > down.stride ? [x, y] : [y, x];
  const [slowSkip, fastSkip] = averaged ? [1, 1] : [slow.step, fast.step];
  const fastBytes = fast.axis.stride * elementBytes;
  bytes.readAhead = fastSkip * fastBytes > 8192 ? 0 : Math.min(span(fast.axis) + 4096, 2 ** 18);
  const number = numberDecoder(layout.scalar, elementBytes);
  const counts = new Uint32Array(x.pixels * y.pixels);

  const planes = view.planes.map((first) => {
    const plane = new Float64Array(counts.length).fill(NaN);
    counts.fill(0);
    for (let i = 0; i < slow.axis.elements; i += slowSkip) {
      const line = offset + (first + i * slow.axis.stride) * elementBytes;
      const origin = slow.origin + Math.floor(i / slow.step) * slow.pitch + fast.origin;
      for (let j = 0; j < fast.axis.elements; j += fastSkip) {
        const value = number(bytes, line + j * fastBytes);
        if (!Number.isFinite(value)) continue;
        const pixel = origin + Math.floor(j / fast.step) * fast.pitch;
        const count = (counts[pixel] = (counts[pixel] ?? 0) + 1);
        const mean = plane[pixel] ?? 0;
        plane[pixel] = count === 1 ? value : mean + (value / count - mean / count);
      }
    }
    return plane;
  });
  const reduction = x.step * y.step === 1 ? 'none' : averaged ? 'averaged' : 'sampled';
  return { width: x.pixels, height: y.pixels, planes, reduction };
}
