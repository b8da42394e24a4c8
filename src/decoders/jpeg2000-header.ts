import { DAMAGED, Refusal } from './failure.ts';

export interface Jpeg2000Header {
  width: number;
  height: number;
  components: number;
  /** The depth of the first component. */
  bits: number;
  /** Every component has the depth and the resolution of the whole image. */
  isUniform: boolean;
  /** How many times the image can be halved without decoding its finer detail. */
  levels: number;
}

const START_AND_SIZE = 0xff4fff51;
const CODING_STYLE = 0xff52;
const START_OF_TILE = 0xff90;

/** A JP2 file is a series of boxes, one of which holds the codestream. A J2C file is that alone. */
function codestreamStart(bytes: Buffer): number {
  if (bytes.readUInt32BE(0) === START_AND_SIZE) return 0;
  for (let box = 0; ;) {
    const shortLength = bytes.readUInt32BE(box);
    const isLong = shortLength === 1;
    if (bytes.toString('latin1', box + 4, box + 8) === 'jp2c') return box + (isLong ? 16 : 8);
    const length = isLong ? Number(bytes.readBigUInt64BE(box + 8)) : shortLength;
    if (length < 8) throw new Refusal('damaged', DAMAGED);
    box += length;
  }
}

function levelsOf(bytes: Buffer, firstSegment: number): number {
  for (let at = firstSegment; ; at += 2 + bytes.readUInt16BE(at + 2)) {
    const marker = bytes.readUInt16BE(at);
    if (marker === CODING_STYLE) return bytes.readUInt8(at + 9);
    if (marker === START_OF_TILE) throw new Refusal('damaged', DAMAGED);
  }
}

/** Reads the main header. The codec's own call for this decodes the whole image. */
export function jpeg2000Header(bytes: Buffer): Jpeg2000Header {
  const start = codestreamStart(bytes);
  if (bytes.readUInt32BE(start) !== START_AND_SIZE) throw new Refusal('damaged', DAMAGED);
  const components = bytes.readUInt16BE(start + 40);
  // Each component has three bytes: its sign and depth, and its step across and down.
  const described = bytes.subarray(start + 42, start + 42 + 3 * components);
  const depth = described.readUInt8(0);
  return {
    width: bytes.readUInt32BE(start + 8) - bytes.readUInt32BE(start + 16),
    height: bytes.readUInt32BE(start + 12) - bytes.readUInt32BE(start + 20),
    components,
    bits: (depth & 0x7f) + 1,
    isUniform: described.every((byte, index) => byte === (index % 3 === 0 ? depth : 1)),
    levels: levelsOf(bytes, start + 2),
  };
}
