import fc from 'fast-check';

const SEEDED = { seed: 20_240_820, numRuns: 500 };

/** Checks a property on the same cases in every run. */
export const forAll = (...parts) => fc.assert(fc.property(...parts), SEEDED);
export const forAllAsync = (...parts) =>
  fc.assert(fc.asyncProperty(...parts), { ...SEEDED, numRuns: 100 });

export const field = fc.stringMatching(/^[a-z0-9._-]{1,30}$/);
export const lid = fc
  .array(field, { minLength: 3, maxLength: 5 })
  .map((fields) => `urn:${fields.join(':')}`);
export const vidPair = fc.tuple(fc.nat(120), fc.nat(120));
export const vid = vidPair.map((pair) => pair.join('.'));

/** Any text, rich in what means something to markup, spreadsheets and file systems. */
export const anyText = fc.string({
  unit: fc.oneof(
    fc.constantFrom(
      ...'<>&"\'=+-@,;:.\\/ \t\r\n#%?*|0aAİß',
      '..',
      '::',
      ']]>',
      '-->',
      '</p>',
      '&amp;',
      'con',
      'NUL',
    ),
    fc.string({ unit: 'binary', minLength: 1, maxLength: 1 }),
  ),
  maxLength: 40,
  size: 'max',
});
