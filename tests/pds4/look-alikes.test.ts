import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { child, oncePerElement } from '../../src/pds4/element.ts';
import { parseLookAlike } from '../../src/pds4/look-alikes.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { SHARED } from '../support/corpus.ts';
import { filesOf } from '../support/site.ts';

/** The tree as text, or the error with its line. */
function outcome(parse, xml) {
  try {
    return JSON.stringify(parse(xml), (key, value) => (key === 'isShared' ? undefined : value));
  } catch (error) {
    return `${error.line}: ${error.message}`;
  }
}

const label = ([a, b, c], tail = '') =>
  `<?xml version="1.0"?>\n<r xmlns:p="u">\n <a>${a}</a>\n <g><p:b unit="s">${b}</p:b><n/></g>\n <c>${c}</c>${tail}\n</r>\n`;

test('a run of look-alikes gives the trees, lines and errors that parsing each would', () => {
  const pieces = [
    'x',
    ' ',
    '\n',
    '\r\n',
    '&amp;',
    '&#233;',
    '&',
    '&nope;',
    '<!-- c -->',
    '<i>y</i>',
    '<',
    '</a><a>',
    '<![CDATA[<]]>',
  ];
  const plain = fc.constantFrom('', 'x', 'y\nz', '\r\ny\r\n', 'y\r');
  const value = fc.oneof(
    plain,
    plain,
    fc.array(fc.constantFrom(...pieces), { maxLength: 3 }).map((all) => all.join('')),
  );
  const xml = fc.tuple(
    fc.tuple(value, value, value),
    fc.constantFrom('', '', 'text', '<d/>'),
    fc.constantFrom(0, 0, 0, 3),
    fc.constantFrom('\n', '\r\n', '\r\n', '\r'),
  );
  const agrees = (run) => {
    for (const [values, tail, cut, lineEnd] of run) {
      const whole = label(values, tail).replaceAll('\n ', `${lineEnd} `);
      const text = whole.slice(0, whole.length - cut);
      expect(outcome(parseLookAlike, text)).toBe(outcome(parseXml, text));
    }
  };
  fc.assert(fc.property(fc.array(xml, { minLength: 6 }), agrees), { seed: 1, numRuns: 500 });
});

test('what did not change is shared, and an earlier tree stays as it was', () => {
  const first = parseLookAlike(label(['one', 'same', 'same'], '<own/>'));
  const second = parseLookAlike(label(['two', 'same', 'same'], '<own/>'));
  expect([first, second].map((root) => child(root, 'a').text)).toEqual(['one', 'two']);
  expect(child(second, 'g')).toBe(child(first, 'g'));

  const asked = [];
  const nameOf = oncePerElement((element) => asked.push(element.name));
  for (const root of [first, second]) root.children.slice(0, 2).forEach(nameOf);
  expect(asked).toEqual(['a', 'g', 'a']);
});

test('labels with Windows line ends share their trees too', () => {
  const [first, second] = ['one\n', 'two\n'].map((own) =>
    parseLookAlike(label([own, 'same', 'same']).replaceAll('\n', '\r\n')),
  );
  expect(child(second, 'a').text).toBe('two\n');
  expect(child(second, 'g')).toBe(child(first, 'g'));
});

test.skipIf(!SHARED)("a mission's labels are read as the parser reads each", () => {
  const mission = join(SHARED, 'corpus/missions/dawn_grand');
  const labels = filesOf(mission)
    .filter((path) => path.endsWith('.xml'))
    .slice(600, 900);
  const differing = labels.filter((path) => {
    const xml = readFileSync(join(mission, path), 'utf8');
    return outcome(parseLookAlike, xml) !== outcome(parseXml, xml);
  });
  expect([labels.length, differing]).toEqual([300, []]);
});
