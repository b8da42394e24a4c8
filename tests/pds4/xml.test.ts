import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attribute, value } from '../../src/pds4/element.ts';
import { decodeText } from '../../src/pds4/encoding.ts';
import { XmlError } from '../../src/pds4/xml-limits.ts';
import { parseXml } from '../../src/pds4/xml.ts';
import { anyText, forAll } from './property.ts';

// eslint-disable-next-line no-control-regex -- what XML cannot hold, or normalises
const xmlText = anyText.map((text) => text.replace(/[\0-\x08\x0b-\x1f\ufffe\uffff]/g, ''));
const name = fc.constantFrom('a', 'B_1', 'é.x-y', 'constructor', '__proto__', 'toString', 'script');
const { node } = fc.letrec((tie) => ({
  node: fc.record({
    name,
    unit: xmlText,
    content: fc.oneof(
      { maxDepth: 3 },
      xmlText,
      fc.array(tie('node'), { minLength: 1, maxLength: 3 }),
    ),
    cdata: fc.boolean(),
  }),
}));
const escape = (text) => text.replace(/[<&"\t\n]|(?<=]])>/g, (c) => `&#${c.charCodeAt(0)};`);

function write({ name, unit, content, cdata }) {
  const start = `<${name}\n\tunit = "${escape(unit)}"`;
  if (content === '') return `${start}/>`;
  if (Array.isArray(content))
    return `${start}>${content.map(write).join('\n<!-- <x> -->')}</${name} >`;
  const text = cdata
    ? `<![CDATA[${content.replaceAll(']]>', ']]]]><![CDATA[>')}]]>`
    : escape(content);
  return `${start}>${text}</${name}>`;
}
const modelOf = ({ name, unit, content }) => [
  name,
  unit,
  Array.isArray(content) ? content.map(modelOf) : content,
];
const readBack = (element) => [
  element.name,
  attribute(element, 'unit'),
  element.children.length > 0 ? element.children.map(readBack) : element.text,
];

test('any tree is read back with its names, attributes and text', () => {
  forAll(node, (tree) => {
    expect(readBack(parseXml(write(tree)))).toEqual(modelOf(tree));
  });
});

test('a document that is cut anywhere is refused', () => {
  forAll(node, fc.nat(), (tree, at) => {
    const xml = write(tree);
    expect(() => parseXml(xml.slice(0, at % xml.length))).toThrow(XmlError);
  });
});

test('values stay text', () => {
  const root = parseXml('<a><v>1.10</v><n>007</n><b>true</b><e>&amp;lt;</e></a>');
  expect(root.children.map(({ text }) => text)).toEqual(['1.10', '007', 'true', '&lt;']);
});

test('elements know their line and their namespace', () => {
  const root = parseXml(
    '<!--\r\n-->\r<a xmlns="u" xmlns:p="v"\n><p:b><![CDATA[\n]]></p:b><c xmlns=""/><d/></a>',
  );
  expect(
    [root, ...root.children].map(({ name, namespace, line }) => [name, namespace, line]),
  ).toEqual([
    ['a', 'u', 3],
    ['b', 'v', 4],
    ['c', '', 5],
    ['d', 'u', 5],
  ]);
});

test('a title collapses, and a description keeps its layout', () => {
  const text = '\n    One\n      two\n  ';
  const root = parseXml(`<a><title>${text}</title><description>${text}</description></a>`);
  expect([value(root, 'title'), value(root, 'description')]).toEqual(['One two', 'One\n  two']);
});

test.each([
  ['<a>\n<b>\n</a>', 3, '</a> stands where </b> should'],
  ['<a/>\n<a/>', 2, 'second root'],
  ['<a>\nx < y</a>', 2, 'start tag is malformed'],
  ['<a>\n<b c=d/></a>', 2, 'start tag is malformed'],
  ['<a>\n\nR & D</a>', 3, 'bare "&"'],
  ['<a>&nbsp;</a>', 1, '&nbsp; is not defined'],
  ['<a>&#0;</a>', 1, 'not a character'],
  ['<a>\n<!-- </a>', 2, 'comment is never closed'],
  ['PDS_VERSION_ID = PDS3', 1, 'no XML element'],
])('%j is refused at line %i', (xml, line, cause) => {
  expect(() => parseXml(xml)).toThrow(
    expect.objectContaining({ line, message: expect.stringContaining(cause) }),
  );
});

test('a declared legacy encoding is used, and a cut character is not taken for one', () => {
  const polish = Buffer.from('<?xml version="1.0" encoding="ISO-8859-2"?>\xb3', 'latin1');
  expect(decodeText(polish).text.at(-1)).toBe('ł');
  expect(decodeText(Buffer.from('é€').subarray(0, 4), true)).toEqual({ text: 'é', guessed: false });
});
