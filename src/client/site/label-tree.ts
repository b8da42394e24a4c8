import { addNew } from '../../collections.ts';
import { isReference } from '../../pds4/references.ts';
import { explainTerm, explainValue } from '../../vocabulary/glossary.ts';
import { create } from '../create.ts';
import { whenUnfolded } from './folds.ts';
import { headOf, itemsIn, NAME_END, readItem } from './page-label.ts';

/** Explains each common term where it first stands. A page would otherwise repeat the glossary. */
function explain(item: Element, explained: Set<string>, inherited: string): void {
  const { name, prefix, text, attributes } = readItem(item);
  const namespace = attributes?.xmlns ?? inherited;
  const isCommon = prefix ? prefix === 'pds' : /^$|\/pds4\/pds\b/.test(namespace);
  const meanings = isCommon ? [explainTerm(name), explainValue(name, text)] : [];
  const head = headOf(item);
  for (const meaning of meanings) {
    if (meaning && addNew(explained, meaning))
      head.insertBefore(create('small', {}, meaning), head.querySelector(':scope > ul'));
  }
  for (const inner of itemsIn(item)) explain(inner, explained, namespace);
}

/** Sets the name of each value apart, and links outside references as the page's list of them does. */
function dressValues(tree: Element): void {
  const outside = new Map(
    [...document.querySelectorAll('.relations dd > code:first-child')].map((code) => [
      code.textContent,
      code,
    ]),
  );
  for (const item of tree.querySelectorAll('li')) {
    const start = item.firstChild;
    if (!(start instanceof Text)) continue;
    const element = readItem(item);
    const end = start.data.indexOf(NAME_END);
    const isPlainReference = isReference(element) && !item.querySelector('code');
    const linked = isPlainReference && outside.get(element.text)?.cloneNode(true);
    start.replaceWith(
      create('b', {}, start.data.slice(0, end)),
      ' ',
      linked || start.data.slice(end + NAME_END.length),
    );
  }
}

function foldClasses(tree: Element): void {
  for (const list of tree.querySelectorAll(':scope details li > ul')) {
    const item = list.parentElement as Element;
    const head = [...item.childNodes].filter((node) => node !== list);
    item.append(create('details', { open: true }, create('summary', {}, ...head), list));
  }
}

function toggleButton(off: string, on: string, apply: (isOn: boolean) => void): HTMLElement {
  const button = create('button', { type: 'button' }, off);
  button.addEventListener('click', () => {
    const isOn = button.textContent === off;
    button.textContent = isOn ? on : off;
    apply(isOn);
  });
  return button;
}

/** Adds definitions, folds and buttons to the full label, when it is first opened. */
export function improveLabel(): void {
  const tree = document.querySelector('#label .tree');
  const root = tree?.firstElementChild;
  if (!tree || !root) return;
  whenUnfolded(tree, () => {
    dressValues(tree);
    explain(root, new Set(), '');
    foldClasses(tree);
    const expand = toggleButton('Expand all', 'Collapse all', (open) => {
      for (const details of tree.querySelectorAll('details')) details.open = open;
    });
    const hide = toggleButton('Hide definitions', 'Show definitions', (isOn) =>
      tree.classList.toggle('bare', isOn),
    );
    tree.before(create('div', { className: 'actions' }, expand, hide));
  });
}
