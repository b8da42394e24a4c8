/** One XML element. Look-ups use local names, so any namespace prefix works. */
export interface Element {
  name: string;
  /** As written; empty for the default namespace. */
  prefix: string;
  namespace: string;
  /** By name as written, namespace declarations included. */
  attributes: Record<string, string> | undefined;
  /** The element's own text, decoded, with its white space. */
  text: string;
  children: Element[];
  line: number;
  /** Text and children in document order. Only from `parseXml(…, { mixed: true })`. */
  nodes?: (Element | string)[];
  /** @internal Several labels hold this very object: see look-alikes.ts. */
  isShared?: boolean;
}

type Parent = Element | undefined;

/**
 * Remembers a function's result for the elements that look-alike labels share, such as the
 * description of a table. The result must depend on the element alone, and must not be changed.
 */
export function oncePerElement<Result>(
  compute: (element: Element) => Result,
): (element: Element) => Result {
  const known = new WeakMap<Element, Result>();
  return (element) => {
    if (!element.isShared) return compute(element);
    if (!known.has(element)) known.set(element, compute(element));
    return known.get(element) as Result;
  };
}

export function child(parent: Parent, name: string): Element | undefined {
  if (parent) for (const element of parent.children) if (element.name === name) return element;
  return undefined;
}

export function children(parent: Parent, name: string): Element[] {
  return parent ? parent.children.filter((element) => element.name === name) : [];
}

/** Visits every element below `parent` in document order. */
export function walk(parent: Parent, visit: (element: Element, parent: Element) => void): void {
  if (!parent) return;
  for (const element of parent.children) {
    visit(element, parent);
    if (element.children.length > 0) walk(element, visit);
  }
}

export function descendants(parent: Parent, name: string): Element[] {
  const found: Element[] = [];
  walk(parent, (element) => {
    if (element.name === name) found.push(element);
  });
  return found;
}

const isCollapsed = (text: string): boolean => !/[\t\n\r]| {2}/.test(text);

export function collapse(text: string): string {
  return (isCollapsed(text) ? text : text.replace(/[ \t\n\r]{2,}|[\t\n\r]/g, ' ')).trim();
}

/** Keeps line breaks and alignment, less the indentation that only lays out the XML. */
export function preserve(text: string): string {
  if (!text.includes('\n')) return text.trim();
  const [first = '', ...rest] = text.split('\n').map((line) => line.trimEnd());
  const indents = rest.filter(Boolean).map((line) => line.length - line.trimStart().length);
  const shared = indents.reduce((a, b) => Math.min(a, b), Infinity);
  const lines = [first.trimStart(), ...rest.map((line) => line.slice(shared))];
  return lines.join('\n').replace(/^\n+/, '').trimEnd();
}

const PRESERVED =
  /(^|_)(description|desc|comment|definition|note|abstract)$|^(author_list|editor_list|document_name|acknowledgement_text|copyright|postal_address_text)$/;

/** An element's value, with white space kept or collapsed as PDS4 says for its name. */
export function valueOf(element: Element): string {
  const { name, text } = element;
  if (isCollapsed(text)) return text.trim();
  return PRESERVED.test(name) ? preserve(text) : collapse(text);
}

/** The value of the first child with this name, or `''`. */
export function value(parent: Parent, name: string): string {
  const element = child(parent, name);
  return element ? valueOf(element) : '';
}

/** The non-empty values of all children with this name. */
export function values(parent: Parent, name: string): string[] {
  return children(parent, name).map(valueOf).filter(Boolean);
}

/** The first child with this name as a finite number. */
export function numberValue(parent: Parent, name: string): number | undefined {
  const text = child(parent, name)?.text.trim();
  const number = text ? Number(text) : NaN;
  return Number.isFinite(number) ? number : undefined;
}

/** An attribute by local name. */
export function attribute(element: Parent, name: string): string | undefined {
  const attributes = element?.attributes;
  if (!attributes) return undefined;
  for (const key in attributes) {
    if (key === name || (key.endsWith(`:${name}`) && !key.startsWith('xmlns:'))) {
      return attributes[key];
    }
  }
  return undefined;
}

export function qualifiedName(element: Element): string {
  return element.prefix ? `${element.prefix}:${element.name}` : element.name;
}
