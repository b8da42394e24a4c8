import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { tags } from '../data/products.ts';
import { pixelRows, previewed } from './previewed.ts';

async function picture(bytes, encoding_standard_id, offset = 0) {
  const made = await previewed(tags({ Encoded_Image: { offset, encoding_standard_id } }), bytes);
  const { '1.png': png, '1.jpg': jpeg, 'thumb.jpg': thumbnail } = made.images;
  return { ...made, image: png ?? jpeg, thumbnail };
}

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

describe('pictures', () => {
  it('keeps a small PNG as it is', async () => {
    const png = await plain(400, 100).png().toBuffer();
    const made = await picture(png, 'PNG');
    expect(made).toMatchObject({ images: { '1.png': png }, preview: { width: 400, height: 100 } });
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
      markup: expect.stringContaining('a kind of image that cannot be shown'),
      findings: [],
    });
  });

  it('names a format that it cannot show', async () => {
    expect(await picture('x', 'HEIF')).toMatchObject({
      markup: expect.stringContaining('The format HEIF is not shown here.'),
      findings: [],
    });
  });

  it('blames a file that is cut short or is something else', async () => {
    const png = await plain(400, 400).png().toBuffer();
    const svg = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
    expect(await picture(png.subarray(0, png.length / 2), 'PNG')).toMatchObject({
      problem: { code: 'preview-failed' },
    });
    expect(await picture(svg, 'PNG')).toMatchObject({
      markup: expect.stringContaining('not the PNG'),
      problem: { code: 'preview-failed' },
    });
  });
});
