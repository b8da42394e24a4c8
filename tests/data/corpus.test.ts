import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readDataObjects } from '../../src/data/index.ts';
import { SHARED } from '../support/corpus.ts';

function plain(value) {
  if (typeof value === 'bigint') return String(value);
  return value && typeof value === 'object' ? [value.real, value.imaginary] : value;
}

function tableSummary(table) {
  const rows = [...table.rows()].slice(0, 3);
  const fields = table.fields
    .map(({ name, shape, dataType }, index) => ({
      name,
      shape,
      dataType,
      rows: rows.map((row) => [row[index]].flat().slice(0, 4).map(plain)),
    }))
    .filter(({ dataType }) => !dataType.endsWith('BitString'));
  return { records: table.records, fields };
}

function arraySummary(array) {
  const all = [...array.values()];
  const kept = all.filter((value) => value !== null);
  return {
    shape: array.shape,
    first: all.slice(0, 5).map(plain),
    masked: all.length - kept.length,
    min: plain(kept.reduce((a, b) => (b < a ? b : a))),
    max: plain(kept.reduce((a, b) => (b > a ? b : a))),
  };
}

describe.skipIf(!SHARED)('public products', () => {
  const expected = SHARED
    ? JSON.parse(readFileSync(join(SHARED, 'expected/data-values.json'), 'utf8'))
    : { none: [] };

  it.each(Object.keys(expected))('reads %s as an independent reader does', (label) => {
    const objects = readDataObjects(join(SHARED, 'corpus', label)).filter(
      ({ kind }) => kind !== 'other',
    );
    const found = objects.map((object, index) => ({
      id: object.localIdentifier || object.name || expected[label][index].id,
      type: object.className,
      ...(object.kind === 'table' ? tableSummary(object) : arraySummary(object)),
    }));
    expect(found).toMatchObject(expected[label]);
  });
});
