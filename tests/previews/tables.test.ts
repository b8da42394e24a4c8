import { truncateSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { objectDetails } from '../../src/previews/object-details.ts';
import * as make from '../data/products.ts';
import { cellsOf, lines, previewed, previewOf, yTicks } from './previewed.ts';

const { binaryTable, bitField, column, columnGroup, delimitedTable, field, group, hex, product } =
  make;
const real = (name, more = {}) => column(name, 'ASCII_Real', more);

describe('table previews', () => {
  it('shows values with their digits, constants by name and text as text', async () => {
    const columns = [
      real('a', { unit: 'km', Special_Constants: { missing_constant: -9 } }),
      column('b', 'ASCII_String'),
    ];
    const { markup } = await previewed(delimitedTable(2, columns), '1.500,<b>\r\n-9.0,x\r\n');
    expect(cellsOf(markup)).toEqual(['1.500', '&lt;b&gt;', 'missing', 'x']);
    expect(markup).toContain('<span class="unit">km</span>');
  });

  it('shows no digits that binary values do not hold', async () => {
    const fields = [
      field('a', 'IEEE754MSBSingle', 1, 4),
      field('b', 'UnsignedByte', 5, 1, { scaling_factor: 0.1 }),
      field('c', 'UnsignedMSB8', 6, 8),
    ];
    const { markup } = await previewed(
      binaryTable(1, 13, fields),
      hex('3dcccccd 03 ffffffffffffffff'),
    );
    expect(cellsOf(markup)).toEqual(['0.1', '0.3', '18446744073709551615']);
  });

  it('plots a measurement against its coordinate, keeping a one-row spike', async () => {
    const columns = [
      real('Row'),
      real('Wavelength', { unit: 'nm' }),
      real('Flux error'),
      real('Flux'),
    ];
    const data = lines(1500, (row) => `${row},${400 + row},${row % 3},${row === 1234 ? 100 : 0}`);
    const { markup } = await previewed(delimitedTable(1500, columns), data);
    expect(markup).toContain('The first 20 of 1,500 rows.');
    expect(markup).toContain('Flux against Wavelength (nm), from all 1,500 rows.');
    const path = /class="line" d="M([^"]*)"/.exec(markup)[1].split(' ');
    expect(path.length / 2).toBeLessThanOrEqual(602);
    expect(path.join(' ')).toContain(`${Math.round((1234 / 1499) * 1000)} 0 `);
  });

  it('takes x from Uniformly_Sampled', async () => {
    const Uniformly_Sampled = {
      sampling_parameter_name: 'Depth',
      sampling_parameter_interval: 100,
      sampling_parameter_unit: 'm',
      first_sampling_parameter_value: 500,
    };
    const { markup } = await previewed(
      delimitedTable(3, [real('a')], { Uniformly_Sampled }),
      '2\r\n1\r\n3\r\n',
    );
    expect(markup).toContain('a against Depth (m)');
    expect(markup).toContain('<text x="100%" y="100%" dy="16">700</text>');
  });

  it('takes dates in a plain string for x, and a measurement before a position for y', async () => {
    const columns = [column('UTC', 'ASCII_String'), real('Latitude'), real('Density')];
    const data = lines(4, (row) => `2004-00${row + 1}T12:00:00,${row % 2},${row % 3}`);
    const { markup } = await previewed(delimitedTable(4, columns), data);
    expect(markup).toContain('Density against UTC, from all 4 rows.');
    expect(markup).toContain('>2004-01-02</text>');
  });

  it('shows a table whose only numbers are undeclared stand-ins', async () => {
    const columns = [column('name', 'ASCII_String'), real('mass')];
    const { markup, problem } = await previewed(delimitedTable(2, columns), 'a,N/A\r\nb,--\r\n');
    expect(cellsOf(markup)).toEqual(['a', 'N/A', 'b', '--']);
    expect(problem.message).toMatch(/record 1 holds "N\/A"/);
  });

  it('forgives a last record its line end, but not a digit', async () => {
    const table = make.characterTable(2, 4, [field('a', 'ASCII_Integer', 1, 2)]);
    expect(cellsOf((await previewed(table, '12\r\n34')).markup)).toEqual(['12', '34']);
    expect((await previewed(table, '12\r\n3')).markup).toContain('No preview.');
  });

  it('forgives an object_length that counts the header, but not a file cut short', async () => {
    const table = delimitedTable(2, [real('a')], { offset: 6, object_length: 27 });
    const data = 'mass\r\n1\r\n2.12345678901234\r\n';
    expect(cellsOf((await previewed(table, data)).markup)).toEqual(['1', '2.12345678901234']);
    expect((await previewed(table, data.slice(0, 14))).markup).toContain('No preview.');
  });

  it('keeps the day of a time axis when it cuts a long name, and ticks counts whole', async () => {
    const columns = [column('ObservationDatetimeStart', 'ASCII_Date_Time_YMD'), real('Hits')];
    const data = lines(3, (row) => `2023-12-31T22:0${row}:00Z,${row}`);
    const { markup } = await previewed(delimitedTable(3, columns), data);
    expect(markup).toContain('… (UTC, from 2023-12-31)</text>');
    expect([...markup.matchAll(/dy="4">(.*?)</g)].map(([, tick]) => tick)).toEqual(['0', '1', '2']);
  });

  it('plots every component of a vector against time', async () => {
    const columns = [real('Time'), columnGroup(2, [real('Field', { unit: 'nT' })])];
    const { markup } = await previewed(
      delimitedTable(3, columns),
      lines(3, (row) => `${row},${row % 2},50`),
    );
    expect(markup).toContain('Field (nT) against Time, from all 3 rows.');
    expect(markup).toContain('class="line" d="M0 1000 500 980 1000 1000"');
    expect(markup).toContain('class="line s2" d="M0 0 500 0 1000 0"');
  });

  it('draws no plot without a natural x', async () => {
    const { markup } = await previewed(
      delimitedTable(3, [real('a'), real('b')]),
      '2,5\r\n1,9\r\n3,4\r\n',
    );
    expect(markup).not.toContain('<svg');
  });

  it('plots the spectrum that a record holds', async () => {
    const columns = [columnGroup(8, [real('Wavelength'), real('Radiance')])];
    const { markup } = await previewed(
      delimitedTable(1, columns),
      '1,5,2,6,3,4,4,5,5,6,6,7,7,3,8,1\r\n',
    );
    expect(markup).toContain('Radiance against Wavelength, in row 1.');
  });

  it('samples a large delimited table to its end', async () => {
    const columns = [real('Time'), real('Level'), column('Note', 'ASCII_String')];
    const data = lines(100_000, (row) => `${row * 1.01},${row % 7},${'x'.repeat(330)}`);
    const { markup } = await previewed(delimitedTable(100_000, columns), data);
    expect(markup).toMatch(/sampled at [\d,]+ places across the 100,000 rows/);
    const [, percent] = /<text x="([\d.]+)%"[^>]*>80000</.exec(markup);
    expect(80_000 / (percent / 100)).toBeGreaterThan(100_900);
  });

  it('shows the start of a group that repeats a billion times', async () => {
    const made = product(
      binaryTable(2, 1e9, [group(1e9, 1, 1e9, [field('a', 'SignedByte', 1, 1)])]),
      hex('01020304'),
    );
    truncateSync(made.file.onDisk.path, 2e9);
    const { markup } = await previewOf(made);
    expect(cellsOf(markup)).toEqual(['1', '2', '3', '4', '0', '0', '0', '0']);
    expect(markup).toContain('4 of 1,000,000,000 columns');
  });

  it('shows and marks a value outside the valid range, and leaves it out of the plot', async () => {
    const Special_Constants = { valid_minimum: '2031-001T00:00:00' };
    const columns = [
      column('time', 'ASCII_Date_Time_DOY', { Special_Constants }),
      real('warmth', { Special_Constants: { valid_maximum: 9 } }),
    ];
    const data =
      '0001-001T00:00:00,1\r\n' + lines(4, (row) => `2031-00${row + 2}T00:00:00,${row * 4}.0`);
    const { markup, preview } = await previewed(delimitedTable(5, columns), data);
    expect(markup).toContain(
      '<td class="out-of-range" title="below valid range">0001-001T00:00:00<',
    );
    expect(markup).toContain('<td class="out-of-range" title="above valid range">12.0<');
    expect(preview.plots[0].svg.markup).toContain('2031-01-0');
    expect(yTicks(preview.plots[0]).at(-1)).toBe('8');
    expect(preview.plots[0].caption).toMatch(/1 missing or invalid value.*1 point whose time/);
  });

  it.each([
    ['delimited', delimitedTable(3, [real('a')])],
    ['character', make.characterTable(3, 3, [field('a', 'ASCII_Real', 1, 1)])],
  ])('says that undeclared rows follow a %s table, and reports them', async (_, table) => {
    const { markup, findings } = await previewed(table, lines(7, String));
    expect(markup).toContain('4 more rows follow the 3 rows that the label declares.');
    expect(findings.map(({ code }) => code)).toEqual(['data-undescribed']);
  });

  it('shows the whole records of a character table that was cut short, and says so', async () => {
    const table = make.characterTable(900, 3, [field('a', 'ASCII_Real', 1, 1)]);
    const { markup } = await previewed(table, lines(2, String));
    expect(cellsOf(markup)).toEqual(['0', '1']);
    expect(markup).toContain('it holds 2 of the 900 rows that the label declares');
  });

  it('warns that overlapping fields may show wrong values', async () => {
    const fields = [field('a', 'ASCII_String', 1, 2), field('b', 'ASCII_String', 2, 1)];
    const { markup } = await previewed(make.characterTable(1, 4, fields), 'xy\r\n');
    expect(markup).toMatch(/a&quot; and &quot;b&quot; overlap/);
  });

  it('reports a fault that lies below the rows on show', async () => {
    const data = lines(50, (row) => (row === 40 ? 'x' : row % 7));
    const { findings } = await previewed(delimitedTable(50, [real('a')]), data);
    expect(findings).toMatchObject([
      { code: 'value-type', message: expect.stringContaining('record 41') },
    ]);
  });

  it('keeps the first rows where one bad record further down prevents a plot', async () => {
    const data = lines(50, (row) => (row === 40 ? '1' : `${row},${row % 7}`));
    const { preview, markup } = await previewed(
      delimitedTable(50, [real('Time'), real('a')]),
      data,
    );
    expect([preview.rows.length, preview.plots]).toEqual([20, []]);
    expect(markup).toMatch(/No plot\.[^<]*record 41/);
  });

  it('keeps the Explore button and the fields without previews', async () => {
    const { markup } = await previewOf(product(delimitedTable(1, [real('a')]), '1\r\n'), false);
    expect(markup).toMatch(/data-explore="0".*<table class="fields">/);
    expect(markup).not.toContain('class="preview"');
  });

  it('marks a stray value, and reports it', async () => {
    const { markup, problem } = await previewed(delimitedTable(2, [real('a')]), '1\r\nN/A\r\n');
    expect(markup).toContain('<td class="unreadable" title="Not ASCII_Real">N/A</td>');
    expect(problem.message).toMatch(/record 2 holds "N\/A"/);
  });
});

describe('in place of a preview', () => {
  const table = delimitedTable(30, [real('a')]);

  it.each([
    ['cut short, which the scan reports', '1\r\n', 'but the file has 3', false],
    ['cut short after the rows on show', lines(25, String), 'the file ends after 25', true],
    ['not what the label says', lines(30, () => 'word'), 'which is not ASCII_Real', true],
    [
      'a pointer',
      `version https://git-lfs.github.com/spec/v1\noid sha256:${'0'.repeat(64)}\nsize 9\n`,
      'Git LFS pointer',
      false,
    ],
  ])('a sentence says that the file is %s', async (_, data, words, reported) => {
    const { markup, problem } = await previewed(table, data);
    expect(markup).toMatch(new RegExp(`<p class="notice">No preview[^<]*${words}`));
    expect(markup).not.toContain('class="preview"');
    expect(problem !== undefined).toBe(reported);
  });

  it('a sentence says that the file is absent or unreadable, without its path', async () => {
    const made = product(table, '');
    const at = (onDisk) => previewOf({ ...made, file: { ...made.file, onDisk } });
    expect((await at(undefined)).markup).toContain('data.dat is not in this copy');
    const { problem } = await at({ path: `${made.labelPath}.gone`, size: 99 });
    expect(problem).toMatchObject({
      code: 'file-unreadable',
      message: 'data.dat could not be read (ENOENT). Check the file.',
    });
  });
});

describe('objectDetails', () => {
  const details = (objects) => objectDetails(product(objects, '').object);

  it('lists fields, groups and bit fields', async () => {
    const bits = [bitField('b', 'UnsignedBitString', 1, 3)];
    const packed = field(
      'a',
      'UnsignedByte',
      1,
      1,
      { unit: 'V', scaling_factor: 2, value_offset: -1 },
      bits,
    );
    const table = binaryTable(1200, 2, [group(2, 1, 2, [packed])]);
    const { markup } = await previewed(table, '');
    expect(details(table)).toMatchObject({
      kind: 'Binary table',
      facts: ['1,200 records', '1 field', '1 group', '1 bit field'],
    });
    for (const words of ['Group, 2 repetitions', 'bits 1–3', '<td>V<', 'stored × 2 − 1']) {
      expect(markup).toContain(words);
    }
  });

  it('describes arrays and unknown classes', () => {
    const image = make.array('SignedMSB2', { Line: 2, Sample: 3 }, { className: 'Array_2D_Image' });
    expect(details(image)).toMatchObject({
      kind: '2D image',
      facts: ['2 × 3 elements', 'SignedMSB2'],
    });
    expect(details(make.tags({ Future_XML_Thing: { encoding_standard_id: 'X' } }))).toMatchObject({
      title: 'Future XML thing',
      facts: ['X'],
      fields: [],
      array: undefined,
    });
  });
});
