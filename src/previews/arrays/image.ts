import type { ArrayLayout, Axis } from '../../data/array-layout.ts';
import { formatRoughly, unitSuffix } from '../format-value.ts';
import { sentences, type ArrayPicture, type EncodedImage } from '../model.ts';
import { encoder, encodeThumbnail, THUMBNAIL_SIDE } from '../pictures/encode.ts';
import { loadSharp } from '../pictures/load-sharp.ts';
import { positionWords } from '../plots/scale.ts';
import type { ObjectSource } from '../source.ts';
import { axisCoordinates } from './coordinates.ts';
import { MOST_ELONGATED, readPlanes, type Planes } from './planes.ts';
import { isTerrain, paintRelief } from './relief.ts';
import { paint, percentileStretch, type Stretch } from './stretch.ts';
import { arrayView, type ArrayView } from './view.ts';

/** The room on the page. Smaller arrays are enlarged to it. */
const SHOWN = { width: 640, height: 416 };
/** The mean colour of the chequer that shows through where there is no value. */
const NO_VALUE = '#a2c0e1';

export interface ArrayImage {
  picture: ArrayPicture | undefined;
  image?: EncodedImage;
  caption: string;
}

interface Canvas {
  pixels: Uint8ClampedArray;
  channels: 1 | 2 | 3 | 4;
}

/** Interleaved pixels, with an alpha channel only if some pixel has no value in any plane. */
function blankCanvas({ planes, width, height }: Planes, colours: number): Canvas {
  const alpha = new Uint8Array(width * height);
  for (const plane of planes) {
    for (let i = 0; i < alpha.length; i++) if (!Number.isNaN(plane[i])) alpha[i] = 255;
  }
  const holes = alpha.includes(0);
  const channels = (colours + (holes ? 1 : 0)) as Canvas['channels'];
  const pixels = new Uint8ClampedArray(alpha.length * channels);
  if (holes) alpha.forEach((level, i) => (pixels[i * channels + channels - 1] = level));
  return { pixels, channels };
}

function shownSize({ across, down }: ArrayView, side: number): { width: number; height: number } {
  const longest = Math.max(across.elements, down.elements);
  const scaled = (elements: number): number =>
    Math.round(side * Math.max(elements / longest, 1 / MOST_ELONGATED));
  return { width: scaled(across.elements), height: scaled(down.elements) };
}

function stretchWords([black, white]: Stretch, unit: string, isRelief: boolean): string {
  const digits = formatRoughly(black, 5) === formatRoughly(white, 5) ? 12 : 5;
  const from = formatRoughly(black, digits);
  const to = formatRoughly(white, digits) + unitSuffix(unit);
  if (black === white) return `Every value shown is ${to}.`;
  if (!isRelief) return `Percentile stretch from ${from} (black) to ${to} (white).`;
  return `Shaded relief, lit from the upper left, with slopes not to scale. Colours run from ${from} (purple) to ${to} (yellow).`;
}

/** What the label's coordinates say of the picture's two axes, and of the slice that it shows. */
function coordinateWords(source: ObjectSource, layout: ArrayLayout, view: ArrayView): string[] {
  const describe = (axis: Axis, indices: number[]): string => {
    const coordinates = axisCoordinates(source, layout, axis);
    const values = indices.map((index) => coordinates?.at(index) ?? NaN);
    if (!coordinates || !values.every(Number.isFinite)) return '';
    const distance =
      Math.abs(coordinates.at(axis.elements - 1) - coordinates.at(0)) / axis.elements;
    const [first, last] = values.map((value) => positionWords(coordinates, value, distance));
    return last
      ? `${coordinates.title} runs from ${first} to ${last}.`
      : `${coordinates.title} is ${first}.`;
  };
  return [
    ...view.slices.map(({ axis, index }) => describe(axis, [index])),
    ...[view.across, view.down].map((axis) => describe(axis, [0, axis.elements - 1])),
  ];
}

async function encode(
  { pixels, channels }: Canvas,
  { width, height }: Planes,
  view: ArrayView,
  lossless: boolean,
): Promise<EncodedImage> {
  const image = (await loadSharp())(pixels, { raw: { width, height, channels } });
  if (channels < 3) image.toColourspace('b-w');
  // A large colour picture is ten times smaller as a JPEG.
  const extension = !lossless && channels === 3 && width * height > 512 * 512 ? 'jpg' : 'png';
  const bytes = await encoder(image.clone(), extension).toBuffer();
  const kernel = Math.max(width, height) < THUMBNAIL_SIDE ? 'nearest' : 'lanczos3';
  image.resize({ ...shownSize(view, THUMBNAIL_SIDE), fit: 'fill', kernel });
  return { bytes, extension, thumbnail: await encodeThumbnail(image, NO_VALUE) };
}

function pictureOf(view: ArrayView, { width, height }: Planes): ArrayPicture {
  const ratio = view.across.elements / view.down.elements;
  const shown = shownSize(view, Math.min(SHOWN.width, SHOWN.height * Math.max(1, ratio)));
  const isStrip = Math.max(ratio, 1 / ratio) > MOST_ELONGATED;
  const coarse = width < shown.width / 2 || height < shown.height / 2;
  return { ...shown, coarse, strip: isStrip ? (ratio > 1 ? 'wide' : 'tall') : undefined };
}

/** A picture of an array with two long axes or more. */
export async function arrayImage(
  source: ObjectSource,
  layout: ArrayLayout,
  lossless: boolean,
): Promise<ArrayImage> {
  const view = arrayView(source.label, layout);
  const read = readPlanes(layout, view, source.bytes);
  const { width, height, planes, reduction } = read;
  const stretch = percentileStretch(planes);
  if (!stretch) return { picture: undefined, caption: `${view.caption} This slice has no values.` };

  const isFlat = planes.length === 1 && view.slices.length === 0;
  const heights = isFlat && isTerrain(source.label, layout) ? planes[0] : undefined;
  const canvas = blankCanvas(read, heights ? 3 : planes.length);
  if (heights) paintRelief(heights, width, stretch, canvas.pixels);
  else {
    planes.forEach((plane, channel) => {
      const own = view.falseColour ? percentileStretch([plane]) : undefined;
      paint(plane, own ?? stretch, canvas.pixels, channel);
    });
  }
  const picture = pictureOf(view, read);
  const caption = sentences(
    view.caption,
    ...coordinateWords(source, layout, view),
    view.falseColour
      ? 'Each band has its own percentile stretch.'
      : stretchWords(stretch, layout.scalar.unit, !!heights),
    reduction !== 'none' && `The picture is ${reduction} down to ${width} × ${height} pixels.`,
    picture.strip && 'It is not to scale.',
    canvas.channels % 2 === 0 && 'Chequered areas have no value.',
  );
  return { picture, image: await encode(canvas, read, view, lossless), caption };
}
