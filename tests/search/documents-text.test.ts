import { expect, test } from 'vitest';
import { DOUBTFUL_HYPHEN, mendPages } from '../../src/search/documents/mend-text.ts';

test.each([
  ['a ligature', 'The \ufb01eld is e\ufb03cient', 'The field is efficient'],
  ['a gap after a ligature', 'A signi\ufb01 cant \ufb02 ux', 'A significant flux'],
  ['a word that ends like a ligature', 'Cut off early', 'Cut off early'],
  ["PDFium's mark of a broken word", 'cali\u0002bration re\ufffeport', 'calibration report'],
  ['a hyphen at the end of a line', 'rego-\r\nlith\r\ndepth', 'regolith depth'],
  ['a compound', 'gamma-\r\nray, one ray', `gamma${DOUBTFUL_HYPHEN}ray, one ray`],
  ['a word of two words', 'back-\r\nground, background, back', 'background, background, back'],
  ['a double name', 'Marl\u0002Tarn law', `Marl${DOUBTFUL_HYPHEN}Tarn law`],
  ['a range of numbers', '10-\r\n20', '10- 20'],
  ['a loose accent', 'M\u00a8ossbauer', 'Mössbauer'],
  ['control characters', 'a\u001b[2J\0b', 'a [2J b'],
])('%s', (_, raw, mended) => expect(mendPages([raw])).toEqual([mended]));
