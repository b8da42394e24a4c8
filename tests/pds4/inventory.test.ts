import { writeFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseInventoryRow, readInventory } from '../../src/pds4/inventory.ts';
import { scratch } from '../support/scratch.ts';
import { anyText, forAll, forAllAsync, lid, vid } from './property.ts';

const path = `${scratch()}/inventory.csv`;
async function rowsOf(content) {
  writeFileSync(path, content);
  const rows = [];
  await readInventory(path, (row) => rows.push(row));
  return rows;
}

const ENCODINGS = [
  (text) => text,
  (text) => `\ufeff${text}`,
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le'),
  (text) => Buffer.from(`\ufeff${text}`, 'utf16le').swap16(),
];
const member = fc.record({
  primary: fc.boolean(),
  ref: fc.oneof(
    lid,
    fc.tuple(lid, vid).map((parts) => parts.join('::')),
  ),
  blankBefore: fc.boolean(),
});
const dialect = fc.record({
  delimiter: fc.constantFrom(',', ';', '\t', '|'),
  quote: fc.constantFrom('', '"', "'"),
  pad: fc.constantFrom('', '  ', '\u00a0'),
  end: fc.constantFrom('\r\n', '\n', '\r'),
  statuses: fc.constantFrom(['S', 'P'], ['s', 'p'], ['Secondary', 'Primary']),
  heading: fc.boolean(),
  terminated: fc.boolean(),
  encode: fc.constantFrom(...ENCODINGS),
});

test('every mix of dialects gives the same members, on their lines', async () => {
  await forAllAsync(fc.array(member, { minLength: 1 }), dialect, async (members, form) => {
    const row = (...cells) =>
      cells
        .map((cell) => form.pad + form.quote + cell + form.quote + form.pad)
        .join(form.delimiter);
    const lines = form.heading ? [row('Member Status', 'LIDVID_LID')] : [];
    const expected = members.map(({ primary, ref, blankBefore }) => {
      if (blankBefore) lines.push(form.pad);
      return { primary, ref, line: lines.push(row(form.statuses[Number(primary)], ref)) };
    });
    const text = lines.join(form.end) + (form.terminated ? form.end : '');
    expect(await rowsOf(form.encode(text))).toEqual(expected);
  });
});

test('a row or a line end that straddles two chunks is read as one', async () => {
  for (let length = 65_520; length < 65_540; length++) {
    const rows = await rowsOf(`${'P,urn:a:b:c'.padEnd(length)}\r\nS,urn:é:b:d\r\n`);
    expect(rows.map(({ line, ref }) => `${line} ${ref}`)).toEqual(['1 urn:a:b:c', '2 urn:é:b:d']);
  }
});

test('whatever a row holds, its identifier has no delimiter or padding', () => {
  forAll(anyText, (text) => {
    const { ref } = parseInventoryRow(`P,urn:${text}`, 1);
    expect(ref).toMatch(/^urn:[^,;|\t"]*$/);
    expect(ref).toBe(ref.trim());
  });
});

test('an empty inventory has no rows', async () => {
  expect(await rowsOf('')).toEqual([]);
});
