import { readFileSync } from 'node:fs';
import type { Metadata, Sharp } from 'sharp';
import { fromFile } from '../../data/file-bytes.ts';
import { formatBytes, formatCount } from '../../markup/quantities.ts';
import { loadSharp, THUMBNAIL_SIDE } from './load-sharp.ts';
import { paint, percentileStretch } from '../arrays/stretch.ts';

export interface Picture {
  image: Uint8Array;
  /** `png` or `jpg`, without a dot. */
  extension: string;
  width: number;
  height: number;
  thumbnail: Uint8Array;
  thumbnailExtension: string;
}

export interface NoPicture {
  reason: string;
  /** The file is damaged, and not merely of a kind or size that is not shown. */
  fault: boolean;
}

const LONGEST_SIDE = 1200;
const MOST_BYTES = { kept: 500_000, read: 256_000_000 };
/** GIF, progressive JPEG and interlaced PNG are decoded whole. The others stream. */
const MOST_PIXELS = { whole: 16_000_000, streamed: 256_000_000, side: 32_768 };
// sharp picks its decoder by content, so only these signatures may reach it.
const SIGNATURE = /^(89504e470d0a1a0a|ffd8ff|474946383[79]61|49492[ab]00|4d4d002[ab])/;
/** How libvips refuses a sound file: 64-bit samples, many bands or a rare compression. */
const UNSUPPORTED = /not supported|unsupported|not configured|samples out of range|channel limit/i;
const FIT = { fit: 'inside', withoutEnlargement: true } as const;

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

async function convert(path: string, size: number): Promise<Picture | NoPicture> {
  const sharp = await loadSharp();
  const source = sharp(path, { limitInputPixels: false, failOn: 'error', autoOrient: true });
  const metadata = await source.metadata();
  const { format, width, height, orientation = 1 } = metadata;
  const whole = metadata.isProgressive || format === 'gif';
  const mostPixels = whole ? MOST_PIXELS.whole : MOST_PIXELS.streamed;
  if (width * height > mostPixels || width > MOST_PIXELS.side) {
    const pixels = `${formatCount(width)} × ${formatCount(height)} pixels`;
    return { reason: `At ${pixels}, this image is too large to show here.`, fault: false };
  }

  const deep = metadata.depth !== 'uchar';
  const grey = metadata.space === 'b-w' || metadata.space === 'grey16';
  // sharp would take the last band of a multispectral TIFF for transparency.
  const banded = grey && metadata.channels > 2;
  const extension = format === 'jpeg' ? 'jpg' : 'png';
  const fits = Math.max(width, height) <= LONGEST_SIDE && size <= MOST_BYTES.kept;
  let shown = { width, height };
  let image: Uint8Array;
  if (fits && !deep && orientation === 1 && (format === 'jpeg' || format === 'png')) {
    image = readFileSync(path);
  } else {
    // Smoothing would blend fill values into their neighbours.
    const kernel = deep && metadata.depth !== 'ushort' ? 'nearest' : 'lanczos3';
    source.resize(LONGEST_SIDE, LONGEST_SIDE, { ...FIT, kernel });
    if (banded) source.extractChannel(0);
    const pixels = deep ? await stretched(source, metadata) : source;
    if (grey) pixels.toColourspace('b-w');
    const encoder = extension === 'jpg' ? pixels.jpeg({ quality: 88 }) : pixels.png();
    ({ data: image, info: shown } = await encoder.toBuffer({ resolveWithObject: true }));
  }
  // For a file that is kept as it is, this is also the proof that it decodes.
  const small = sharp(image, { failOn: 'error' }).resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, FIT);
  const thumbnail = await (
    metadata.hasAlpha ? small.png() : small.jpeg({ quality: 80 })
  ).toBuffer();
  const thumbnailExtension = metadata.hasAlpha ? 'png' : 'jpg';
  return {
    image,
    extension,
    width: shown.width,
    height: shown.height,
    thumbnail,
    thumbnailExtension,
  };
}

/** A copy of an `Encoded_Image` file that any browser shows, and its thumbnail. Never throws. */
export async function makePicture(
  file: { path: string; size: number },
  standard: string,
): Promise<Picture | NoPicture> {
  if (!/^(png|jpe?g|gif|(geo)?tiff?)$/i.test(standard.trim())) {
    const name = /^(j2c|jp2)$/i.test(standard) ? `JPEG 2000 (${standard})` : standard;
    const what = name ? `A ${name} image` : 'An image of no stated format';
    return { reason: `${what} cannot be shown here.`, fault: false };
  }
  if (file.size > MOST_BYTES.read) {
    const reason = `At ${formatBytes(file.size)}, this ${standard} image is too large to show here.`;
    return { reason, fault: false };
  }
  try {
    const [start = Buffer.alloc(0)] = fromFile(file.path, (bytes) => [bytes.slice(0, 32)]);
    if (start.includes('version https://git-lfs')) {
      return { reason: 'The file is a Git LFS pointer, not the image itself.', fault: false };
    }
    if (SIGNATURE.test(start.toString('hex'))) return await convert(file.path, file.size);
    const reason = `The file is not the ${standard} image that its label describes. Replace it, or correct encoding_standard_id.`;
    return { reason, fault: true };
  } catch (error) {
    if (UNSUPPORTED.test(String(error))) {
      return { reason: `This kind of ${standard} image cannot be shown here.`, fault: false };
    }
    const reason = `The ${standard} image cannot be decoded: it may be damaged or cut short. Fetch the file again.`;
    return { reason, fault: true };
  }
}
