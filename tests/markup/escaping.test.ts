import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { parseFragment } from 'parse5';
import { expect, test } from 'vitest';
import { csvRow } from '../../src/exports/csv.ts';
import { html, outsideUrl } from '../../src/markup/html.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { anyText, forAll } from '../pds4/property.ts';

/** Parsers normalise line ends, and XML cannot hold controls. */
const asRead = (text) =>
  // eslint-disable-next-line no-control-regex -- those controls
  text.replace(/\r\n?/g, '\n').replace(/[\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/g, '\ufffd');

test('text stays text in HTML and XML, between tags and in either kind of quotes', () => {
  forAll(anyText, (text) => {
    // prettier-ignore
    const { markup } = html`<p a="${text}" b='${text}'>x${[text]}</p>`;
    const shown = asRead(text);
    expect(parseFragment(markup).childNodes).toMatchObject([
      {
        attrs: [
          { name: 'a', value: shown },
          { name: 'b', value: shown },
        ],
        childNodes: [{ value: `x${shown}` }],
      },
    ]);
    expect(parseXml(markup)).toMatchObject({ text: `x${shown}`, children: [] });
  });
});

test('only http, https and mailto become links', () => {
  const scheme = fc.constantFrom(
    'javascript:',
    ' JaVa\tScript:',
    'data:',
    'file://',
    '//',
    'blob:https://',
  );
  forAll(scheme, anyText, (scheme, text) => {
    expect(outsideUrl(`${scheme}${text}https://example.org/`)).toBeUndefined();
  });
  expect(outsideUrl(' HTTPS://example.org/"><b> ')).toBe('https://example.org/%22%3E%3Cb%3E');
  expect(outsideUrl('mailto:a@example.org')).toBe('mailto:a@example.org');
});

test('CSV cells are read back, and none starts a formula', () => {
  forAll(fc.array(anyText, { minLength: 2 }), (cells) => {
    const [row, ...more] = parse(csvRow(cells));
    expect([row.length, more]).toEqual([cells.length, []]);
    row.forEach((cell, i) => {
      expect([cells[i], `'${cells[i]}`]).toContain(cell);
      if (!/^[+-][\d.]+$/.test(cell)) expect(cell).not.toMatch(/^\s*[=+@-]|^[\t\r]/);
    });
  });
  expect(csvRow([-1.5, '-3e-2', '-1+2', 'a'])).toBe("-1.5,-3e-2,'-1+2,a\r\n");
});
