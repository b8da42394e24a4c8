import type { ArrayLayout } from '../../data/array-layout.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import { type Element } from '../../pds4/element.ts';
import { MOST_ELONGATED, readPlanes, type Planes } from './planes.ts';
import { arrayView, type ArrayView } from './view.ts';
import { sentences, type ArrayPicture, type EncodedImage } from '../model.ts';
import { encoder, encodeThumbnail, THUMBNAIL_SIDE } from '../pictures/encode.ts';
import { formatRoughly } from '../format-value.ts';
import { loadSharp } from '../pictures/load-sharp.ts';
import { paint, percentileStretch, type Stretch } from './stretch.ts';

/** The longer side on the page. Smaller arrays are enlarged to it. */
const SHOWN_SIDE = 640;

export interface ArrayImage {
  picture?: ArrayPicture;
  image?: EncodedImage;
  caption: string;
}

type Channels = 1 | 2 | 3 | 4;

/** Interleaved pixels, with an alpha channel only if some pixel has no value in any plane. */
function pixelsOf(
  { planes, width, height }: Planes,
  stretches: Stretch[],
): [Uint8ClampedArray, Channels] {
  const alpha = new Uint8Array(width * height);
  for (const plane of planes) {
    for (let i = 0; i < alpha.length; i++) if (!Number.isNaN(plane[i])) alpha[i] = 255;
  }
  const holes = alpha.includes(0);
  const channels = (planes.length + (holes ? 1 : 0)) as Channels;
  const pixels = new Uint8ClampedArray(alpha.length * channels);
  planes.forEach((plane, index) => paint(plane, stretches[index] ?? [0, 0], pixels, index));
  if (holes) alpha.forEach((level, i) => (pixels[i * channels + channels - 1] = level));
  return [pixels, channels];
}

function shownSize({ across, down }: ArrayView, side: number): [number, number] {
  const longest = Math.max(across.elements, down.elements);
  const scaled = (elements: number): number =>
    Math.round(side * Math.max(elements / longest, 1 / MOST_ELONGATED));
  return [scaled(across.elements), scaled(down.elements)];
}

function stretchWords([black, white]: Stretch, unit: string): string {
  const digits = formatRoughly(black, 5) === formatRoughly(white, 5) ? 12 : 5;
  const [from, to] = [formatRoughly(black, digits), formatRoughly(white, digits)];
  if (black === white) return `Every value shown is ${from}${unit}.`;
  return `Percentile stretch from ${from} (black) to ${to}${unit} (white).`;
}

/** A picture of an array with two long axes or more. */
export async function arrayImage(
  label: Element,
  layout: ArrayLayout,
  bytes: FileBytes,
  lossless: boolean,
): Promise<ArrayImage> {
  const view = arrayView(label, layout);
  const read = readPlanes(layout, view, bytes);
  const { width, height, planes, reduction } = read;
  const stretch = percentileStretch(planes);
  if (!stretch) return { caption: `${view.caption} This slice has no values.` };
  const stretches = planes.map(
    (plane) => (view.falseColour && percentileStretch([plane])) || stretch,
  );
  const [pixels, channels] = pixelsOf(read, stretches);

  const sharp = await loadSharp();
  const source = sharp(pixels, { raw: { width, height, channels } });
  if (channels < 3) source.toColourspace('b-w');
  const small = Math.max(width, height) < THUMBNAIL_SIDE;
  // A large colour picture is ten times smaller as a JPEG.
  const extension = !lossless && channels === 3 && width * height > 512 * 512 ? 'jpg' : 'png';
  const encoded = await encoder(source.clone(), extension).toBuffer();
  const [thumbWidth, thumbHeight] = shownSize(view, THUMBNAIL_SIDE);
  source.resize(thumbWidth, thumbHeight, { fit: 'fill', kernel: small ? 'nearest' : 'lanczos3' });
  const thumbnail = await encodeThumbnail(source, '#a2c0e1');

  const [shownWidth, shownHeight] = shownSize(view, SHOWN_SIDE);
  const { across, down } = view;
  const ratio = Math.max(across.elements / down.elements, down.elements / across.elements);
  const unit = layout.scalar.unit && ` ${layout.scalar.unit}`;
  const caption = sentences(
    view.caption,
    view.falseColour ? 'Each band has its own percentile stretch.' : stretchWords(stretch, unit),
    reduction !== 'none' && `The picture is ${reduction} down to ${width} × ${height} pixels.`,
    ratio > MOST_ELONGATED && 'It is not to scale.',
    channels % 2 === 0 && 'Chequered areas have no value.',
  );
  const coarse = width < shownWidth / 2 || height < shownHeight / 2;
  const strip =
    ratio > MOST_ELONGATED ? (across.elements > down.elements ? 'wide' : 'tall') : undefined;
  return {
    picture: { width: shownWidth, height: shownHeight, coarse, strip },
    image: { bytes: encoded, extension, thumbnail },
    caption,
  };
}
