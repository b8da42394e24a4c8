import type { Stretch } from '../../../previews/arrays/stretch.ts';
import { RAMP, rampLevel } from '../../../previews/plots/colour-ramp.ts';

/** Red, green and blue at even steps, from colours written in hexadecimal. */
const ramp = (colours: string): number[][] =>
  colours.split(' ').map((colour) => (colour.match(/../g) ?? []).map((pair) => parseInt(pair, 16)));

/** Magma, like viridis, is a public-domain map by Nathaniel Smith and Stéfan van der Walt. */
const COLOUR_MAPS = {
  grey: ramp('000000 ffffff'),
  inverted: ramp('ffffff 000000'),
  viridis: RAMP,
  magma: ramp('000004 1c1044 4f127b 812581 b5367a e55064 fb8761 fec287 fcfdbf'),
  diverging: ramp('1b3f94 7fa9dc f4f4f4 e58a70 9c1320'),
};

/** Each takes a share of the stretch, from 0 to 1, to a level from 0 to 1. */
const CURVES = {
  linear: (share: number): number => share,
  root: Math.sqrt,
  logarithmic: (share: number): number => Math.log10(1 + 999 * share) / 3,
};

export interface Colouring {
  /** For each plane, the values at the two ends of the colour map. */
  stretches: Stretch[];
  curve: keyof typeof CURVES;
  /** Three planes are red, green and blue instead. */
  map: keyof typeof COLOUR_MAPS;
}

/** Fine enough for the steep start of the logarithmic curve. */
const LEVELS = 4096;

/** Red, green and blue for each level. */
function lookUpTable({ curve, map }: Colouring): Uint8ClampedArray {
  return new Uint8ClampedArray(LEVELS * 3).map((_, at) => {
    const share = CURVES[curve](Math.floor(at / 3) / (LEVELS - 1));
    return rampLevel(share, at % 3, COLOUR_MAPS[map]);
  });
}

/** Red, green, blue and opacity for each element. One with no value in any plane stays clear. */
export function colourPixels(
  planes: Float64Array[],
  colouring: Colouring,
): Uint8ClampedArray<ArrayBuffer> {
  const isColour = planes.length > 1;
  const table = lookUpTable(isColour ? { ...colouring, map: 'grey' } : colouring);
  const pixels = new Uint8ClampedArray((planes[0]?.length ?? 0) * 4);
  planes.forEach((plane, index) => {
    const [low, high] = colouring.stretches[index] ?? [0, 0];
    const [firstChannel, lastChannel] = isColour ? [index, index] : [0, 2];
    for (let pixel = 0; pixel < plane.length; pixel++) {
      const value = plane[pixel] ?? NaN;
      if (!Number.isFinite(value)) continue;
      // Halving keeps the span finite for values near the largest double.
      const share =
        low === high ? 0.5 + Math.sign(value - low) : (value / 2 - low / 2) / (high / 2 - low / 2);
      const level = Math.round(Math.max(0, Math.min(1, share)) * (LEVELS - 1));
      for (let channel = firstChannel; channel <= lastChannel; channel++) {
        pixels[pixel * 4 + channel] = table[level * 3 + channel] ?? 0;
      }
      pixels[pixel * 4 + 3] = 255;
    }
  });
  return pixels;
}
