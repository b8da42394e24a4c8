import fc from 'fast-check';
import { expect, it } from 'vitest';
import { lineageDirection, relationWords } from '../../src/vocabulary/relations.ts';

it.each([
  ['data_to_raw_source_product', 'Made from raw product', 'Source of'],
  ['secondary', 'Secondary member', 'Secondary member of'],
  ['instrument_to_instrument_host', 'Carried by', 'Carries'],
  ['bundle_has_spice_kernel_collection', 'SPICE kernel collection', 'Member of'],
  ['document_to_instrument', 'About instrument', 'Described in'],
  [' Data_To_Target\n', 'Target', 'Target of'],
  ['data_to_flat_field', 'Flat field', 'Flat field of'],
  ['constructor', 'Constructor', 'Referred to by'],
  ['', 'Refers to', 'Referred to by'],
])('puts %j into words', (type, forward, reverse) => {
  expect(relationWords(type)).toEqual({ forward, reverse });
});

it('keeps the words of any type short', () => {
  const type = fc.stringMatching(/^[a-z_]{0,30}(_to_|_has_)?[a-z_]{0,40}$/);
  const property = fc.property(type, (text) => {
    for (const words of Object.values(relationWords(text))) expect(words).toMatch(/^.{1,30}$/);
  });
  fc.assert(property, { seed: 1 });
});

it.each([
  ['data_to_derived_source_product', 'source'],
  ['data_to_raw_product', 'source'],
  ['data_to_calibrated_product', 'derived'],
  ['data_to_derived_product', 'derived'],
  ['data_to_calibration_product', undefined],
  ['data_to_document', undefined],
])('gives %s the lineage direction %s', (type, direction) => {
  expect(lineageDirection(type)).toBe(direction);
});
