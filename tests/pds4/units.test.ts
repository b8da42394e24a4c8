import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { UNITS } from '../../src/pds4/unit-table.ts';
import { convertUnit, quantityIn } from '../../src/pds4/units.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { SHARED } from '../support/corpus.ts';

test.each([
  [90, 'arcmin', 'deg', 1.5],
  [1800, 'arcsec', 'deg', 0.5],
  [2, 'hr', 'deg', 30],
  [2, 'hr', 'min', 120],
  [1500, 'microrad', 'mrad', 1.5],
  [Math.PI, 'rad', 'deg', 180],
  [0.3, 'km', 'm', 300],
  [500, 'ms', 's', 0.5],
  [273.16, 'K', 'degC', 0.01],
  [-40, 'degC', 'K', 233.15],
  [30, 'dBm', 'W', 1],
  [100, 'mW', 'dBm', 20],
  [1, 'W/m**2/nm', 'uW*cm**-2*um**-1', 1e5],
  [1, '1/cm', 'm**-1', 100],
  [2, 'Seconds', 'ms', 2000],
  [1, 'KM', 'm', 1000],
  [7, 'DN', 'DN', 7],
  [0.1234567890123456, 'degrees', 'deg', 0.1234567890123456],
  [1, 'km', 's', undefined],
  [1, 'km/pixel', 'deg/pixel', undefined],
  [1, 'mhz', 'Hz', undefined],
  [1, 'meV', 'eV', undefined],
  [1, '', 'deg', undefined],
])('%d %s in %s is %d', (value, from, to, expected) => {
  expect(convertUnit(value, from, to)).toBe(expected);
});

test('a quantity without a unit is not assumed to have one', () => {
  const { children } = parseXml('<a><b unit="arcmin">30</b><b>30</b><b unit="deg"/></a>');
  expect(children.map((element) => quantityIn(element, 'deg'))).toEqual([
    0.5,
    undefined,
    undefined,
  ]);
});

test.skipIf(!SHARED)('every unit that the schema lists beside another of its kind is known', () => {
  const schema = readFileSync(`${SHARED}/corpus/schemas/PDS4_PDS_1Q00.xsd`, 'utf8');
  const types = [...schema.matchAll(/simpleType name="Units_of_(\w+)">([^]*?)<\/xs:simpleType>/g)]
    .filter(([, type]) => type !== 'Misc' && type !== 'Rates')
    .map(([, , body]) => [...body.matchAll(/value="([^"]+)"/g)].map(([, name]) => name))
    .filter((names) => names.length > 1);
  const known = new Set(UNITS.map(({ name }) => name));
  expect(types.length).toBeGreaterThan(20);
  expect(types.flat().filter((name) => !known.has(name))).toEqual([]);
});
