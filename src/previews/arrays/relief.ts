import type { ArrayLayout } from '../../data/array-layout.ts';
import { child, value, type Element } from '../../pds4/element.ts';
import { unitConverter } from '../../pds4/units.ts';
import { isUnit } from '../format-value.ts';
import { rampLevel } from '../plots/colour-ramp.ts';
import { anyWord, wordsOf } from '../roles.ts';
import { arrayName } from './coordinates.ts';
import type { Stretch } from './stretch.ts';

const TERRAIN = anyWord(
  'dem|dtm|ldem|elevation|topo|topography|topographic|terrain model|height|radius|altimetry',
);
/** Products that are made from a terrain model, or go with one, name it too. */
const NOT_HEIGHTS = anyWord(
  'slope|aspect|roughness|error|sigma|uncertainty|count|confidence|quality|mask|ortho|orthoimage',
  'shaded|hillshade|browse|angle|albedo|scale height|wave|cloud',
);
/** The mean steepness that slopes are scaled to, so that plains and mountains both show relief. */
const SHOWN_SLOPE = 0.3;

/** Whether an array holds heights: its unit allows it, and its own words or the title say so. */
export function isTerrain(label: Element, { element, scalar, elementBytes }: ArrayLayout): boolean {
  const isLength = unitConverter(scalar.unit, 'm') !== undefined;
  // Eight bits with no unit are a picture of terrain, and not its heights.
  if (!isLength && (isUnit(scalar.unit) || elementBytes === 1)) return false;
  const own = wordsOf(arrayName(element));
  if (NOT_HEIGHTS.test(own)) return false;
  if (TERRAIN.test(own)) return true;
  const title = wordsOf(value(child(label, 'Identification_Area'), 'title'));
  const description = isLength ? wordsOf(value(element, 'description')) : '';
  return !NOT_HEIGHTS.test(title) && (TERRAIN.test(title) || TERRAIN.test(description));
}

/** The rise from one pixel to the next around `at`, from those of its neighbours that have a value. */
function rise(before = NaN, at = NaN, after = NaN): number {
  return [(after - before) / 2, after - at, at - before].find(Number.isFinite) ?? 0;
}

/** Writes red, green and blue: colour for height, lit from the upper left. */
export function paintRelief(
  heights: Float64Array,
  width: number,
  [low, high]: Stretch,
  pixels: Uint8ClampedArray,
): void {
  const channels = pixels.length / heights.length;
  const rightwards = heights.map((height, i) => {
    const column = i % width;
    return rise(
      column > 0 ? heights[i - 1] : NaN,
      height,
      column < width - 1 ? heights[i + 1] : NaN,
    );
  });
  const downwards = heights.map((height, i) =>
    rise(heights[i - width], height, heights[i + width]),
  );
  const slopes = rightwards
    .map((right, i) => Math.hypot(right, downwards[i] ?? 0))
    .filter((slope) => slope > 0);
  const scale = (SHOWN_SLOPE * slopes.length) / slopes.reduce((sum, slope) => sum + slope, 0) || 0;
  heights.forEach((height, i) => {
    const right = (rightwards[i] ?? 0) * scale;
    const down = (downwards[i] ?? 0) * scale;
    // The light is 45° high, and level ground gets 1.
    const light = Math.max(0, (1 + (right + down) * Math.SQRT1_2) / Math.hypot(1, right, down));
    for (let channel = 0; channel < 3; channel++) {
      // The ramp is paled, so that its dark end shows shading too.
      const colour = 60 + 0.65 * rampLevel((height - low) / (high - low) || 0, channel);
      pixels[i * channels + channel] = colour * (0.1 + 0.9 * light);
    }
  });
}
