import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { readPdfText } from '../../src/decoders/index.ts';
import { DecoderThread } from '../../src/decoders/run-decoder.ts';
import { scratch } from '../support/scratch.ts';
import { DRAWN_PAGE, LOCKED, pdfFile, textPage } from './pdf-file.ts';

function stored(bytes) {
  const path = join(scratch(), 'paper.pdf');
  writeFileSync(path, bytes);
  return { path, size: bytes.length };
}

const PAPER = pdfFile([textPage('Frost on the rim'), DRAWN_PAGE, textPage('Second thoughts')]);

test('a PDF gives the text of each page', async () => {
  expect(await readPdfText(stored(PAPER))).toEqual({
    pages: ['Frost on the rim', '', 'Second thoughts'],
    pageCount: 3,
  });
});

test.each([
  ['damaged', Buffer.from('%PDF-1.4 and no more'), 'may be damaged'],
  ['encrypted', pdfFile([textPage('Secret')], LOCKED), 'is encrypted'],
  ['scanned', pdfFile([DRAWN_PAGE]), 'holds no text'],
])('a PDF that is %s says so', async (failure, bytes, reason) => {
  expect(await readPdfText(stored(bytes))).toEqual({
    failure,
    reason: expect.stringContaining(reason),
  });
});

test('a failed read is told from damage, and an enormous file is not read', async () => {
  const path = join(scratch(), 'gone.pdf');
  expect(await readPdfText({ path, size: 900 })).toEqual({
    failure: 'unreadable',
    reason: 'could not be read (ENOENT)',
  });
  expect(await readPdfText({ path, size: 3e9 })).toMatchObject({ failure: 'too-large' });
});

test('a decoder is ended at its limit of time, and the next file is decoded', async () => {
  const limits = { seconds: 0.001, bytes: 500e6 };
  const thread = new DecoderThread(limits);
  expect(await thread.run('pdfText', stored(PAPER))).toMatchObject({ failure: 'endless' });
  limits.seconds = 60;
  expect(await thread.run('pdfText', stored(PAPER))).toMatchObject({ pageCount: 3 });
});

test('a decoder is ended at its limit of memory, and the next file is decoded', async () => {
  const thread = new DecoderThread({ seconds: 60, bytes: 64e6 });
  const source = stored(PAPER);
  expect(await thread.run('pdfFirstPage', { source, side: 8000 })).toEqual({
    failure: 'too-large',
    reason: 'takes more than 64 MB of memory to decode',
  });
  expect(await thread.run('pdfFirstPage', { source, side: 80 })).toMatchObject({ width: 60 });
});
