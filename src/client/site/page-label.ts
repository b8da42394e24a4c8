import type { Element as LabelElement } from '../../pds4/element.ts';

// The inverse of `views/label-tree.ts`.

export const NAME_END = ': ';

/** What holds the name, value and attributes of an item of the full label. */
export const headOf = (item: Element): Element =>
  item.querySelector(':scope > details > summary') ?? item;

export const itemsIn = (item: Element): Element[] => [
  ...(item.querySelector(':scope > ul, :scope > details > ul')?.children ?? []),
];

/** One item, without its children or its namespace. */
export function readItem(item: Element): LabelElement {
  const head = headOf(item);
  const attributes: [string, string][] = [];
  let text = '';
  for (const node of head.childNodes) {
    const content = node.textContent ?? '';
    const colon = content.indexOf(NAME_END);
    if (node.nodeName === 'I') attributes.push([content.slice(0, colon), content.slice(colon + 2)]);
    else if (['#text', 'A', 'PRE'].includes(node.nodeName)) text += content;
  }
  // Words about a reference follow it, so only the reference itself counts.
  const reference = head.querySelector(':scope > code')?.textContent;
  // Until the script has set it apart, the name of a value stands before the first colon and space.
  const bold = head.querySelector(':scope > b')?.textContent;
  const nameEnd = bold ? 0 : text.indexOf(NAME_END);
  const written = bold ?? text.slice(0, nameEnd);
  const colon = written.indexOf(':');
  return {
    name: written.slice(colon + 1),
    prefix: written.slice(0, Math.max(0, colon)),
    namespace: '',
    attributes: attributes.length > 0 ? Object.fromEntries(attributes) : undefined,
    text: reference ?? text.slice(bold ? 0 : nameEnd + NAME_END.length).trim(),
    children: [],
    line: 0,
  };
}

const readWhole = (item: Element): LabelElement => ({
  ...readItem(item),
  children: itemsIn(item).map(readWhole),
});

/** The label that the page shows, read back from its markup. */
export function labelOnPage(): LabelElement {
  const root = document.querySelector('#label .tree > li');
  if (!root) throw new Error('this page shows no label');
  return readWhole(root);
}
