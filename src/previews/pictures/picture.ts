import { failureOf, Refusal, type Failure } from '../../decoders/failure.ts';
import { decoderThread } from '../../decoders/run-decoder.ts';
import { readInto, requireDecodableSize, type Source } from '../../decoders/source.ts';
import { formatCount } from '../../markup/quantities.ts';
import { paint, percentileStretch } from '../arrays/stretch.ts';
import { sentences, type EncodedImage, type PicturePreview } from '../model.ts';
import { encoder, encodeThumbnail, THUMBNAIL_SIDE } from './encode.ts';
import type { PictureFormat } from './formats.ts';
import { loadSharp } from './load-sharp.ts';
import { FIT, LONGEST_SIDE, rasterCopy, reductionWords, STRETCHED, type Copy } from './raster.ts';

/** Enough to read the small print of a page. */
const PAGE_SIDE = 1000;
// sharp picks its decoder by content, so only these signatures may reach it.
const RASTER = /^(89504e470d0a1a0a|ffd8ff|474946383[79]61|49492[ab]00|4d4d002[ab])/;
const JPEG_2000 = /^(0000000c6a502020|ff4fff51)/;

function succeeded<Result extends object>(outcome: Result | Failure): Result {
  if ('failure' in outcome) throw new Refusal(outcome.failure, outcome.reason);
  return outcome;
}

async function pdfCopy(source: Source, { extension }: PictureFormat): Promise<Copy> {
  const page = succeeded(await decoderThread.run('pdfFirstPage', { source, side: PAGE_SIDE }));
  const { width, height, pixels, pageCount } = page;
  const image = (await loadSharp())(pixels, { raw: { width, height, channels: 4 } });
  const bytes = await encoder(image, extension).toBuffer();
  return { bytes, width, height, caption: `Page 1 of ${formatCount(pageCount)}.` };
}

async function jpeg2000Copy(source: Source, { extension }: PictureFormat): Promise<Copy> {
  const decoded = succeeded(await decoderThread.run('jpeg2000', { source, side: LONGEST_SIDE }));
  const { width, height, channels, samples, original } = decoded;
  const deep = samples instanceof Float32Array;
  const pixels = new Uint8ClampedArray(samples);
  if (deep) paint(samples, percentileStretch([samples]) ?? [0, 0], pixels, 0);
  const image = (await loadSharp())(pixels, { raw: { width, height, channels } });
  if (channels === 1) image.toColourspace('b-w');
  image.resize(LONGEST_SIDE, LONGEST_SIDE, FIT);
  const { data, info } = await encoder(image, extension).toBuffer({ resolveWithObject: true });
  const caption = sentences(reductionWords(original.width, original.height), deep && STRETCHED);
  return { bytes: data, width: info.width, height: info.height, caption };
}

/** The bytes choose the decoder, since labels often name one format for another. */
function copyOf(source: Source, format: PictureFormat): Promise<Copy> {
  requireDecodableSize(source);
  const start = readInto(source, Buffer.alloc(1024));
  const signature = start.toString('hex', 0, 8);
  if (RASTER.test(signature)) return rasterCopy(source, format.extension);
  if (JPEG_2000.test(signature)) return jpeg2000Copy(source, format);
  if (start.includes('%PDF-')) return pdfCopy(source, format);
  throw new Refusal('damaged', `is not the ${format.standard} file that its label describes`);
}

/** A copy of a picture, or of a PDF's first page, that any browser shows. Never throws. */
export async function makePicture(
  source: Source,
  format: PictureFormat,
): Promise<{ preview: PicturePreview; image: EncodedImage } | Failure> {
  try {
    const { bytes, width, height, caption } = await copyOf(source, format);
    // For a file that is kept as it is, this is also the proof that it decodes.
    const small = (await loadSharp())(bytes, { failOn: 'error' });
    const thumbnail = await encodeThumbnail(small.resize(THUMBNAIL_SIDE, THUMBNAIL_SIDE, FIT));
    return {
      preview: { kind: 'picture', width, height, isPage: format.isPdf, caption },
      image: { bytes, extension: format.extension, thumbnail },
    };
  } catch (error) {
    return failureOf(error);
  }
}
