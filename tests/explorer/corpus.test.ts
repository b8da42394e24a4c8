import { readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { readDataObjects } from '../../src/data/index.ts';
import { launchBrowser, openPage } from '../support/browser.ts';
import { SHARED } from '../support/corpus.ts';
import { serve } from '../support/hosts.ts';
import { sharedSite } from '../support/shared-sites.ts';
import { productsOf } from '../support/site.ts';
import { countTo } from './opened.ts';
import { onDisk, readObject } from './page.ts';

/** A text of the explorer, in the form that the expected value has. */
function valueLike(text, expected, dataType) {
  // Complex numbers have no least or greatest.
  if (expected === undefined) return undefined;
  if (expected === null) return text || null;
  if (typeof expected === 'string') return text;
  if (typeof expected === 'boolean') return text === 'true';
  // A single shows the digits that identify it, and a scaled value drops its rounding error.
  const number = (digits, wanted) => {
    const value = Number(digits.replace(' ', ''));
    const isSameSingle = /Single|Complex.SB8/.test(dataType) && Math.fround(value) === wanted;
    return isSameSingle || Number(wanted.toPrecision(15)) === value ? wanted : value;
  };
  if (!Array.isArray(expected)) return number(text, expected);
  return /^(\S+) ([+-] \S+)i$/
    .exec(text.replace(/^'/, ''))
    .slice(1)
    .map((part, at) => number(part, expected[at]));
}

/** Some of the labels have the same identifier, and a site shows only one of those. */
function withoutRivals(labels) {
  const groups = [];
  const seen = [];
  for (const label of labels) {
    const [lid] = /<logical_identifier>[^<]*/.exec(
      readFileSync(join(SHARED, 'corpus', label), 'utf8'),
    );
    (groups[seen.filter((other) => other === lid).length] ??= []).push(label);
    seen.push(lid);
  }
  return groups;
}

async function compareTable(read, object, { records, fields }) {
  const places = countTo(object.fields.length).filter(
    (at) => !object.fields[at].dataType.endsWith('BitString'),
  );
  const columns = fields.flatMap(({ name, rows }, at) =>
    rows[0].map((_, nth) => ({
      name,
      field: places[at],
      nth,
      values: rows.map((row) => row[nth]),
    })),
  );
  const { about, texts } = await read(columns);
  expect(about).toMatch(`${records.toLocaleString('en-US')} row`);
  const shown = columns.map((column, at) => {
    const { dataType } = object.fields[column.field];
    return {
      ...column,
      values: texts[at].map((text, row) => valueLike(text, column.values[row], dataType)),
    };
  });
  expect(shown).toEqual(columns);
}

/** Every element is compared, through the file that the explorer saves. */
async function compareArray(read, { dataType }, { shape, first, masked, min, max }) {
  const { csv } = await read();
  const all = csv
    .slice(csv.indexOf('\n') + 1, -2)
    .replaceAll('""', '')
    .split(/,|\r\n/);
  const kept = all.filter(Boolean);
  const size = (text) => (/^-?\d{16,}$/.test(text) ? BigInt(text) : Number(text));
  const sorted = [...new Set(kept)].sort((a, b) => (size(a) < size(b) ? -1 : 1));
  expect({
    count: all.length,
    first: first.map((value, at) => valueLike(all[at], value, dataType)),
    masked: all.length - kept.length,
    min: valueLike(sorted[0], min, dataType),
    max: valueLike(sorted.at(-1), max, dataType),
  }).toEqual({ count: shape.reduce((a, b) => a * b), first, masked, min, max });
}

describe.skipIf(!SHARED)("the explorer's values equal an independent reader's", () => {
  const expected = SHARED
    ? JSON.parse(readFileSync(join(SHARED, 'expected/data-values.json'), 'utf8'))
    : { none: [] };
  const labels = Object.keys(expected);
  const sites = new Map();
  let browser;
  beforeAll(async () => {
    for (const group of withoutRivals(labels)) {
      const folders = new Set(group.map((label) => join(SHARED, 'corpus', ...label.split('/', 2))));
      const site = await sharedSite([...folders], { previews: false });
      const served = await serve(site);
      for (const label of group) sites.set(label, { site, served });
    }
    browser = await launchBrowser();
  });
  afterAll(() => browser?.close());

  it.each(['served', 'from a disk'])('%s', async (way) => {
    const { page, errors } = await openPage(browser, { viewport: { width: 700, height: 420 } });
    for (const label of labels) {
      const path = join(SHARED, 'corpus', label);
      const { site, served } = sites.get(label);
      const product = productsOf(site).find((one) => path.endsWith(`/${one.label}`));
      await page.goto((way === 'served' ? served : onDisk(site)) + product.page);
      const objects = readDataObjects(path).filter(({ kind }) => kind !== 'other');
      expect(await page.locator('[data-explore]').count(), label).toBe(expected[label].length);
      if (way !== 'served') {
        await page.dispatchEvent('[data-explore]', 'click');
        await page.setInputFiles('.explorer [name=folder]', dirname(path));
      }
      for (const [nth, object] of objects.entries()) {
        const compare = object.kind === 'table' ? compareTable : compareArray;
        await compare((columns) => readObject(page, nth, columns), object, expected[label][nth]);
      }
    }
    expect(errors).toEqual([]);
  });
});
