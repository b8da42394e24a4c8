import { describe, expect, it } from 'vitest';
import { array, tags } from '../data/products.ts';
import { doubles, linesOf, pixelRows, previewed, yTicks } from './previewed.ts';

const range = (count, at) => Array.from({ length: count }, (_, index) => at(index));
const named = (name, axes, { unit, type = 'IEEE754LSBDouble', ...more } = {}) =>
  array(type, axes, { name, local_identifier: name, element: { unit }, ...more });

describe('series in arrays', () => {
  const epoch = named('epoch', { index: 20 }, { unit: 's' });
  const times = range(20, (i) => 100 + i + (i < 10 ? 0 : 80));

  it.each([
    [{ epoch: 20, component: 3 }, (i) => (i % 3) * 10 + Math.floor(i / 3) / 10],
    [{ component: 3, epoch: 20 }, (i) => Math.floor(i / 20) * 10 + (i % 20) / 10],
  ])('draws vectors as lines against the array that their axis names (%o)', async (axes, at) => {
    const objects = epoch + named('velocity', axes, { unit: 'km/s', offset: 160 });
    const { previews, images } = await previewed(objects, doubles([...times, ...range(60, at)]));
    const { plot } = previews[1];
    expect(plot.caption).toBe(
      'velocity (km/s) against epoch (s), from all 20 vectors. The line breaks at a gap from 109 to 190.',
    );
    expect(linesOf(plot).map((runs) => runs[0][0].y)).toEqual([0, 457, 913]);
    expect(previews[0]).toMatchObject({ least: '100', most: '199', plot: undefined });
    expect(images).toEqual({});
  });

  it('reads the epoch of a CDF as UTC, leap seconds included', async () => {
    // 2020-01-01T00:00:00Z is this many seconds of Terrestrial Time after J2000.
    const start = 631_108_869_184_000_000n;
    const stored = BigInt64Array.from(range(5, (i) => start + BigInt(i) * 1_000_000_000n));
    const objects = [
      named('epoch', { index: 5 }, { type: 'SignedLSB8', unit: 'ns' }),
      named('density', { epoch: 5 }, { offset: 40 }),
      tags({ Header: { offset: 80, object_length: 1, parsing_standard_id: 'CDF 3.4 ISTP/IACG' } }),
    ];
    const data = Buffer.concat([
      Buffer.from(stored.buffer),
      doubles([1, 3, 2, 5, 4]),
      Buffer.alloc(1),
    ]);
    const { svg } = (await previewed(objects.join(''), data)).previews[1].plot;
    expect(svg.markup).toContain('epoch (UTC, from 2020-01-01)');
    expect(svg.markup).toContain('<text x="0%" y="100%" dy="16">00:00:00<');
  });

  it('keeps the one peak of a million values', async () => {
    const data = Buffer.alloc(1e6, 1).fill(9, 700_001, 700_002);
    const { plot } = (await previewed(array('UnsignedByte', { x: 1e6 }), data)).preview;
    expect(
      linesOf(plot)
        .flat(2)
        .filter(({ y }) => y > 0),
    ).toEqual([{ x: 700, y: 1000 }]);
  });

  it('puts time across a spectrogram, and says what its axes span', async () => {
    const objects = [
      epoch,
      named('energy', { index: 8 }, { unit: 'eV', offset: 160 }),
      named('flux', { epoch: 20, energy: 8 }, { offset: 224 }),
    ];
    const data = doubles([...times, ...range(8, (i) => 10 * (i + 1)), ...range(160, (i) => i % 8)]);
    const { previews, images } = await previewed(objects.join(''), data);
    expect(previews[2].caption).toContain(
      'epoch (s) runs from 100 to 199. energy (eV) runs from 10 to 80.',
    );
    const rows = await pixelRows(images['3.png']);
    expect([rows.length, rows[0].length, rows[0][0][0], rows[7][0][0]]).toEqual([8, 20, 255, 0]);
  });

  it('gives the values outside the valid range in words, and not in the range', async () => {
    const bounded = named('a', { x: 4 }, { Special_Constants: { valid_maximum: 5 } });
    const { preview } = await previewed(bounded, doubles([1, 70, 2, 90]));
    expect(preview).toMatchObject({ least: '1', most: '2' });
    expect(preview.caption).toContain(
      'valid range that the label gives, and left out: 2 values, from 70 to 90.',
    );
  });
});

describe('spectral cubes', () => {
  const nm = (name, number, unit = 'nm') => `<${name} unit="${unit}">${number}</${name}>`;
  const dictionary = (Bin_Description) =>
    tags({ Spectral_Characteristics: { spectral_bin_type: 'wavelength', Bin_Description } });
  const uniform = dictionary({
    Uniformly_Sampled_Wavelength: `<axis_name>Plane</axis_name>${nm('first_center_wavelength', 400)}${nm('last_center_wavelength', 0.8, 'micrometer')}`,
  });
  const bins = [5, 4, 3, 2, 1].map((bin) =>
    tags({
      Bin_Wavelength: tags({ bin_sequence_number: bin }) + nm('center_wavelength', 300 + 100 * bin),
    }),
  );
  const listed = dictionary({
    Axis_Bin_Set_Wavelength: `<axis_name>Plane</axis_name>${bins.join('')}`,
  });
  const SPECTRUM = [10, 20, 50, 30, 40];

  it.each([
    [uniform, { Plane: 5, y: 2, x: 3 }, (i) => Math.floor(i / 6)],
    [listed, { y: 2, Plane: 5, x: 3 }, (i) => Math.floor(i / 3) % 5],
    [uniform, { y: 2, x: 3, Plane: 5 }, (i) => i % 5],
  ])(
    'show a band and the mean spectrum against wavelength (%#)',
    async (discipline, axes, bandOf) => {
      const data = doubles(range(30, (i) => SPECTRUM[bandOf(i)]));
      const { preview, images } = await previewed(named('radiance', axes), data, discipline);
      expect(preview.caption).toMatch(/Slice at Plane 3 of 5\..* Wavelength \(nm\) is 600\./);
      expect((await pixelRows(images['1.png'])).map((row) => row.length)).toEqual([3, 3]);
      expect(preview.plot.caption).toBe(
        'Mean radiance against Wavelength (nm), from all 6 spectra.',
      );
      expect(linesOf(preview.plot)[0][0].map(({ y }) => y)).toEqual([0, 250, 1000, 500, 750]);
      expect(yTicks(preview.plot).at(-1)).toBe('50');
    },
  );

  it('look their wavelengths up in another array', async () => {
    const Local_Internal_Reference = { local_identifier_reference: 'centres' };
    const discipline = dictionary({
      Spectral_Lookup: { Bin_Center_Lookup: { Local_Internal_Reference } },
    });
    const objects =
      named('cube', { Band: 5, Line: 2, Sample: 3 }) +
      named('centres', { i: 5 }, { unit: 'um', offset: 240 });
    const { preview } = await previewed(
      objects,
      doubles([...range(30, (i) => i), 1, 2, 3, 4, 6]),
      discipline,
    );
    expect(preview.plot.caption).toMatch(/^Mean cube against centres \(um\)/);
  });
});

describe('terrain models', () => {
  const hill = doubles(range(81, (i) => 100 - 10 * Math.hypot((i % 9) - 4, Math.floor(i / 9) - 4)));
  const shown = (name, unit) => previewed(named(name, { Line: 9, Sample: 9 }, { unit }), hill);

  it('are lit from the upper left', async () => {
    const { preview, images } = await shown('Elevation', 'm');
    const rows = await pixelRows(images['1.png']);
    expect(preview.caption).toContain('Shaded relief');
    expect(rows[2][2][1]).toBeGreaterThan(rows[6][6][1] * 1.4);
  });

  it.each([
    ['Elevation', 'deg'],
    ['DEM error', 'm'],
    ['Ice thickness', 'm'],
  ])('do not include %s in %s', async (name, unit) => {
    expect((await shown(name, unit)).preview.caption).toContain('Percentile stretch');
  });
});
