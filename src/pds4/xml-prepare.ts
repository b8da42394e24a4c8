import { XML_LIMITS, XmlError } from './xml-limits.ts';

export interface PreparedXml {
  /** Elements and text only, with every element called `TAG`, and without the `values`. */
  xml: string;
  /** The name and line of each start tag, in document order. */
  names: string[];
  lines: number[];
  doctype: string;
  /** The text with its line ends made `\n`, and where in it the plain values stand. */
  source: string;
  values: ValueSpan[];
}

/** All the content of an element that holds no markup. */
export interface ValueSpan {
  /** The element's number in document order. */
  element: number;
  from: number;
  to: number;
}

export const withUnixLineEnds = (text: string): string =>
  text.includes('\r') ? text.replace(/\r\n?/g, '\n') : text;

/** The parser refuses names such as `constructor`, and is much faster with a single name. */
export const TAG = 'e';

const NAME = '[A-Za-z_:\\u00c0-\\uffff][\\w:.\\-\\u00b7-\\uffff]*';
const ATTRIBUTE = `(?:\\s+${NAME}\\s*=\\s*(?:"[^"<]*"|'[^'<]*'))`;
const START_TAG = new RegExp(`<(${NAME})${ATTRIBUTE}{0,${XML_LIMITS.attributes}}\\s*/?>`, 'y');
const CROWDED_TAG = new RegExp(`<${NAME}${ATTRIBUTE}{${XML_LIMITS.attributes + 1}}`, 'y');
const END_TAG = new RegExp(`</(${NAME})\\s*>`, 'y');
const DOCTYPE_PART = /<!--[^]*?(?:-->|$)|"[^"]*"|'[^']*'|[[\]>]/g;

function isBlank(source: string, from: number, to: number): boolean {
  for (let i = from; i < to; i++) {
    const code = source.charCodeAt(i);
    // Tools that paste a header onto a file leave its byte order mark behind.
    if (code > 32 && code !== 0xfeff) return false;
  }
  return true;
}

/** Where the end tag starts, if nothing but text stands between `from` and it. Else -1. */
function plainValueEnd(source: string, from: number, name: string): number {
  const to = source.indexOf('<', from);
  const close = to + '</'.length + name.length;
  const isClosed = source[to + 1] === '/' && source[close] === '>';
  return to !== -1 && isClosed && source.slice(to + '</'.length, close) === name ? to : -1;
}

function doctypeEnd(source: string, start: number): number {
  DOCTYPE_PART.lastIndex = start;
  let inSubset = false;
  for (let part; (part = DOCTYPE_PART.exec(source));) {
    if (part[0] === '[' || part[0] === ']') inSubset = part[0] === '[';
    else if (part[0] === '>' && !inSubset) return DOCTYPE_PART.lastIndex;
  }
  return -1;
}

/**
 * Readies XML for fast-xml-parser, which accepts cut-off files, knows no line numbers and throws
 * on some well-formed processing instructions. It copies text a character at a time, so
 * indentation and plain values are kept from it.
 */
export function prepareXml(text: string, keepBlanks: boolean): PreparedXml {
  const source = withUnixLineEnds(text);
  const values: ValueSpan[] = [];
  const names: string[] = [];
  const lines: number[] = [];
  const open: string[] = [];
  let xml = '';
  let doctype = '';
  let position = 0;
  let afterEndTag = false;
  let line = 1;
  let nextBreak = source.indexOf('\n');

  const lineAt = (index: number): number => {
    for (; nextBreak !== -1 && nextBreak < index; line++) {
      nextBreak = source.indexOf('\n', nextBreak + 1);
    }
    return line;
  };
  const fail = (cause: string, index: number, overLimit = false): never => {
    throw new XmlError(cause, lineAt(index), overLimit);
  };
  const failStartTag = (start: number): never => {
    CROWDED_TAG.lastIndex = start;
    return CROWDED_TAG.test(source)
      ? fail(
          `an element has more attributes than the limit of ${XML_LIMITS.attributes}`,
          start,
          true,
        )
      : fail('a start tag is malformed or cut off', start);
  };
  const past = (closer: string, from: number, what: string): number => {
    const at = source.indexOf(closer, from);
    return at === -1 ? fail(`${what} is never closed`, from) : at + closer.length;
  };

  for (let start; (start = source.indexOf('<', position)) !== -1;) {
    const kind = source[start + 1];
    const isStartTag = kind !== '/' && kind !== '!' && kind !== '?';
    if (start > position) {
      const blank = isBlank(source, position, start);
      if (open.length === 0) {
        if (!blank) fail('text stands outside the root element', position);
      } else if (!blank || keepBlanks || !(isStartTag || afterEndTag)) {
        xml += source.slice(position, start);
      }
    }
    if (isStartTag) {
      START_TAG.lastIndex = start;
      const name = START_TAG.exec(source)?.[1] ?? failStartTag(start);
      if (open.length === 0 && lines.length > 0) fail(`<${name}> is a second root element`, start);
      if (open.length >= XML_LIMITS.depth) {
        fail(`elements nest deeper than the limit of ${XML_LIMITS.depth}`, start, true);
      }
      if (lines.push(lineAt(start)) > XML_LIMITS.elements) {
        fail(`it has more elements than the limit of ${XML_LIMITS.elements}`, start, true);
      }
      position = START_TAG.lastIndex;
      names.push(name);
      const attributes = source.slice(start + 1 + name.length, position - 1);
      const isEmpty = source[position - 2] === '/';
      const to = isEmpty || keepBlanks ? -1 : plainValueEnd(source, position, name);
      afterEndTag = isEmpty || to !== -1;
      if (!afterEndTag) open.push(name);
      xml += `<${TAG}${attributes}${to === -1 ? '>' : '/>'}`;
      if (to !== -1) {
        values.push({ element: names.length - 1, from: position, to });
        position = to + name.length + '</>'.length;
      }
    } else if (kind === '/') {
      END_TAG.lastIndex = start;
      const name = END_TAG.exec(source)?.[1] ?? fail('an end tag is malformed or cut off', start);
      const expected = open.pop();
      if (name !== expected) {
        fail(
          `</${name}> ${expected ? `stands where </${expected}> should` : 'closes nothing'}`,
          start,
        );
      }
      position = END_TAG.lastIndex;
      afterEndTag = true;
      xml += `</${TAG}>`;
    } else if (kind === '?') {
      position = past('?>', start + 2, 'a processing instruction');
    } else if (source.startsWith('<!--', start)) {
      position = past('-->', start + 4, 'a comment');
    } else if (source.startsWith('<![CDATA[', start) && open.length > 0) {
      position = past(']]>', start + 9, 'a CDATA section');
      const content = source.slice(start + 9, position - 3);
      xml += content.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
    } else if (source.startsWith('<!DOCTYPE', start) && lines.length === 0) {
      position = doctypeEnd(source, start);
      if (position === -1) fail('the document type declaration is never closed', start);
      doctype = source.slice(start, position);
    } else fail('"<!" starts no comment or CDATA section', start);
  }

  if (open.length > 0) fail(`the file ends before </${open.at(-1)}>`, source.trimEnd().length);
  if (lines.length === 0) fail(source.trim() ? 'it holds no XML element' : 'the file is empty', 0);
  if (!isBlank(source, position, source.length)) fail('text follows the root element', position);
  return { xml, names, lines, doctype, source, values };
}
