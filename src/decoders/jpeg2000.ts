import type { Codec, Decoder } from '@cornerstonejs/codec-openjpeg/decodewasmjs';
import { formatCount } from '../markup/quantities.ts';
import { DAMAGED, Refusal } from './failure.ts';
import { jpeg2000Header, type Jpeg2000Header } from './jpeg2000-header.ts';
import { drawFirstPage } from './pdf.ts';
import { readSource, type Source } from './source.ts';

interface Pixels {
  width: number;
  height: number;
  channels: 1 | 3 | 4;
  /** Interleaved, in rows from the top. Floats hold values that are not levels from 0 to 255. */
  samples: Uint8Array | Float32Array;
}

export interface Jpeg2000Image extends Pixels {
  original: { width: number; height: number };
}

/** At the coarsest resolution that the file offers. The codec keeps four bytes for each. */
const MOST_SAMPLES = 64_000_000;
const MOST_BITS = 16;

let codec: Promise<Codec> | undefined;

/** Takes every nth pixel, where the file offers no resolution as coarse as is wanted. */
function decodedPixels(decoder: Decoder, level: number, side: number): Pixels {
  const { bitsPerSample, componentCount, isSigned } = decoder.getFrameInfo();
  const full = decoder.calculateSizeAtDecompositionLevel(level);
  const { buffer, byteOffset, length } = decoder.getDecodedBuffer();
  if (length === 0) throw new Refusal('damaged', DAMAGED);
  const signedType = bitsPerSample > 8 ? Int16Array : Int8Array;
  const unsignedType = bitsPerSample > 8 ? Uint16Array : Uint8Array;
  const type = isSigned ? signedType : unsignedType;
  const stored = new type(buffer as ArrayBuffer, byteOffset, length / type.BYTES_PER_ELEMENT);

  const channels = componentCount === 1 ? 1 : 3;
  const step = Math.max(1, Math.floor(Math.max(full.width, full.height) / side));
  const width = Math.ceil(full.width / step);
  const height = Math.ceil(full.height / step);
  const isLevels = bitsPerSample === 8 && !isSigned;
  const samples = new (isLevels ? Uint8Array : Float32Array)(width * height * channels);
  let next = 0;
  for (let y = 0; y < full.height; y += step) {
    for (let x = 0; x < full.width; x += step) {
      for (let channel = 0; channel < channels; channel++) {
        const value = stored[(y * full.width + x) * channels + channel] ?? 0;
        // Maps fill their gaps with the end of the type's range.
        samples[next++] = value === -32_768 ? NaN : value;
      }
    }
  }
  return { width, height, channels, samples };
}

async function withCodec(bytes: Buffer, level: number, side: number): Promise<Pixels> {
  codec ??= import('@cornerstonejs/codec-openjpeg/decodewasmjs').then((load) => load.default());
  const decoder = new (await codec).J2KDecoder();
  try {
    decoder.getEncodedBuffer(bytes.length).set(bytes);
    decoder.decodeSubResolution(level, 0);
    return decodedPixels(decoder, level, side);
  } finally {
    decoder.delete();
  }
}

/** The codec takes plain grey and colour alone. PDFium draws the rest, as the one image of a page. */
async function withPdfium(bytes: Buffer, header: Jpeg2000Header, side: number): Promise<Pixels> {
  const { width, height } = header;
  const drawing = `${width} 0 0 ${height} 0 0 cm /I Do`;
  const image = `/Subtype /Image /Width ${width} /Height ${height} /Filter /JPXDecode /SMaskInData 1`;
  const opening = `%PDF-1.5
1 0 obj << /Type /Catalog /Pages 2 0 R >> endobj
2 0 obj << /Type /Pages /Kids [3 0 R] /Count 1 >> endobj
3 0 obj << /Type /Page /Parent 2 0 R /MediaBox [0 0 ${width} ${height}] /Contents 4 0 R
/Resources << /XObject << /I 5 0 R >> >> >> endobj
4 0 obj << /Length ${drawing.length} >> stream\n${drawing}\nendstream endobj
5 0 obj << ${image} /Length ${bytes.length} >> stream\n`;
  const closing = '\nendstream endobj\ntrailer << /Root 1 0 R >>\n';
  const pdf = Buffer.concat([Buffer.from(opening), bytes, Buffer.from(closing)]);
  const page = await drawFirstPage(pdf, Math.min(side, Math.max(width, height)));
  // PDFium leaves the page blank where it cannot decode the image.
  if (page.pixels.every((level) => level === 255)) throw new Refusal('damaged', DAMAGED);
  return { width: page.width, height: page.height, channels: 4, samples: page.pixels };
}

/** Decodes no more detail than is needed for `side` pixels along the longer edge. */
export async function jpeg2000({
  source,
  side,
}: {
  source: Source;
  side: number;
}): Promise<Jpeg2000Image> {
  const bytes = readSource(source);
  const header = jpeg2000Header(bytes);
  const { width, height, components, bits, isUniform, levels } = header;
  const halvings = Math.floor(Math.log2(Math.max(width, height) / side));
  const level = Math.max(0, Math.min(halvings, levels));
  if ((width * height * components) / 4 ** level > MOST_SAMPLES) {
    const size = `${formatCount(width)} × ${formatCount(height)} pixels`;
    throw new Refusal('too-large', `is too large to show here, at ${size}`);
  }
  if (components > 4 || bits > MOST_BITS) {
    throw new Refusal('unsupported', 'is a kind of image that cannot be shown here');
  }
  const isPlain = isUniform && (components === 1 || components === 3);
  const pixels = await (isPlain ? withCodec(bytes, level, side) : withPdfium(bytes, header, side));
  return { ...pixels, original: { width, height } };
}
