import { describe, expect, it } from 'vitest';
import { colourPixels } from '../../src/explorer/browser/image/colours.ts';
import { ticksOf } from '../../src/explorer/browser/plots/ticks.ts';
import { COORDINATE } from '../../src/explorer/protocol.ts';
import {
  array,
  binaryTable,
  column,
  columnGroup,
  delimitedTable,
  field,
} from '../data/products.ts';
import { dataHost } from './hosts.ts';
import { countTo, lines, opened } from './opened.ts';

describe('the points of a plot', () => {
  const ROWS = 300_000;
  const numbers = new Float64Array(2 * ROWS).map((_, at) => (at % 2 ? Math.sin(at) : at / 2));
  numbers[2 * 123_457 + 1] = 50;
  numbers[2 * 234_567 + 1] = -60;
  const fields = ['x', 'y'].map((name, at) => field(name, 'IEEE754LSBDouble', 8 * at + 1, 8));
  const table = binaryTable(ROWS, 16, fields);

  it('are thinned without losing a spike, and a zoom reads only its own rows again', async () => {
    const host = await dataHost(Buffer.from(numbers.buffer));
    const { ask } = await opened(table, new URL(host.url));
    const [whole] = await ask('plot', { x: 0, ys: [1] });
    expect(whole.found).toBe(ROWS);
    expect(whole.x.length).toBeLessThan(ROWS / 2);
    expect([whole.x[whole.y.indexOf(50)], whole.x[whole.y.indexOf(-60)]]).toEqual([
      123_457, 234_567,
    ]);

    host.sent = 0;
    const [close] = await ask('plot', { x: 0, ys: [1], xWithin: [299_990, 400_000] });
    expect([...close.x]).toEqual(countTo(10, (at) => 299_990 + at));
    expect(host.sent).toBeLessThan(numbers.byteLength / 20);
    const csv = await ask('plotCsv', { x: 0, ys: [1], xWithin: [0, ROWS], yWithin: [2, 99] });
    expect(await csv.text()).toBe(lines(['x,y', '123457,50']));
  });

  it('break at gaps in time and at values that are left out', async () => {
    const Special_Constants = { missing_constant: -9, valid_maximum: 100 };
    const described = [
      column('time', 'ASCII_Date_YMD'),
      column('k', 'ASCII_Real', { Special_Constants }),
    ];
    const rows = [
      '01-01,1',
      '01-02,2',
      '01-03,-9',
      '01-04,4',
      '01-05,5',
      '06-01,6',
      '06-02,7',
      '06-03,999',
    ];
    const { ask } = await opened(
      delimitedTable(8, described),
      lines(rows.map((row) => `2030-${row}`)),
    );
    expect(await ask('firstPlot')).toEqual({ x: 0, ys: [1] });
    const [series] = await ask('plot', { x: 0, ys: [1] });
    expect(series.x[0]).toBe(Date.UTC(2030, 0, 1));
    expect([...series.y]).toEqual([1, 2, 4, 5, 6, 7]);
    expect([...series.stretches]).toEqual([0, 0, 1, 1, 2, 2]);
    expect(series.lacking).toBe(2);
  });

  it('may be the repetitions of a field in one row', async () => {
    const pairs = columnGroup(3, [
      column('energy', 'ASCII_Real'),
      column('counts', 'ASCII_Integer'),
    ]);
    const { ask } = await opened(
      delimitedTable(2, [pairs]),
      lines(['1,1,2,1,3,1', '10,7,20,,30,9']),
    );
    const { x, y, lacking } = await ask('rowPlot', { row: 1, xField: 0, yField: 1 });
    expect([[...x], [...y], lacking]).toEqual([[10, 30], [7, 9], 1]);
    expect([...(await ask('rowPlot', { row: 0, xField: -1, yField: 1 })).x]).toEqual([1, 2, 3]);
  });

  it("run along what an array's axis stands for", async () => {
    const distances = array(
      'UnsignedByte',
      { distance: 4 },
      { local_identifier: 'distance', offset: 8 },
    );
    const objects = array('UnsignedByte', { distance: 4, component: 2 }) + distances;
    const { ask } = await opened(objects, Buffer.from([1, 2, 3, 4, 5, 6, 7, 8, 10, 20, 30, 40]));
    const coordinates = await ask('axisValues', 0);
    const [series] = await ask('plot', { x: COORDINATE, ys: [1], coordinates });
    expect([coordinates.title, ...series.x, ...series.y]).toEqual([
      'distance',
      10,
      20,
      30,
      40,
      2,
      4,
      6,
      8,
    ]);
  });
});

it.each([
  ['linear', [255.9998, 256], ['255.9998', '255.9999', '256']],
  ['linear', [1e20, 3e20], ['1e20', '2e20', '3e20']],
  ['linear', [486390954, 486390956], ['486390954', '486390955', '486390956']],
  ['linear', [0, 1e-320], ['0', '1e-320']],
  ['logarithmic', [1e-41, 1e-39], ['1e-41', '1e-40', '1e-39']],
  [
    'time',
    [Date.UTC(2030, 0, 1, 12), Date.UTC(2030, 0, 2)],
    ['12:00\n2030-01-01', '18:00', '00:00\n2030-01-02'],
  ],
])('labels a %s axis from %j', (kind, interval, labels) => {
  expect(ticksOf(kind, interval, 2).map(({ label }) => label)).toEqual(labels);
});

describe('the regions of an array', () => {
  const cube = array(
    'UnsignedByte',
    { Sample: 4, Line: 3, Band: 2 },
    {
      element: { value_offset: 100 },
      Special_Constants: { missing_constant: 5 },
    },
  );
  const across = { stride: 6, first: 0, step: 2, count: 2 };
  const down = { stride: 2, first: 1, step: 1, count: 2 };

  it('come line by line, whichever axis is stored fastest', async () => {
    const { ask } = await opened(cube, Buffer.from(countTo(24)));
    const planes = await ask('region', { across, down, planes: [0, 1] });
    expect(planes.map((plane) => [...plane])).toEqual([
      [102, 114, 104, 116],
      [103, 115, NaN, 117],
    ]);
    expect([...(await ask('numbers', [23, 0, 23]))]).toEqual([123, 100, 123]);
  });

  it('hold values outside the valid range only on request', async () => {
    const Special_Constants = { missing_constant: 9, valid_maximum: 2 };
    const { ask } = await opened(
      array('UnsignedByte', { Line: 1, Sample: 3 }, { Special_Constants }),
      Buffer.from([1, 5, 9]),
    );
    const request = {
      across: { stride: 1, first: 0, step: 1, count: 3 },
      down: { ...down, first: 0, count: 1 },
      planes: [0],
    };
    expect([...(await ask('region', request))[0]]).toEqual([1, NaN, NaN]);
    expect([...(await ask('region', { ...request, withOutOfRange: true }))[0]]).toEqual([
      1,
      5,
      NaN,
    ]);
  });

  it('are blank past the end of a file that is cut short', async () => {
    const { ask } = await opened(cube, Buffer.from(countTo(15)));
    expect([...(await ask('region', { across, down, planes: [0] }))[0]]).toEqual([
      102,
      114,
      104,
      NaN,
    ]);
    expect(await ask('element', 16)).toMatchObject({ note: 'past the end of the file' });
  });

  it('become colours by the stretch, the curve and the map', () => {
    const plane = Float64Array.of(0, 12.5, 99, NaN);
    const colours = (curve, map) => [
      ...colourPixels([plane], { stretches: [[10, 20]], curve, map }),
    ];
    expect(colours('root', 'grey')).toEqual([
      0, 0, 0, 255, 128, 128, 128, 255, 255, 255, 255, 255, 0, 0, 0, 0,
    ]);
    expect(colours('linear', 'viridis').slice(8, 11)).toEqual([0xfd, 0xe7, 0x25]);
  });
});
