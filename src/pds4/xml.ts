import { XMLParser } from 'fast-xml-parser';
import type { Element } from './element.ts';
import { interned } from './interned.ts';
import { Entities } from './xml-entities.ts';
import { XML_LIMITS, XmlError } from './xml-limits.ts';
import { prepareXml, TAG, type PreparedXml } from './xml-prepare.ts';

export interface XmlOptions {
  /** Keep text and elements in order, in `nodes`: for prose such as JATS. */
  mixed?: boolean;
  /** Supplies entities that an external DTD would define. Without it they are errors. */
  unknownEntity?: (reference: string) => string;
}

type OrderedNode = Record<string, unknown>;
type Namespaces = ReadonlyMap<string, string>;

const parser = new XMLParser({
  preserveOrder: true,
  ignoreAttributes: false,
  attributeNamePrefix: '@',
  parseTagValue: false,
  processEntities: false,
  trimValues: false,
  jPath: false,
  maxNestedTags: XML_LIMITS.depth + 1,
});

/** Parses a well-formed document into its root element, or throws an `XmlError`. */
export function parseXml(text: string, options: XmlOptions = {}): Element {
  return parsePrepared(prepareXml(text, options.mixed ?? false), options);
}

export function parsePrepared(
  { xml, names, lines, doctype, source, values }: PreparedXml,
  { mixed = false, unknownEntity }: XmlOptions = {},
): Element {
  const entities = new Entities(doctype, unknownEntity);
  let elementsSeen = 0;
  let valuesSeen = 0;

  function toElement(node: OrderedNode, inherited: Namespaces): Element {
    const written = names[elementsSeen] ?? '';
    const span = values[valuesSeen]?.element === elementsSeen ? values[valuesSeen++] : undefined;
    const line = lines[elementsSeen++] ?? 1;

    let namespaces = inherited;
    let attributes: Record<string, string> | undefined;
    const rawAttributes = node[':@'] as Record<string, string> | undefined;
    for (const marked in rawAttributes) {
      const name = marked.slice(1);
      const content = entities.expand(rawAttributes[marked] ?? '', line);
      (attributes ??= {})[name] = content;
      if (name === 'xmlns' || name.startsWith('xmlns:')) {
        namespaces = new Map(namespaces).set(name.slice(6), interned(content.trim()));
      }
    }

    const colon = written.indexOf(':');
    const prefix = colon === -1 ? '' : interned(written.slice(0, colon));
    const element: Element = {
      name: interned(written.slice(colon + 1)),
      prefix,
      namespace: namespaces.get(prefix) ?? '',
      attributes,
      text: span ? entities.expand(source.slice(span.from, span.to), line) : '',
      children: [],
      line,
    };
    if (mixed) element.nodes = [];
    for (const inner of node[TAG] as OrderedNode[]) {
      const raw = inner['#text'];
      const part =
        typeof raw === 'string' ? entities.expand(raw, line) : toElement(inner, namespaces);
      if (typeof part === 'string') element.text += part;
      else element.children.push(part);
      element.nodes?.push(part);
    }
    return element;
  }

  let root: OrderedNode | undefined;
  try {
    [root] = parser.parse(xml) as OrderedNode[];
  } catch (error) {
    throw new XmlError((error as Error).message, lines[0] ?? 1);
  }
  return toElement(root ?? {}, new Map());
}

/** The local name of the root element, from the start of a file that may be cut or malformed. */
export function rootName(start: string): string | undefined {
  const prologue =
    /<\?[^]*?(?:\?>|$)|<!--[^]*?(?:-->|$)|<!ENTITY[^"'<>]*(?:"[^"]*"|'[^']*')|<(?:[\w.-]+:)?([A-Za-z_][\w.-]*)[\s/>]/g;
  for (const match of start.matchAll(prologue)) if (match[1]) return match[1];
  return undefined;
}
