import { join } from 'node:path';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { makePicture } from '../../src/previews/pictures/picture.ts';
import { scratch } from '../support/scratch.ts';
import { pixelRows } from './previewed.ts';

const picture = (bytes, standard) =>
  makePicture({ path: join(scratch({ image: bytes }), 'image'), size: bytes.length }, standard);
const plain = (width, height) =>
  sharp({ create: { width, height, channels: 3, background: '#c00' } });

/** One uncompressed row of grey samples. sharp cannot write these kinds. */
function tiffRow(samples, sampleFormat, bands = 1) {
  const header = Buffer.alloc(256);
  const tags = [
    [256, samples.length / bands],
    [257, 1],
    [258, samples.BYTES_PER_ELEMENT * 8],
    [262, 1],
    [273, header.length],
    [277, bands],
    [279, samples.byteLength],
    [339, sampleFormat],
  ];
  header.write(`49492a0008000000${tags.length.toString(16).padStart(2, '0')}00`, 'hex');
  tags.forEach(([tag, value], i) => {
    header.writeUInt16LE(tag, 10 + 12 * i);
    header.write('040001000000', 12 + 12 * i, 'hex');
    header.writeUInt32LE(value, 18 + 12 * i);
  });
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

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

  it.each([
    ['signed heights', tiffRow(Int16Array.of(-32768, -50, -30, 10, 50), 2)],
    ['floats', tiffRow(Float32Array.of(-3.4028227e38, -50, -30, 10, 50), 3)],
  ])('stretches a TIFF of %s, leaving out its fill value', async (_, tiff) => {
    const [row] = await pixelRows((await picture(tiff, 'TIFF')).image);
    expect(row.map(([red]) => red)).toEqual([0, 0, 51, 153, 255]);
  });

  it('shows the first band of a multispectral TIFF, opaque', async () => {
    const made = await picture(tiffRow(Uint8Array.of(9, 1, 2, 200, 3, 4), 1, 3), 'TIFF');
    expect((await pixelRows(made.image)).flat(2)).toEqual([9, 9, 9, 255, 200, 200, 200, 255]);
  });

  it('does not blame a sound TIFF of a kind that it cannot read', async () => {
    expect(await picture(tiffRow(Float64Array.of(1, 2), 3), 'TIFF')).toMatchObject({
      fault: false,
    });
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
