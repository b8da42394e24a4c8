const MOST_SAMPLES = 50_000;
/** The share of values that is clipped at each end. */
const CLIPPED = 0.005;

/** The values shown as black and as white. */
export type Stretch = [number, number];

type Samples = Float64Array | Float32Array;

/** From the 0.5th to the 99.5th percentile, or the whole range where those two are equal. */
export function percentileStretch(planes: Samples[]): Stretch | undefined {
  let [least, most, count] = [Infinity, -Infinity, 0];
  for (const plane of planes) {
    for (let i = 0; i < plane.length; i++) {
      const value = plane[i] ?? NaN;
      if (!Number.isFinite(value)) continue;
      count++;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  if (count === 0) return undefined;
  // An odd step does not fall into line with the usual image widths.
  const step = Math.ceil(count / MOST_SAMPLES) | 1;
  const samples = new Float64Array(Math.ceil(count / step));
  let seen = 0;
  for (const plane of planes) {
    for (let i = 0; i < plane.length; i++) {
      const value = plane[i] ?? NaN;
      if (Number.isFinite(value) && seen++ % step === 0) samples[(seen - 1) / step] = value;
    }
  }
  samples.sort();
  const clipped = Math.floor(samples.length * CLIPPED);
  const [black = least, white = most] = [samples[clipped], samples.at(-1 - clipped)];
  return black < white ? [black, white] : [least, most];
}

/** Writes a plane as levels from 0 to 255 into one channel of interleaved pixels. */
export function paint(
  plane: Samples,
  [black, white]: Stretch,
  pixels: Uint8ClampedArray,
  channel: number,
): void {
  const channels = pixels.length / plane.length;
  // Halving keeps the span finite for values near the largest double.
  const span = white / 2 - black / 2;
  for (let i = 0; i < plane.length; i++) {
    const above = (plane[i] ?? NaN) / 2 - black / 2;
    pixels[i * channels + channel] = span > 0 ? (above / span) * 255 : above + 128;
  }
}
