import { parse } from 'parse5';

export function elementsOf(node, found = []) {
  for (const child of node.childNodes ?? []) {
    if (child.tagName) found.push(child);
    elementsOf(child, found);
  }
  return found;
}

export const attributeOf = (element, name) => element.attrs.find((one) => one.name === name)?.value;

export function textOf(node) {
  if (node.tagName === 'script') return '';
  return node.nodeName === '#text' ? node.value : (node.childNodes ?? []).map(textOf).join('');
}

export const squeeze = (text) => text.replace(/\s+/g, ' ').trim();

/** The text of the element with this id, or `undefined` if the page has none. */
export function partOf(html, id) {
  const part = elementsOf(parse(html)).find((element) => attributeOf(element, 'id') === id);
  return part && squeeze(textOf(part));
}
