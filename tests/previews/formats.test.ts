import loadCodec from '@cornerstonejs/codec-openjpeg/wasmjs';
import sharp from 'sharp';
import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/pds4/xml.ts';
import { hasThumbnail, sharedPictures, stemOfPreview } from '../../src/previews/planned.ts';
import { array, delimitedTable, product, tags } from '../data/products.ts';
import { DRAWN_PAGE, LOCKED, pdfFile, textPage } from '../decoders/pdf-file.ts';
import { pixelRows, previewed, previewOf } from './previewed.ts';

const encoded = (encoding_standard_id, offset = 0, kind = 'Image') =>
  tags({ [`Encoded_${kind}`]: { offset, encoding_standard_id } });

function documentOf(document_standard_id, bytes) {
  const { label, file } = product('', bytes);
  return {
    label,
    file: { ...file, element: parseXml(tags({ Document_File: { document_standard_id } })) },
  };
}

const PNG = await sharp({ create: { width: 30, height: 20, channels: 3, background: '#c00' } })
  .png()
  .toBuffer();
const isRed = ([red, green]) => red > 190 && green < 30;

describe('documents', () => {
  it('show the first page of a PDF, which leads to the file', async () => {
    const { markup, images } = await previewOf(
      documentOf('PDF/A', pdfFile([DRAWN_PAGE, textPage('Two')])),
    );
    const rows = await pixelRows(images['1.jpg']);
    expect([rows.length, isRed(rows[100][300]), isRed(rows[900][300])]).toEqual([
      1000,
      false,
      true,
    ]);
    expect(markup).toMatch(/<a href="data\/data.dat"><img .*Page 1 of 2\./);
  });

  it.each([
    [pdfFile([textPage('Secret')], LOCKED), 'is encrypted'],
    ['%PDF-1.4 and no more', 'cannot be decoded'],
  ])('say why a PDF is not shown (%#)', async (bytes, reason) => {
    const { markup } = await previewOf(documentOf('PDF', bytes));
    expect(markup).toContain(`No preview. data.dat ${reason}`);
  });

  it('show themselves if they are pictures', async () => {
    const { markup, images } = await previewOf(documentOf('PNG', PNG));
    expect(images['1.png']).toEqual(PNG);
    expect(markup).toContain('<img src="previews/ab/one-1.png"');
  });
});

describe('encoded images', () => {
  it('are read from their offset', async () => {
    const { images, findings } = await previewed(
      encoded('PNG', 16),
      Buffer.concat([Buffer.alloc(16, 'h'), PNG]),
    );
    expect([images['1.png'], findings]).toEqual([PNG, []]);
  });

  it('tell a failed read from damage', async () => {
    const made = product(encoded('PNG'), PNG);
    const { problem } = await previewOf({
      ...made,
      file: { ...made.file, onDisk: { path: `${made.labelPath}.gone`, size: 500 } },
    });
    expect(problem.code).toBe('file-unreadable');
  });
});

describe('JPEG 2000', () => {
  /** Twelve bits of grey that rise from left to right. */
  async function ramp(width, height) {
    const codec = await loadCodec({ print() {}, printErr() {} });
    const encoder = new codec.J2KEncoder();
    const frame = { width, height, bitsPerSample: 12, componentCount: 1, isSigned: false };
    const values = Uint16Array.from({ length: width * height }, (_, i) => (i % width) >> 3);
    encoder.getDecodedBuffer(frame).set(new Uint8Array(values.buffer));
    encoder.encode();
    return Buffer.from(encoder.getEncodedBuffer());
  }

  it('is reduced when it is large, and stretched when it is deep', async () => {
    const { preview, images } = await previewed(encoded('J2C'), await ramp(4800, 64));
    expect(preview).toMatchObject({ width: 1200, height: 16 });
    expect(preview.caption).toBe('Reduced from 4,800 × 64 pixels. The contrast is stretched.');
    const [row] = await pixelRows(images['1.jpg']);
    expect([0, 600, 1199].map((x) => Math.round(row[x][0] / 64))).toEqual([0, 2, 4]);
  });

  it('may have transparency', async () => {
    // The left half is red, and the right half is clear.
    const file = Buffer.from(
      'AAAADGpQICANCocKAAAAFGZ0eXBqcDIgAAAAAGpwMiAAAAAtanAyaAAAABZpaGRyAAAACAAAABAABAcHAAAAAAAPY29scgEAAAAAABAAAAFJanAyY/9P/1EAMgAAAAAAEAAAAAgAAAAAAAAAAAAAABAAAAAIAAAAAAAAAAAABAcBAQcBAQcBAQcBAf9SAAwAAAABAAAEBAAB/1wABEBA/2QAJQABQ3JlYXRlZCBieSBPcGVuSlBFRyB2ZXJzaW9uIDIuNS40/5AACgAAAAAAzgAB/5PfgqA7DQ0p72yuT4mgAAMI/I206AABhHOP8fopwj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEffgDARUFSup3/fgDARUFSup3/fgqA7DQ0p72yuT4mgAAMI/I206AABhHOP8fopwj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEfcpoj7lNEf/2Q==',
      'base64',
    );
    const [row] = await pixelRows((await previewed(encoded('JP2'), file)).images['1.jpg']);
    expect([isRed(row[2]), row[13][1] > 240]).toEqual([true, true]);
  });

  it('costs only its preview when it is damaged or enormous', async () => {
    const whole = await ramp(256, 64);
    const cut = await previewed(encoded('J2C'), whole.subarray(0, whole.length / 2));
    expect(cut.problem).toMatchObject({
      code: 'preview-failed',
      message: expect.stringContaining('damaged'),
    });
    const size = whole.indexOf('ff4fff51', 'hex');
    whole.writeUInt32BE(900_000, size + 8);
    whole.writeUInt32BE(900_000, size + 12);
    const enormous = await previewed(encoded('J2C'), whole);
    expect(enormous.markup).toContain('too large to show here, at 900,000 × 900,000 pixels');
    expect(enormous.findings).toEqual([]);
  });
});

describe('sound and video', () => {
  it.each([
    ['Audio', 'WAV', 'audio'],
    ['Video', 'MP4/H.264/AAC', 'video'],
  ])('get a player that loads nothing, and a link (%s)', async (kind, standard, element) => {
    const { markup } = await previewed(encoded(standard, 0, kind), 'sound');
    expect(markup).toContain(`<${element} controls preload="none" src="data/data.dat"`);
    expect(markup).toContain('<a href="data/data.dat">');
  });

  it('get no player where they start inside a file', async () => {
    expect((await previewed(encoded('WAV', 2, 'Audio'), 'sound')).markup).toContain('No preview.');
  });
});

describe('the pictures that other pages use', () => {
  const frame = array(
    'UnsignedByte',
    { Line: 2, Sample: 2 },
    { Special_Constants: { missing_constant: 0 } },
  );
  const asBrowse = (made) => ({ ...made, label: { ...made.label, name: 'Product_Browse' } });

  it.each([
    ['a picture', () => product(encoded('PNG'), PNG), true, ['1.png']],
    ['a damaged picture', () => product(encoded('JPEG'), 'no picture'), true, ['1.jpg']],
    ['a picture that is a document', () => documentOf('PNG', PNG), true, undefined],
    ['an image array', () => product(frame, 'abcd'), true, undefined],
    ['a blank browse array', () => asBrowse(product(frame, Buffer.alloc(4))), true, ['1.png']],
    ['an array that is cut short', () => product(frame, 'a'), false, undefined],
    [
      'a series of vectors',
      () => product(array('UnsignedByte', { t: 9, v: 3 }), 'abc'.repeat(9)),
      false,
      undefined,
    ],
    ['a table', () => product(delimitedTable(0, []), ''), false, undefined],
  ])('are known from the label, and always written, for %s', async (_, make, thumbnail, shared) => {
    const made = make();
    expect(hasThumbnail(made.label, [made.file])).toBe(thumbnail);
    expect(sharedPictures(made.label, [made.file])).toEqual(shared);
    const { images } = await previewOf(made);
    expect('thumb.jpg' in images).toBe(thumbnail);
    for (const suffix of thumbnail ? ['thumb.jpg', ...(shared ?? [])] : []) {
      expect((await sharp(images[suffix]).metadata()).format).toBe(
        suffix.endsWith('png') ? 'png' : 'jpeg',
      );
      expect(stemOfPreview(`previews/ab/one-v1-0-c3-${suffix}`)).toBe('ab/one-v1-0-c3');
    }
  });
});
