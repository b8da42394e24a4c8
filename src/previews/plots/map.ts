import { html, type Markup } from '../../markup/html.ts';
import { extentOf } from '../behaviour.ts';
import { percentileStretch, type Stretch } from '../arrays/stretch.ts';
import { formatRoughly } from '../format-value.ts';
import { loadSharp } from '../pictures/load-sharp.ts';
import { RAMP, rampLevel } from './colour-ramp.ts';
import { percent, plotFrame } from './frame.ts';
import { plotScale, type PlotScale, type Quantity } from './scale.ts';

/** The edges of each cell along one axis, and how many pixels that axis gets. */
export interface MapAxis {
  title: string;
  from: number[];
  to: number[];
  pixels: number;
}

export interface DrawnMap {
  svg: Markup;
  /** Some pixel holds the mean of several values. */
  averaged: boolean;
  /** Some value lies beyond the ends of the colour scale. */
  clipped: boolean;
}

const MOST_PAINTED_PIXELS = 10_000_000;

function boundsOf({ from, to }: MapAxis): { least: number; most: number } {
  return { least: extentOf(from).least, most: extentOf(to).most };
}

/** Gives the first pixel of a cell and the one past its last. Each cell gets at least one. */
function pixelSpans(axis: MapAxis): (cell: number) => { first: number; end: number } {
  const { least, most } = boundsOf(axis);
  const pixelAt = (edge = NaN): number => ((edge - least) / (most - least)) * axis.pixels;
  return (cell) => {
    const first = Math.min(axis.pixels - 1, Math.round(pixelAt(axis.from[cell])));
    return { first, end: Math.max(first + 1, Math.round(pixelAt(axis.to[cell]))) };
  };
}

/** The mean value at each pixel, in rows from the top. */
function grid(
  x: MapAxis,
  y: MapAxis,
  values: number[],
): { means: Float64Array; averaged: boolean } {
  const sums = new Float64Array(x.pixels * y.pixels);
  const counts = new Uint32Array(sums.length);
  const columnsOf = pixelSpans(x);
  const rowsOf = pixelSpans(y);
  values.forEach((value, cell) => {
    const columns = columnsOf(cell);
    const rows = rowsOf(cell);
    for (let row = rows.first; row < rows.end; row++) {
      for (let column = columns.first; column < columns.end; column++) {
        const pixel = (y.pixels - 1 - row) * x.pixels + column;
        sums[pixel] = (sums[pixel] ?? 0) + value;
        counts[pixel] = (counts[pixel] ?? 0) + 1;
      }
    }
  });
  const means = sums.map((sum, pixel) => sum / (counts[pixel] ?? 0));
  return { means, averaged: counts.some((count) => count > 1) };
}

async function dataUrl(means: Float64Array, width: number, [low, high]: Stretch): Promise<string> {
  const pixels = new Uint8ClampedArray(means.length * 4);
  means.forEach((mean, pixel) => {
    if (Number.isNaN(mean)) return;
    // Few colours keep the image, which is part of the page, small.
    const share = Math.round(((mean - low) / (high - low) || 0) * 63) / 63;
    pixels.set(
      [0, 1, 2].map((channel) => rampLevel(share, channel)),
      pixel * 4,
    );
    pixels[pixel * 4 + 3] = 255;
  });
  const raw = { width, height: means.length / width, channels: 4 } as const;
  const png = await (
    await loadSharp()
  )(pixels, { raw })
    .png({ palette: true, dither: 0 })
    .toBuffer();
  return `data:image/png;base64,${png.toString('base64')}`;
}

/** Lies below the title of the x axis. */
function colourScale([low, high]: Stretch): Markup {
  const stops = RAMP.map(
    (colour, index) =>
      html`<stop offset="${percent(index / (RAMP.length - 1))}" stop-color="rgb(${colour.join()})"/>`,
  );
  const bar = html`<linearGradient id="ramp">${stops}</linearGradient><rect x="30%" y="48" width="40%" height="12" fill="url(#ramp)"/>`;
  const lowest = html`<text x="30%" dx="-6" y="58" text-anchor="end">${formatRoughly(low)}</text>`;
  return html`<svg y="100%">${bar}${lowest}<text x="70%" dx="6" y="58">${formatRoughly(high)}</text></svg>`;
}

/** Cells that lie many deep, like the footprints of images, are no map, and would be slow to draw. */
function coverage(x: MapAxis, y: MapAxis): number {
  const columnsOf = pixelSpans(x);
  const rowsOf = pixelSpans(y);
  const length = ({ first, end }: { first: number; end: number }): number => end - first;
  return x.from.reduce((sum, _, cell) => sum + length(columnsOf(cell)) * length(rowsOf(cell)), 0);
}

/** Cells coloured by their values, each of which is finite. */
export async function mapPlot(
  x: MapAxis,
  y: MapAxis,
  { title, values }: Quantity,
): Promise<DrawnMap | undefined> {
  if (coverage(x, y) > MOST_PAINTED_PIXELS) return undefined;
  const { means, averaged } = grid(x, y, values);
  const stretch = percentileStretch([means]) ?? [0, 0];
  const href = await dataUrl(means, x.pixels, stretch);
  const image = html`<image width="100%" height="100%" preserveAspectRatio="none" href="${href}"/>`;
  const scaleOf = (axis: MapAxis): PlotScale =>
    plotScale({ title: axis.title, values: [0.5] }, { ...boundsOf(axis), logarithmic: false });
  const label = `Map of ${title} by latitude and longitude`;
  const marks = html`${image}${colourScale(stretch)}`;
  const { least, most } = extentOf(means);
  return {
    svg: plotFrame({ x: scaleOf(x), y: scaleOf(y), label, marks, isMap: true }),
    averaged,
    clipped: least < stretch[0] || most > stretch[1],
  };
}
