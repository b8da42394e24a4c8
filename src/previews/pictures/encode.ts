import type { Sharp } from 'sharp';
import type { EncodedImage, ImageExtension } from '../model.ts';
import { loadSharp } from './load-sharp.ts';

export const THUMBNAIL_SIDE = 200;

/** JPEG has no transparency, so what is transparent becomes white. */
export function encoder(pixels: Sharp, extension: ImageExtension): Sharp {
  if (extension === 'png') return pixels.png();
  return pixels.flatten({ background: '#fff' }).jpeg({ quality: 88 });
}

export function encodeThumbnail(resized: Sharp, background = '#fff'): Promise<Uint8Array> {
  return resized.flatten({ background }).jpeg({ quality: 80 }).toBuffer();
}

const STAND_IN = `<svg xmlns="http://www.w3.org/2000/svg" width="200" height="150">
<rect width="200" height="150" fill="#d9dee6"/>
<path d="M70 50h60v50h-60zl60 50" fill="none" stroke="#8b94a3" stroke-width="3"/></svg>`;

/** A crossed-out frame, for an address that other pages use although decoding has failed. */
export async function standInImage(extension: ImageExtension): Promise<EncodedImage> {
  const frame = (await loadSharp())(Buffer.from(STAND_IN));
  const bytes = await encoder(frame.clone(), extension).toBuffer();
  return { bytes, extension, thumbnail: await encodeThumbnail(frame) };
}
