import { expect, test } from 'vitest';
import { parseNameList } from '../../../src/pds4/name-lists.ts';

/** A person is `Family|Given|Suffix`, an organisation is in braces, and other text is as kept. */
function parsed(text) {
  const { agents, isShortened } = parseNameList(text);
  const names = agents.map(({ name, family, given, suffix, organisation }) => {
    if (family) return [family, given, suffix].filter(Boolean).join('|');
    return organisation ? `{${name}}` : name;
  });
  return [...names, ...(isShortened ? ['…'] : [])].join(' / ');
}

test.each([
  ['Quill, A.B. and Marsh, C.', 'Quill|A.B. / Marsh|C.'],
  ['Quill, A. & Marsh, C.', 'Quill|A. / Marsh|C.'],
  ['Quill, A., Marsh, C.D., and Fenn, E.', 'Quill|A. / Marsh|C.D. / Fenn|E.'],
  ['Quill, A., Marsh, C. D., & Fenn, J.-P.', 'Quill|A. / Marsh|C. D. / Fenn|J.-P.'],
  ['Quill, A; Marsh, C. and Fenn, E.;', 'Quill|A / Marsh|C. / Fenn|E.'],
  ['Quill, J and Marsh, EM', 'Quill|J / Marsh|EM'],
  ['Quill, T. H., N. Marsh, J. Fenn', 'Quill|T. H. / Marsh|N. / Fenn|J.'],
  ['A. Quill and Carla D. Marsh', 'Quill|A. / Marsh|Carla D.'],
  ['A Quill, C.Marsh', 'Quill|A / Marsh|C.'],
  ['Quill A.B., Marsh CD', 'Quill|A.B. / Marsh|CD'],
  ['Quill, Ann and Marsh, Carla D.', 'Quill|Ann / Marsh|Carla D.'],
  ['Quill, Ann, Marsh, Carla, and Fenn, Eli', 'Quill|Ann / Marsh|Carla / Fenn|Eli'],
  ['Quill, J. Michael', 'Quill|J. Michael'],
  ['Quill, Yu. A., Øster, É.', 'Quill|Yu. A. / Øster|É.'],
  ['Ann Quill and Carla Marsh', 'Ann Quill / Carla Marsh'],
  ['Ann Quill, Carla Marsh, and Eli Fenn.', 'Ann Quill / Carla Marsh / Eli Fenn'],
  ['李, 明; Åström, K.-J.', '李|明 / Åström|K.-J.'],
  ['Garcia Lopez, Ana', 'Garcia Lopez|Ana'],
  ['Garcia Lopez, Ana Maria; Quill, A.', 'Garcia Lopez|Ana Maria / Quill|A.'],
  [
    'St. Quill, M., van der Marsh, C., and O’Fenn, E.',
    'St. Quill|M. / van der Marsh|C. / O’Fenn|E.',
  ],
  ['De Quill, Maria Cristina', 'De Quill|Maria Cristina'],
  ['M. St. Quill and C. van der Marsh', 'St. Quill|M. / van der Marsh|C.'],
  ['Quill, L. van; Marsh, C.', 'van Quill|L. / Marsh|C.'],
  ['Marl, T., Jr.; O. Tarn, Jr.; et al.', 'Marl|T.|Jr. / Tarn|O.|Jr. / …'],
  ['Marl, Jr., T., Tarn III, O., and P. Fenn Sr.', 'Marl|T.|Jr. / Tarn|O.|III / Fenn|P.|Sr.'],
  ['Marl, Tom Jr. and Tarn, O.', 'Marl|Tom|Jr. / Tarn|O.'],
  ['Quill, A. and the Ice and Dust Team', 'Quill|A. / {Ice and Dust Team}'],
  ['Ann Quill and the Ice Team', 'Ann Quill / {Ice Team}'],
  ['Ice and Dust Team and Quill, A.', '{Ice and Dust Team} / Quill|A.'],
  ['University of Frost, Northport; Quill, A.', '{University of Frost, Northport} / Quill|A.'],
  ['Polar Institution, Northport, D.C.', '{Polar Institution, Northport, D.C.}'],
  [
    'Earth, Ice and Planetary Sciences Department',
    '{Earth, Ice and Planetary Sciences Department}',
  ],
  ['U.S. Frost Survey', '{U.S. Frost Survey}'],
  ['Frostworks, Inc.', '{Frostworks, Inc.}'],
  ['Quill, A. and Marsh, C. (Eds.)', 'Quill|A. / Marsh|C.'],
  ['Metal, A. and Etalon, B.', 'Metal|A. / Etalon|B.'],
])('%s', (text, expected) => expect(parsed(text)).toBe(expected));

test.each([
  'Quill, A. et al.',
  'Quill, A., et al',
  'Quill, A., et. al.',
  'Quill, A.; Et Al.',
  'Quill, A., etal',
  'Quill, A. et.al.',
  'Quill, A., and et al.',
  'Quill, A. (et al.)',
  'Quill, A., et alii',
  'Quill, A. and others',
  'A. Quill et\n   al.',
  'et al.; Quill, A.',
])('"et al." is nobody in %j', (text) => expect(parsed(text)).toBe('Quill|A. / …'));

test('"et al." may stand between names, or after a bare family name', () => {
  expect(parsed('Quill, A., et al., and Marsh, C.')).toBe('Quill|A. / Marsh|C. / …');
  expect(parsed('Quill et al.')).toBe('Quill / …');
});

test.each([
  'Ann Quill, Carla Marsh',
  'Quill, Marsh and Fenn',
  'Quill and Marsh',
  'Quill, Marsh, Fenn, Tarn',
  'Quill, A. Marsh, C.',
  'Quill, A. (Polar Institute)',
])('%j is in doubt, and stays whole', (text) => expect(parsed(text)).toBe(text));

test('takes a list of thousands', () => {
  expect(parseNameList('Quill, A., '.repeat(20_000)).agents).toHaveLength(20_000);
});
