import {
  attribute,
  child,
  children,
  collapse,
  value,
  walk,
  type Element,
} from '../pds4/element.ts';

/** What a dictionary says of a class or attribute, or of one of an attribute's values. */
export interface Definition {
  /** A namespace URI from a schema, or a namespace id such as `img` from an `Ingest_LDD`. */
  namespace: string;
  name: string;
  value?: string;
  text: string;
}

function allText(element: Element): string {
  return (element.nodes ?? [element.text, ...element.children])
    .map((node) => (typeof node === 'string' ? node : allText(node)))
    .join(' ');
}

function annotation(element: Element | undefined): string {
  return collapse(children(child(element, 'annotation'), 'documentation').map(allText).join(' '));
}

const isType = ({ name }: Element): boolean => name === 'complexType' || name === 'simpleType';

function enumerations(type: Element | undefined): Element[] {
  return children(child(child(type, 'simpleContent') ?? type, 'restriction'), 'enumeration');
}

function fromSchema(schema: Element): Definition[] {
  const namespace = attribute(schema, 'targetNamespace')?.trim() ?? '';
  const types = new Map(schema.children.filter(isType).map((t) => [attribute(t, 'name'), t]));
  const found = new Map<string, Definition>();
  const add = (definition: Definition): void => {
    const key = `${definition.name} ${definition.value ?? ''}`;
    if (definition.name && definition.text && !found.has(key)) found.set(key, definition);
  };
  const define = (element: Element, type: Element | undefined): void => {
    const name = attribute(element, 'name') ?? '';
    add({ namespace, name, text: annotation(element) || annotation(type) });
    for (const option of enumerations(type)) {
      add({ namespace, name, value: attribute(option, 'value') ?? '', text: annotation(option) });
    }
  };
  const typeOf = (element: Element): Element | undefined => {
    const written = attribute(element, 'type');
    if (!written) return element.children.find(isType);
    const colon = written.indexOf(':');
    const declared =
      schema.attributes?.[colon === -1 ? 'xmlns' : `xmlns:${written.slice(0, colon)}`];
    return declared && declared !== namespace ? undefined : types.get(written.slice(colon + 1));
  };
  // Elements come first: labels hold elements, and a type of the same name may say less.
  walk(schema, (element) => {
    if (element.name === 'element') define(element, typeOf(element));
  });
  for (const type of types.values()) define(type, type);
  return [...found.values()];
}

function fromIngest(ingest: Element): Definition[] {
  const namespace = value(ingest, 'namespace_id');
  const definitions: Definition[] = [];
  for (const entry of ingest.children) {
    if (entry.name !== 'DD_Class' && entry.name !== 'DD_Attribute') continue;
    const name = value(entry, 'name');
    definitions.push({ namespace, name, text: collapse(value(entry, 'definition')) });
    for (const option of children(child(entry, 'DD_Value_Domain'), 'DD_Permissible_Value')) {
      const text = value(option, 'value_meaning');
      definitions.push({ namespace, name, value: value(option, 'value'), text });
    }
  }
  return definitions.filter(({ name, text }) => name && text);
}

/** The definitions in an XML schema or an `Ingest_LDD`. Any other document has none. */
export function readDictionary(root: Element): Definition[] {
  if (root.name === 'schema') return fromSchema(root);
  return root.name === 'Ingest_LDD' ? fromIngest(root) : [];
}
