import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  download,
  latestPage,
  listDirectory,
  listPage,
  productPage,
  stemOf,
  subjectPage,
  subjectStem,
} from '../../src/addresses/pages.ts';
import { anyText, forAll, lid, vid } from '../pds4/property.ts';

const anyLid = fc.oneof(
  lid,
  anyText.map((text) => `urn:nasa:pds:b:c:${text}`),
  anyText.map((text) => text.repeat(20)),
  fc.constantFrom('con', 'urn:a:b:aux', 'urn:a:b:c:..', 'urn:a:b:com1.x'),
);
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/;

test('every address is short, stays in the site, and is valid on Windows and in a URL', () => {
  forAll(anyLid, fc.oneof(vid, anyText), anyLid, (lid, vid, name) => {
    const stem = stemOf({ lid, vid });
    const subject = subjectStem({ kind: 'investigation', lid: '', name });
    for (const address of [
      productPage(stem),
      download(stem, '.datacite.json'),
      latestPage(lid),
      subjectPage(subject),
      listPage(listDirectory(stem, name), 99_999),
      listPage(listDirectory(subject, name), 99_999),
    ]) {
      expect(address.length).toBeLessThanOrEqual(128);
      for (const part of address.split('/')) {
        expect(part).toMatch(/^[a-z0-9]([a-z0-9_.-]*[a-z0-9_])?$/);
        expect(part).not.toMatch(DEVICE);
      }
    }
  });
});

test('every spelling of a LIDVID has the one address', () => {
  forAll(lid, vid, (lid, vid) => {
    expect(stemOf({ lid: lid.toUpperCase(), vid: `0${vid}` })).toBe(stemOf({ lid, vid }));
  });
});

test('identifiers that look alike have addresses that differ in more than case', () => {
  forAll(lid, vid, (lid, vid) => {
    const long = lid + 'x'.repeat(80);
    const lids = [
      ...['.a', '-a', '+a', ':a'].map((end) => lid + end),
      `${long}1`,
      `${long}2`,
      `urn:x${lid.slice(4)}.a`,
    ];
    const addresses = lids.flatMap((lid) => [
      stemOf({ lid, vid }),
      stemOf({ lid, vid: `${vid}1` }),
      latestPage(lid),
    ]);
    expect(new Set(addresses.map((address) => address.toLowerCase())).size).toBe(addresses.length);
  });
});

test('serial products spread evenly over the directories', () => {
  const counts = new Map();
  for (let i = 0; i < 50_000; i++) {
    const [directory] = stemOf({ lid: `urn:nasa:pds:b:c:p${i}`, vid: '1.0' }).split('/');
    counts.set(directory, (counts.get(directory) ?? 0) + 1);
  }
  expect(counts.size).toBe(1024);
  expect(Math.max(...counts.values())).toBeLessThan(100);
});
