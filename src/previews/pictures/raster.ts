import type { Metadata, Sharp } from 'sharp';
import { Refusal } from '../../decoders/failure.ts';
import { readSource, readThrough, type Source } from '../../decoders/source.ts';
import { formatCount } from '../../markup/quantities.ts';
import { paint, percentileStretch } from '../arrays/stretch.ts';
import type { ImageExtension } from '../model.ts';
import { encoder } from './encode.ts';
import { loadSharp } from './load-sharp.ts';

export const LONGEST_SIDE = 1200;
export const FIT = { fit: 'inside', withoutEnlargement: true } as const;
/** A file up to `kept` may be copied unchanged, and one above `held` is streamed from the disk. */
const MOST_BYTES = { kept: 500_000, held: 16_000_000 };
/** GIF, progressive JPEG and interlaced PNG are decoded whole. The others stream. */
const MOST_PIXELS = { whole: 16_000_000, streamed: 256_000_000, side: 32_768 };
const MOST_SECONDS = 60;
/** How libvips refuses a sound file: 64-bit samples, many bands or a rare compression. */
const UNSUPPORTED = /not supported|unsupported|not configured|samples out of range|channel limit/i;

/** A picture as the page shows it. */
export interface Copy {
  bytes: Uint8Array;
  width: number;
  height: number;
  /** Says how the copy differs from the file. */
  caption: string;
}

export function reductionWords(width: number, height: number): string {
  if (Math.max(width, height) <= LONGEST_SIDE) return '';
  return `Reduced from ${formatCount(width)} × ${formatCount(height)} pixels.`;
}

export const STRETCHED = 'The contrast is stretched.';

/** 12-bit counts in a 16-bit file would look black, so deep images get a percentile stretch. */
async function stretched(resized: Sharp, { depth, space }: Metadata): Promise<Sharp> {
  // sharp cuts off the negative values of a 16-bit image.
  if (depth === 'short') resized.linear(1, 32_768);
  const unchanged = space === 'grey16' || space === 'rgb16' || space === 'scrgb';
  resized.removeAlpha().toColourspace(unchanged ? space : space === 'b-w' ? 'b-w' : 'srgb');
  const { data, info } = await resized
    .raw({ depth: 'float' })
    .toBuffer({ resolveWithObject: true });
  const values = new Float32Array(data.buffer, data.byteOffset, data.length / 4);
  // Maps fill their gaps with the end of the type's range, which would swamp the stretch.
  values.forEach((value, i) => {
    if (Math.abs(value) > 1e37 || (depth === 'short' && value === 0)) values[i] = NaN;
  });
  const pixels = new Uint8ClampedArray(values.length);
  paint(values, percentileStretch([values]) ?? [0, 0], pixels, 0);
  const raw = { width: info.width, height: info.height, channels: info.channels };
  return (await loadSharp())(pixels, { raw });
}

function requireFewPixels({ format, width, height, isProgressive }: Metadata): void {
  const most = isProgressive || format === 'gif' ? MOST_PIXELS.whole : MOST_PIXELS.streamed;
  if (width * height <= most && width <= MOST_PIXELS.side) return;
  const pixels = `${formatCount(width)} × ${formatCount(height)} pixels`;
  throw new Refusal('too-large', `is too large to show here, at ${pixels}`);
}

async function convert(input: Buffer | string, extension: ImageExtension): Promise<Copy> {
  const sharp = await loadSharp();
  const source = sharp(input, { limitInputPixels: false, failOn: 'error', autoOrient: true });
  const metadata = await source.timeout({ seconds: MOST_SECONDS }).metadata();
  requireFewPixels(metadata);
  const { format, width, height, depth, space, orientation = 1 } = metadata;
  const deep = depth !== 'uchar';
  const reduction = reductionWords(width, height);
  const isPlain = !reduction && !deep && orientation === 1;
  const isSmall = typeof input !== 'string' && input.length <= MOST_BYTES.kept;
  if (isPlain && isSmall && format === (extension === 'jpg' ? 'jpeg' : 'png')) {
    return { bytes: input, width, height, caption: '' };
  }

  // Smoothing would blend fill values into their neighbours.
  const kernel = deep && depth !== 'ushort' ? 'nearest' : 'lanczos3';
  source.resize(LONGEST_SIDE, LONGEST_SIDE, { ...FIT, kernel });
  const grey = space === 'b-w' || space === 'grey16';
  // sharp would take the last band of a multispectral TIFF for transparency.
  const banded = grey && metadata.channels > 2;
  if (banded) source.extractChannel(0);
  const pixels = deep ? await stretched(source, metadata) : source;
  if (grey) pixels.toColourspace('b-w');
  const { data, info } = await encoder(pixels, extension).toBuffer({ resolveWithObject: true });
  const notes = [reduction, banded && `Band 1 of ${metadata.channels}.`, deep && STRETCHED];
  const caption = notes.filter(Boolean).join(' ');
  return { bytes: data, width: info.width, height: info.height, caption };
}

/** A PNG, JPEG, GIF or TIFF, through sharp. */
export async function rasterCopy(source: Source, extension: ImageExtension): Promise<Copy> {
  const isStreamed = !source.offset && source.size > MOST_BYTES.held;
  const input = isStreamed ? source.path : readSource(source);
  try {
    return await convert(input, extension);
  } catch (error) {
    if (error instanceof Refusal) throw error;
    if (/timeout/i.test(String(error))) {
      throw new Refusal('endless', `takes more than ${MOST_SECONDS} seconds to decode`);
    }
    if (UNSUPPORTED.test(String(error))) {
      throw new Refusal('unsupported', 'is a kind of image that cannot be shown here');
    }
    // sharp does not tell a failed read from a damaged file, and this throws for the first.
    if (isStreamed) readThrough(source);
    throw error;
  }
}
