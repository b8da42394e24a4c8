import { escapeText } from '../../src/markup/html.ts';

class Leaf {
  text: string;
  attributes: string;

  constructor(text: string | number, attributes: string) {
    this.text = String(text);
    this.attributes = attributes;
  }
}

/** Keys are elements, arrays repeat them, and `undefined` leaves them out. */
export type Tree = { [name: string]: Content };
export type Content = Tree | Leaf | Content[] | string | number | boolean | undefined;

export const measure = (amount: string | number, unit: string) =>
  new Leaf(amount, ` unit="${unit}"`);
export const bytes = (count: number) => measure(count, 'byte');
export const nil = (reason: string) => new Leaf('', ` xsi:nil="true" nilReason="${reason}"`);

/** Every key of an object, with a dictionary's prefix. Core classes inside it keep their names. */
export function prefixed(prefix: string, tree: Tree): Tree {
  const inner = (content: Content): Content => {
    if (Array.isArray(content)) return content.map(inner);
    return typeof content !== 'object' || content instanceof Leaf
      ? content
      : prefixed(prefix, content);
  };
  return Object.fromEntries(
    Object.entries(tree).map(([name, content]) =>
      name === 'Local_Internal_Reference' ? [name, content] : [`${prefix}:${name}`, inner(content)],
    ),
  );
}

export function toXml(tree: Tree, indent = '  '): string {
  const element = (name: string, content: Content): string => {
    if (content === undefined) return '';
    if (Array.isArray(content)) return content.map((item) => element(name, item)).join('');
    const leaf = typeof content === 'object' ? content : new Leaf(String(content), '');
    if (leaf instanceof Leaf) {
      const text = escapeText(leaf.text).replaceAll('&#39;', "'");
      return `${indent}<${name}${leaf.attributes}>${text}</${name}>\n`;
    }
    const inner = toXml(leaf, `${indent}  `);
    return inner && `${indent}<${name}>\n${inner}${indent}</${name}>\n`;
  };
  return Object.entries(tree)
    .map(([name, content]) => element(name, content))
    .join('');
}
