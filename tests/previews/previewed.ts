import sharp from 'sharp';
import { previewObject } from '../../src/previews/preview-object.ts';
import { product } from '../data/products.ts';

/** Previews the first object of a product, keeping the images that it saves. */
export async function previewOf({ label, file, object }) {
  const images = {};
  const preview = await previewObject(label, file, object, (suffix, bytes) => {
    images[suffix] = bytes;
    return suffix;
  });
  return { ...preview, markup: preview?.content.markup, images };
}

export const previewed = (...parts) => previewOf(product(...parts));

export const cellsOf = (markup) =>
  [...markup.matchAll(/<td[^>]*>(.*?)<\/td>/g)].map((match) => match[1]);

/** The rows of an image, each pixel as red, green, blue and alpha. */
export async function pixelRows(image) {
  const { data, info } = await sharp(image)
    .toColourspace('srgb')
    .ensureAlpha()
    .raw()
    .toBuffer({ resolveWithObject: true });
  return Array.from({ length: info.height }, (_, y) =>
    Array.from({ length: info.width }, (_, x) => [
      ...data.subarray((y * info.width + x) * 4).subarray(0, 4),
    ]),
  );
}
