import { escapeText } from '../../src/markup/html.ts';

class Leaf {
  text: string;
  attributes: string;

  constructor(text, attributes) {
    this.text = String(text);
    this.attributes = attributes;
  }
}

export const measure = (amount, unit) => new Leaf(amount, ` unit="${unit}"`);
export const bytes = (count) => measure(count, 'byte');
export const nil = (reason) => new Leaf('', ` xsi:nil="true" nilReason="${reason}"`);

/** Every key of an object, with a dictionary's prefix. Core classes inside it keep their names. */
export function prefixed(prefix, tree) {
  if (typeof tree !== 'object' || tree instanceof Leaf) return tree;
  return Object.fromEntries(
    Object.entries(tree).map(([name, content]) =>
      name === 'Local_Internal_Reference'
        ? [name, content]
        : [`${prefix}:${name}`, prefixed(prefix, content)],
    ),
  );
}

/** Keys are elements, arrays repeat them, and `undefined` leaves them out. */
export function toXml(tree, indent = '  ') {
  const element = (name, content) => {
    if (content === undefined) return '';
    if (Array.isArray(content)) return content.map((item) => element(name, item)).join('');
    const leaf = typeof content === 'object' ? content : new Leaf(content, '');
    if (leaf instanceof Leaf) {
      const text = escapeText(leaf.text).replaceAll('&#39;', "'");
      return `${indent}<${name}${leaf.attributes}>${text}</${name}>\n`;
    }
    const inner = toXml(content, `${indent}  `);
    return inner && `${indent}<${name}>\n${inner}${indent}</${name}>\n`;
  };
  return Object.entries(tree)
    .map(([name, content]) => element(name, content))
    .join('');
}
