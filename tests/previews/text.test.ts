import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/pds4/xml.ts';
import { product, tags } from '../data/products.ts';
import { previewed, previewOf } from './previewed.ts';

const shown = ({ markup }) => /<pre>\n([^]*)<\/pre>/.exec(markup)[1].split('\n');
const header = (parsing_standard_id, data) =>
  previewed(
    tags({ Header: { offset: 2, object_length: data.length, parsing_standard_id } }),
    `xx${data}data`,
  );

describe('text previews', () => {
  it('shows a byte stream whose standard is text, and no other', async () => {
    const stream = (parsing_standard_id) =>
      previewed(tags({ Parsable_Byte_Stream: { offset: 0, parsing_standard_id } }), 'a\nb\n');
    expect(shown(await stream('7-Bit ASCII Text'))).toEqual(['a', 'b']);
    expect((await stream('HDF5')).preview).toBeUndefined();
  });

  it('splits FITS cards, up to END', async () => {
    const cards = ['SIMPLE  = T', 'NAXIS   = 0', 'END'];
    const data = cards
      .map((card) => card.padEnd(80))
      .join('')
      .padEnd(2880);
    expect(shown(await header('FITS 3.0', data))).toEqual(cards);
  });

  it('splits VICAR items', async () => {
    const found = await header('VICAR2', "LBLSIZE=64  NOTE='a b'  DIM=(1, 2)\0\0\0");
    expect(shown(found)).toEqual(['LBLSIZE=64', 'NOTE=&#39;a b&#39;', 'DIM=(1, 2)']);
  });

  it('shows the start of a long text, as text', async () => {
    const found = await previewed(tags({ Stream_Text: { offset: 0 } }), '<i>\r\n'.repeat(10_000));
    expect(shown(found)).toEqual(Array(60).fill('&lt;i&gt;'));
    expect(found.markup).toContain('The first 60 lines of 50 kB.');
  });

  it('warns of a text that is not UTF-8', async () => {
    const found = await previewed(
      tags({ Stream_Text: { offset: 0 } }),
      Buffer.from('caf\xe9 noir', 'latin1'),
    );
    expect(shown(found)).toEqual(['café noir']);
    expect(found.problem.code).toBe('data-encoding');
  });

  it('shows text kernels, but not binary objects', async () => {
    const kernel = (encoding_type) =>
      previewed(tags({ SPICE_Kernel: { offset: 0, encoding_type } }), 'KPL/FK\n');
    expect(shown(await kernel('Character'))).toEqual(['KPL/FK']);
    expect((await kernel('Binary')).preview).toBeUndefined();
    expect((await header('TIFF 6.0', 'II*\0\x08\0\0\0\x01')).preview).toBeUndefined();
  });

  it('shows plain-text documents only', async () => {
    const { label, file } = product('', 'Read me');
    const as = (document_standard_id) =>
      previewOf({
        label,
        file: { ...file, element: parseXml(tags({ Document_File: { document_standard_id } })) },
      });
    expect(shown(await as('7-Bit ASCII Text'))).toEqual(['Read me']);
    expect((await as('PDF/A')).preview).toBeUndefined();
    expect((await as('Rich Text')).markup).toBeUndefined();
  });
});
