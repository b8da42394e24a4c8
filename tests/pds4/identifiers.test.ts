import fc from 'fast-check';
import { expect, test } from 'vitest';
import {
  compareVids,
  identifierKey,
  isValidVid,
  lidFault,
  lidvidOf,
  parseIdentifier,
} from '../../src/pds4/identifiers.ts';
import { anyText, forAll, lid, vid, vidPair } from './property.ts';

test('a LIDVID is read back through any white space around it', () => {
  const blank = fc.stringMatching(/^[ \t\r\n]*$/);
  forAll(lid, vid, blank, (lid, vid, pad) => {
    expect(parseIdentifier(pad + lidvidOf({ lid, vid }) + pad)).toEqual({ lid, vid });
    expect(parseIdentifier(pad + lid + pad)).toEqual({ lid, vid: undefined });
    expect([lidFault(lid), isValidVid(vid)]).toEqual([undefined, true]);
  });
});

test('one illegal character anywhere is named', () => {
  forAll(lid, fc.nat(), fc.constantFrom(..."A+' /é🙂"), (lid, n, illegal) => {
    const at = 4 + (n % (lid.length - 3));
    expect(lidFault(lid.slice(0, at) + illegal + lid.slice(at))).toContain(`"${illegal}"`);
  });
});

test('VIDs compare as integer pairs', () => {
  forAll(vidPair, vidPair, (a, b) => {
    expect(Math.sign(compareVids(a.join('.'), b.join('.')))).toBe(
      Math.sign(a[0] - b[0] || a[1] - b[1]),
    );
  });
  expect(compareVids('1.9007199254740993', '1.9007199254740992')).toBeGreaterThan(0);
});

test('malformed VIDs still have one order, so they can be sorted and searched', () => {
  const odd = fc.oneof(fc.stringMatching(/^[019aA.]{0,5}$/), anyText);
  forAll(fc.array(odd), (vids) => {
    vids.sort(compareVids).forEach((a, i) => {
      for (const b of vids.slice(i)) {
        expect(compareVids(a, b)).toBeLessThanOrEqual(0);
        expect(compareVids(b, a)).toBeGreaterThanOrEqual(0);
      }
    });
  });
});

test('letter case and leading zeros do not change the key, but trailing zeros do', () => {
  forAll(lid, vidPair, (lid, [major, minor]) => {
    const key = identifierKey(`${lid}::${major}.${minor}`);
    expect(identifierKey(`${lid.toUpperCase()}::0${major}.00${minor}`)).toBe(key);
    expect(identifierKey(`${lid}::${major}.${minor}0`) === key).toBe(minor === 0);
  });
});

test.each(['1.01', '01.0', '1', '1.0.0', 'v1.0', '1,0', '-1.0', ''])('"%s" is no VID', (text) => {
  expect(isValidVid(text)).toBe(false);
});

test.each([
  ['nasa:pds:a:b', 'does not start'],
  ['urn:nasa:pds', 'fewer than four'],
  ['urn:nasa:pds:a:', 'empty field'],
  [`urn:nasa:pds:${'a'.repeat(243)}`, 'longer than 255'],
])('%s is no LID', (text, fault) => {
  expect(lidFault(text)).toContain(fault);
});
