import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { coverage } from '../../src/pds4/times.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { footprintMap } from '../../src/previews/footprints/plot.ts';
import { readFootprints, SKY } from '../../src/pds4/footprints.ts';
import { timelineBins } from '../../src/previews/timelines/bins.ts';
import { timeline } from '../../src/previews/timelines/plot.ts';
import { labelText, tags } from '../data/products.ts';

const inDegrees = (xml) =>
  xml.replace(/<(\w+_(coordinate|latitude|longitude))>/g, '<$1 unit="deg">');
const footprints = (discipline) => readFootprints(parseXml(labelText('', inDegrees(discipline))));

function map(longitude_direction, west, east, south = -10, north = 20) {
  const Bounding_Coordinates = Object.fromEntries(
    Object.entries({ west, east, south, north }).map(([side, at]) => [
      `${side}_bounding_coordinate`,
      at,
    ]),
  );
  const Spatial_Reference_Information = { Geodetic_Model: { longitude_direction } };
  return footprints(
    tags({
      Cartography: { Spatial_Domain: { Bounding_Coordinates }, Spatial_Reference_Information },
    }),
  );
}

function polygon(...vertices) {
  const intercepts = vertices.map(([pixel_longitude, pixel_latitude]) =>
    tags({ Pixel_Intercept: { pixel_latitude, pixel_longitude } }),
  );
  return footprints(tags({ Geometry: { Footprint_Vertices: intercepts.join('') } }));
}

describe('footprints', () => {
  it.each([
    ['Positive East', 10, 30, 10, 30],
    ['Positive East', -20, 10, 340, 370],
    ['Positive East', 350, 10, 350, 370],
    ['Positive East', -180, 180, 0, 360],
    ['Positive West', 320, 300, 40, 60],
    ['Positive West', 10, 350, 350, 370],
    ['Positive West', 360, 0, 0, 360],
  ])('reads %s %d to %d as %d to %d east', (direction, from, to, west, east) => {
    expect(map(direction, from, to)).toEqual([{ west, east, south: -10, north: 20 }]);
  });

  it('leaves out boxes of zeros, nil and fill values', () => {
    expect([map('', 0, 0, 0, 0), map('', '', 5), map('', -999, 5)]).toEqual([[], [], []]);
  });

  it('keeps a polygon whole across the seam and round a pole', () => {
    expect(polygon([5, 0], [355, 0], [355, 9])).toMatchObject([{ west: 355, east: 365 }]);
    expect(polygon([0, -80], [120, -80], [240, -80])).toMatchObject([
      { west: 0, east: 360, south: -90 },
    ]);
  });

  it('draws the sky with east to the left', () => {
    const footprint = { target: SKY, west: 10, east: 20, south: -5, north: 5 };
    const { svg, caption } = footprintMap(SKY, [{ footprint, title: 'Field' }]);
    expect(caption).toBe(
      '1 footprint on the sky: right ascension 10° to 20°, declination -5° to 5°.',
    );
    expect(svg.markup).toMatch(/<text x="100%"[^>]*>0°<.*matrix\(-1 0 0 1 360 0\)/);
  });

  it('draws a box across the seam at both edges', () => {
    const [footprint] = map('Positive West', 10, 350);
    const { svg, list } = footprintMap('Titan', [{ footprint, title: '<a>', href: 'a.html' }]);
    expect(svg.markup).toContain('d="M350 70H360V100H350ZM0 70H10V100H0Z"');
    expect(svg.markup).toContain('<title>&lt;a&gt;</title>');
    expect(list).toMatchObject([{ title: '<a>', href: 'a.html' }]);
  });
});

describe('timelines', () => {
  it('counts in each bin what a search for its dates finds', () => {
    const scale = fc.constantFrom(1, 1e3, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11);
    const pairs = fc.array(fc.tuple(fc.integer({ min: -2000, max: 1000 }), fc.nat(500)), {
      minLength: 1,
    });
    fc.assert(
      fc.property(scale, pairs, (unit, spans) => {
        const periods = spans.map(([start, length]) => ({
          from: start * unit,
          to: (start + length) * unit,
        }));
        const bins = timelineBins(periods);
        expect(bins.length).toBeLessThanOrEqual(32);
        expect(bins[0].count * bins.at(-1).count).toBeGreaterThan(0);
        for (const { from, to, count } of bins) {
          const searched = coverage(from, to);
          expect(
            periods.filter((p) => p.from <= searched.to && p.to >= searched.from),
          ).toHaveLength(count);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  it('follows the calendar, and links only bars that hold products', () => {
    const bins = timelineBins([coverage('2019-02-10', '2019-03-01'), coverage('2020-11', '')]);
    expect(bins[0]).toEqual({ from: '2019-02', to: '2019-02', count: 1 });
    const { markup } = timeline(bins, (bin) => `?${bin.from}`).svg;
    expect(markup.match(/(?<=href=")[^"]*/g)).toEqual(['?2019-02', '?2019-03', '?2020-11']);
  });

  it('is empty without periods', () => {
    expect(timeline(timelineBins([]), String)).toBeUndefined();
  });
});
