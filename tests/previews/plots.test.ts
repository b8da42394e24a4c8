import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { column, columnGroup, delimitedTable, tags } from '../data/products.ts';
import { lines, linesOf, pixelRows, previewed, yTicks } from './previewed.ts';

/** `Depth (m)` as a column of reals named Depth, and `when` as one of dates. */
function described(heading) {
  if (heading.startsWith('<')) return heading;
  if (heading === 'when') return column(heading, 'ASCII_Date_Time_YMD');
  const [, name, unit] = /^(.*?)(?: \((.*)\))?$/.exec(heading);
  return column(name, 'ASCII_Real', { unit });
}

async function plotsOf(headings, count, row, discipline = '') {
  const table = delimitedTable(count, headings.map(described), { local_identifier: 'data' });
  return (await previewed(table, lines(count, row), discipline)).preview.plots;
}

const hour = (hours) => new Date(Date.UTC(2030, 0, 1, hours)).toISOString();
const wave = (row) => Math.sin(row / 20);
/** The same for every run, and with no order. */
const noise = (row) => Math.abs(Math.sin(row * 12.9898) * 43_758.5453) % 1;

describe('the choice of what to plot', () => {
  it.each([
    ['SCLK (s)', (row) => 9000 + row * 3.5],
    ['Elapsed (s)', (row) => row * row],
    ['P2841', (row) => row % 16],
    ['Q17', (row) => Number(row > 20)],
    ['quality_flag', noise],
    ['Sol (DN)', (row) => row >> 3],
    ['Sun Azimuth (deg)', wave],
    ['Heater power (W)', wave],
    ['Sigma T (K)', noise],
    ['Exposure time (ms)', noise],
    ['Cold (K)', () => 4],
  ])('passes over %s for what was measured', async (heading, value) => {
    const [plot] = await plotsOf(['when', heading, 'W7'], 40, (row) => [
      hour(row),
      value(row),
      noise(row + 99),
    ]);
    expect(plot.caption).toMatch(/^W7 against when, from all 40 rows\. Not drawn: /);
  });

  it('knows a measurement by its unit, although its name has a word of bookkeeping', async () => {
    const headings = ['when', 'Latitude (deg)', 'Electron number (cm**-3)'];
    const [plot] = await plotsOf(headings, 9, (row) => [hour(row), row, noise(row)]);
    expect(plot.caption).toMatch(/^Electron number/);
  });

  it.each([
    ['clocks alone', ['when', 'SCLK', 'Packet number'], (row) => [hour(row), row * 3600, row]],
    ['a list of separate things', ['Index', 'Mass (kg)'], (row) => [row, noise(row)]],
    ['a constant', ['when', 'Warmth (K)'], (row) => [hour(row), 4]],
  ])('draws nothing of %s', async (_, headings, row) => {
    expect(await plotsOf(headings, 40, row)).toEqual([]);
  });

  it('draws a smooth signal against its counter', async () => {
    const [plot] = await plotsOf(['Index', 'Signal'], 40, (row) => [row, wave(row)]);
    expect(plot.caption).toMatch(/^Signal against Index/);
  });

  it('draws like sensors together, unless one would flatten another', async () => {
    const headings = ['when', 'TC1 (K)', 'TC2 (K)', 'TC3 (K)', 'dTC (K)'];
    const values = (row) => [
      hour(row),
      250 + wave(row),
      251 + wave(row),
      900 + wave(row),
      wave(row),
    ];
    const [plot] = await plotsOf(headings, 100, values);
    expect(plot.legend).toEqual(['TC1', 'TC2']);
    expect(plot.caption).toContain('Not drawn: TC3, dTC.');
  });

  it('does not join the rows of different sensors', async () => {
    const [plot] = await plotsOf(['when', 'Sensor', 'T (K)'], 60, (row) => [
      hour(row),
      row % 2,
      200 + 50 * (row % 2) + wave(row),
    ]);
    expect(linesOf(plot)).toEqual([]);
    expect(plot.caption).toContain('The rows of every Sensor are drawn together.');
  });

  it('gives a unit once', async () => {
    const columns = [column('TIME (s)', 'ASCII_Real', { unit: 's' }), 'Warmth (K)'];
    const [plot] = await plotsOf(columns, 5, (row) => [row, row * row]);
    expect(plot.caption).toBe('Warmth (K) against TIME (s), from all 5 rows.');
  });
});

describe('lines', () => {
  const series = (count, row) => plotsOf(['when', 'T (K)'], count, row).then(([plot]) => plot);

  it.each([60, 3000])('break at a gap among %d rows, and the caption names it', async (count) => {
    const plot = await series(count, (row) => [hour(row < 48 ? row : row + 2400), wave(row)]);
    expect(linesOf(plot)[0]).toHaveLength(2);
    expect(plot.caption).toContain('breaks at a gap from 2030-01-02 to 2030-04-13.');
  });

  it('do not break where the rate of sampling changes', async () => {
    const plot = await series(300, (row) => [
      hour(row < 200 ? row : 200 + (row - 200) * 8),
      wave(row),
    ]);
    expect(linesOf(plot)[0]).toHaveLength(1);
  });

  it('break where values are missing', async () => {
    const plot = await series(2000, (row) => [hour(row), row > 900 && row < 1000 ? '' : wave(row)]);
    expect(linesOf(plot)[0]).toHaveLength(2);
    expect(plot.caption).toContain('Left out: 99 missing or invalid values.');
  });

  it('keep a peak of one row in 30,000', async () => {
    const plot = await series(30_000, (row) => [hour(row), row === 21_001 ? 1.5 : wave(row)]);
    expect(
      linesOf(plot)
        .flat(2)
        .filter(({ y }) => y > 900),
    ).toEqual([{ x: 700, y: 1000 }]);
    expect(plot.caption).toContain('from all 30,000 rows. Thinning keeps');
  });

  it.each([
    ['a spike', (row) => row === 500 && 30, '1 value (30) is off the axis', 1],
    ['an undeclared fill', (row) => row >= 800 && -9999, '200 values (-9999) are off the axis', 17],
  ])('are not flattened by %s, which is marked at the edge', async (_, odd, words, marks) => {
    const plot = await series(1000, (row) => [
      hour(row),
      odd(row) || (256 + 0.4 * wave(row)).toFixed(2),
    ]);
    expect(yTicks(plot)).toEqual(['255.6', '255.8', '256', '256.2', '256.4']);
    expect(plot.caption).toContain(words);
    expect(plot.svg.markup.match(/y="100%"><path class="outlier"/g)).toHaveLength(marks);
  });

  it('are not squeezed by one wrong time', async () => {
    const plot = await series(200, (row) => [row === 0 ? '1970-01-01' : hour(row), wave(row)]);
    expect(plot.svg.markup).toContain('>2030-01-0');
    expect(plot.caption).toContain('1 point whose when is missing, invalid or far from the rest');
  });

  it('keep the narrow peak of a spectrum on the axis', async () => {
    const [plot] = await plotsOf(['Wavelength (nm)', 'Radiance'], 500, (row) => [
      400 + row,
      row === 77 ? 40 : 1 + noise(row),
    ]);
    expect(yTicks(plot).at(-1)).toBe('40');
  });
});

describe('rows that are histograms or spectra', () => {
  const counts = (row) => Array.from({ length: 32 }, (_, bin) => row + (bin === 9 ? 90 : 40 - bin));
  const peakOf = (plot) =>
    linesOf(plot)
      .flat(2)
      .findIndex(({ y }) => y === 1000) + 1;

  it.each([
    ['a group', [columnGroup(32, [column('counts', 'ASCII_Integer')])]],
    ['numbered fields', Array.from({ length: 32 }, (_, bin) => `counts_${bin}`)],
  ])('in %s are averaged against channel', async (_, bins) => {
    const plots = await plotsOf(['when', 'SCLK', ...bins], 5, (row) => [
      hour(row),
      row * 3600,
      counts(row),
    ]);
    expect(plots.map(({ caption }) => caption)).toEqual([
      'counts against Channel (from 1), as the mean from all 5 rows. Not drawn: when, SCLK.',
    ]);
    expect(peakOf(plots[0])).toBe(10);
  });

  it('are not made of a group of unrelated values', async () => {
    const scalers = columnGroup(24, [column('scaler', 'ASCII_Real')]);
    const values = (row) => [hour(row), Array.from({ length: 24 }, (_, i) => noise(i))];
    expect(await plotsOf(['when', scalers], 5, values)).toEqual([]);
  });

  it('take their wavelengths from the spectral dictionary', async () => {
    const rule = `<axis_name>Field</axis_name><first_center_wavelength unit="nm">400</first_center_wavelength><sampling_interval_wavelength unit="nm">10</sampling_interval_wavelength>`;
    const discipline = tags({
      Spectral_Characteristics: { Bin_Description: { Uniformly_Sampled_Wavelength: rule } },
    });
    const [plot] = await plotsOf(
      [columnGroup(32, [column('glow', 'ASCII_Real')])],
      1,
      counts,
      discipline,
    );
    expect(plot.caption).toBe('glow against Wavelength (nm), in row 1.');
    expect(plot.svg.markup).toContain('>700</text>');
  });
});

describe('tables that are maps', () => {
  const imageOf = ({ svg }) =>
    pixelRows(Buffer.from(/base64,([^"]*)/.exec(svg.markup)[1], 'base64'));
  const YELLOW = [253, 231, 37, 255];
  const cell = (row) => ({ south: -90 + 60 * Math.floor(row / 4), west: 90 * (row % 4) });

  it('are drawn from the edges of their cells, with north up', async () => {
    const headings = [
      'PIXEL_INDEX',
      'MIN_LAT (deg)',
      'MAX_LAT (deg)',
      'MIN_LON (deg)',
      'MAX_LON (deg)',
      'FROST',
    ];
    const [plot] = await plotsOf(headings, 12, (row) => {
      const { south, west } = cell(row);
      return [row, south, south + 60, west, west + 90, row === 8 ? 5 : noise(row)];
    });
    expect(plot.caption).toMatch(/^A map of FROST by latitude and longitude, from all 12 rows\./);
    const pixels = await imageOf(plot);
    expect([pixels[0][0], pixels[59][89]]).toEqual([YELLOW, YELLOW]);
    expect([pixels[60][0], pixels[0][90]]).not.toContainEqual(YELLOW);
  });

  it('are drawn from a grid of centres, with holes where there is no value', async () => {
    const [plot] = await plotsOf(['Latitude', 'Longitude', 'Iron (%)'], 12, (row) => {
      const { south, west } = cell(row);
      return [south + 30, west + 45, row === 0 ? '' : row];
    });
    const pixels = await imageOf(plot);
    expect([pixels.length, pixels[0].length, pixels[0][3], pixels[2][0][3]]).toEqual([
      3,
      4,
      YELLOW,
      0,
    ]);
    expect(plot.caption).toContain('Left out: 1 row with no value or no place.');
  });

  it('do not include a series in time that also gives its places', async () => {
    const [plot] = await plotsOf(['when', 'Lat', 'Lon', 'Dose'], 12, (row) => [
      hour(row),
      row,
      row,
      noise(row),
    ]);
    expect(plot.caption).toMatch(/^Dose against when/);
  });
});

it('draws any values within its frame, or draws nothing', async () => {
  const names = [
    'Time (s)',
    'Wavelength (nm)',
    'Index',
    'Lat',
    'Lon',
    'Flux',
    'B1 (nT)',
    'B2 (nT)',
  ];
  const odd = fc.constantFrom('', 0, -9999, 1e308, -1e308, 5e-324, 1e-300);
  const value = fc.oneof(
    odd,
    fc.integer({ min: -90, max: 90 }),
    fc.double({ noNaN: true, noDefaultInfinity: true }),
  );
  const rows = fc.array(fc.array(value, { minLength: 8, maxLength: 8 }), {
    minLength: 1,
    maxLength: 30,
    size: 'max',
  });
  const property = fc.asyncProperty(
    fc.shuffledSubarray(names, { minLength: 2 }),
    rows,
    fc.boolean(),
    async (headings, all, isSorted) => {
      if (isSorted) all.sort((a, b) => a[0] - b[0]);
      for (const plot of await plotsOf(headings, all.length, (row) =>
        all[row].slice(0, headings.length),
      )) {
        const text = plot.svg.markup.replace(/base64,[^"]*/, '') + plot.caption;
        expect(text).not.toMatch(/NaN|Infinity|undefined/);
        for (const { x, y } of linesOf(plot).flat(2))
          expect([x, y].every((at) => at >= 0 && at <= 1000)).toBe(true);
      }
    },
  );
  await fc.assert(property, { seed: 1, numRuns: 60 });
});
