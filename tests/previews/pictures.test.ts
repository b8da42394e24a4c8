import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { makePicture } from '../../src/previews/picture.ts';
import { scratch } from '../support/scratch.ts';
import { pixelRows } from './previewed.ts';

const picture = (bytes, standard) =>
  makePicture({ path: join(scratch({ image: bytes }), 'image'), size: bytes.length }, standard);
const plain = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: '#c00' } });

describe('makePicture', () => {
  it('keeps a small PNG as it is', async () => {
    const png = await plain(400, 100).png().toBuffer();
    const made = await picture(png, 'PNG');
    expect(made).toMatchObject({ image: png, extension: 'png', width: 400, height: 100 });
    expect(await sharp(made.thumbnail).metadata()).toMatchObject({ width: 200, height: 50 });
  });

  it.each([
    ['jpeg', 'jpeg'],
    ['tiff', 'png'],
    ['gif', 'png'],
  ])('reduces a large %s', async (from, format) => {
    const made = await picture(
      await plain(2400, 600).toFormat(from).toBuffer(),
      from.toUpperCase(),
    );
    expect(await sharp(made.image).metadata()).toMatchObject({ format, width: 1200, height: 300 });
  });

  it('stretches low counts in a 16-bit TIFF', async () => {
    const tiff = await sharp(Uint16Array.of(10, 30, 70, 110), {
      raw: { width: 4, height: 1, channels: 1 },
    })
      .toColourspace('grey16')
      .tiff({ compression: 'none' })
      .toBuffer();
    const [row] = await pixelRows((await picture(tiff, 'TIFF')).image);
    expect(row.map(([red]) => red)).toEqual([0, 51, 153, 255]);
  });

  it('names a format that it cannot show', async () => {
    expect(await picture('x', 'J2C')).toEqual({
      reason: expect.stringContaining('JPEG 2000'),
      fault: false,
    });
  });

  it('blames a file that is cut short or is something else', async () => {
    const png = await plain(400, 400).png().toBuffer();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    expect(await picture(png.subarray(0, png.length / 2), 'PNG')).toMatchObject({ fault: true });
    expect(await picture(svg, 'PNG')).toEqual({
      reason: expect.stringContaining('not the PNG'),
      fault: true,
    });
  });
});
