import { truncateSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { array, hex, product, tags } from '../data/products.ts';
import { pixelRows, previewed, previewOf } from './previewed.ts';

const display = (settings, local_identifier_reference = 'data') =>
  tags({
    Display_Settings: { Local_Internal_Reference: { local_identifier_reference }, ...settings },
  });
const direction = (across, horizontal, down, vertical) => ({
  Display_Direction: {
    horizontal_display_axis: across,
    horizontal_display_direction: horizontal,
    vertical_display_axis: down,
    vertical_display_direction: vertical,
  },
});
const greys = async (image) =>
  (await pixelRows(image)).map((row) => row.map(([red]) => red / 51).join('')).join(' ');

describe('array previews', () => {
  const frame = array('UnsignedByte', { Line: 2, Sample: 3 });
  const upwards = direction('Sample', 'Left to Right', 'Line', 'Bottom to Top');

  it.each([
    ['', '012 345'],
    [display(upwards), '345 012'],
    [display(upwards, 'another'), '012 345'],
    [display(upwards).replaceAll('Display_Settings', 'Image_Display_Geometry'), '345 012'],
    [display(direction('Sample', 'Right to Left', 'Line', 'Top to Bottom')), '210 543'],
    [display(direction('Line', 'Left to Right', 'Sample', 'Bottom to Top')), '25 14 03'],
  ])('honours display direction (%#)', async (settings, expected) => {
    const { images } = await previewed(frame, hex('000102030405'), settings);
    expect(await greys(images['1.png'])).toBe(expected);
  });

  it('shows a cube of one line as bands against samples', async () => {
    const cube = array('UnsignedByte', { Band: 2, Line: 1, Sample: 3 });
    const { images, markup } = await previewed(cube, hex('000102030405'), display(upwards));
    expect(await greys(images['1.png'])).toBe('012 345');
    expect(markup).toContain('Band top to bottom');
  });

  it('gives the scaled range, and leaves constants out of it and of the picture', async () => {
    const more = {
      element: { scaling_factor: -2, unit: 'K' },
      Special_Constants: { missing_constant: 255 },
    };
    const { markup, images } = await previewed(
      array('UnsignedByte', { Line: 2, Sample: 2 }, more),
      hex('ff010203'),
    );
    expect(markup).toContain('<figure class="preview" data-min="-6" data-max="-2">');
    expect(markup).toContain('-6 to -2 K');
    expect((await pixelRows(images['1.png']))[0].map((pixel) => pixel[3])).toEqual([0, 255]);
  });

  it('is not darkened by one hot pixel', async () => {
    const values = Uint16Array.from({ length: 400 }, (_, i) => (i === 0 ? 60_000 : i));
    const { images } = await previewed(
      array('UnsignedLSB2', { Line: 20, Sample: 20 }),
      Buffer.from(values.buffer),
    );
    expect((await pixelRows(images['1.png']))[10][0][0]).toBeGreaterThan(120);
  });

  it('shows three bands as colour, wherever their axis is', async () => {
    const cube = array('UnsignedByte', { Line: 1, Sample: 2, Band: 3 });
    const { images } = await previewed(cube, hex('ff0000 0000ff'));
    expect(await pixelRows(images['1.png'])).toEqual([
      [
        [255, 0, 0, 255],
        [0, 0, 255, 255],
      ],
    ]);
  });

  it('takes the bands that the label chooses', async () => {
    const Color_Display_Settings = {
      color_display_axis: 'Band',
      red_channel_band: 4,
      green_channel_band: 1,
      blue_channel_band: 2,
    };
    const cube = array('UnsignedByte', { Band: 4, Line: 1, Sample: 2 });
    const { images } = await previewed(
      cube,
      hex('0009 0009 0009 0900'),
      display({ Color_Display_Settings }),
    );
    expect(await pixelRows(images['1.png'])).toEqual([
      [
        [255, 0, 0, 255],
        [0, 255, 255, 255],
      ],
    ]);
  });

  it('names the slice of a larger array, and gives the range of the whole', async () => {
    const data = Buffer.concat([Buffer.alloc(6, 9), hex('000102030405'), Buffer.alloc(24, 7)]);
    const { markup, images } = await previewed(
      array('UnsignedByte', { Scan: 2, Time: 3, Line: 2, Sample: 3 }),
      data,
    );
    expect(markup).toContain('Slice at Scan 1 of 2, Time 2 of 3.');
    expect(markup).toContain('data-max="9"');
    expect(await greys(images['1.png'])).toBe('012 345');
  });

  it('draws one axis as a line, with an exact 64-bit range', async () => {
    const data = hex('fffffffffffffffe ffffffffffffffff fffffffffff00001');
    const { markup } = await previewed(array('UnsignedMSB8', { x: 3 }), data);
    expect(markup).toContain('data-min="18446744073708503041" data-max="18446744073709551615"');
    expect(markup).toContain('<svg class="plot"');
  });

  it('plots values at the limits of a double', async () => {
    const data = Buffer.from(Float64Array.of(-Number.MAX_VALUE, NaN, 0, Number.MAX_VALUE).buffer);
    const { markup } = await previewed(array('IEEE754LSBDouble', { x: 4 }), data);
    expect(markup).toContain('d="M0 1000M667 500 1000 0"');
  });

  it('finds one element in 16 million', async () => {
    const data = Buffer.alloc(16e6, 1).fill(200, 7_654_321, 7_654_322);
    const { markup, images } = await previewed(
      array('UnsignedByte', { Line: 4000, Sample: 4000 }),
      data,
    );
    expect(markup).toContain('data-min="1" data-max="200">');
    expect(await sharp(images['1.png']).metadata()).toMatchObject({
      width: 1000,
      height: 1000,
    });
    expect(await sharp(images['thumb.jpg']).metadata()).toMatchObject({ width: 200, height: 200 });
  });

  it('says when the range is sampled', async () => {
    const made = product(array('UnsignedByte', { Line: 20_000, Sample: 20_000 }), hex('05'));
    truncateSync(made.file.onDisk.path, 4e8);
    expect((await previewOf(made)).markup).toMatch(
      /data-max="5" data-sampled.*a sample of [\d,]+ of 400,000,000/,
    );
  });

  it('draws nothing where every element is a constant', async () => {
    const blank = array('UnsignedByte', { x: 2 }, { Special_Constants: { missing_constant: 0 } });
    expect((await previewed(blank, hex('0000'))).markup).toContain('only special constants');
  });
});
