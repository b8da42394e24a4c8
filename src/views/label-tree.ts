import { addNew } from '../collections.ts';
import { escapeText, html, type Markup } from '../markup/html.ts';
import { doiUrl } from '../pds4/citation.ts';
import { qualifiedName, valueOf, type Element } from '../pds4/element.ts';
import { isReference } from '../pds4/references.ts';
import type { Dictionary } from '../vocabulary/dictionary.ts';
import type { Identifiers } from './identifiers.ts';
import { anchor, withLinks } from './inline.ts';

function attributes({ attributes: all }: Element): string {
  let written = '';
  for (const name in all) written += ` <i>${escapeText(name)}: ${escapeText(all[name] ?? '')}</i>`;
  return written;
}

/**
 * Every element, value and attribute of a label. `client/site/page-label.ts` reads it back.
 *
 * This is the largest part of a site, so it is terse: no optional end tags, and folds for the areas
 * alone. The page's script folds the classes and explains the common terms. Only those of a supplied
 * dictionary are explained here, where they first stand. Strings are joined, since a component or
 * a template for each element would double a build's time.
 */
export function labelTree(
  label: Element,
  identifiers: Identifiers,
  dictionary: Dictionary,
): Markup {
  const explained = new Set<string>();
  const once = (text: string | undefined): string =>
    text && addNew(explained, text) ? `<small>${escapeText(text)}</small>` : '';

  function content(element: Element): string {
    const text = valueOf(element);
    if (!text) return '';
    if (isReference(element)) return ` ${identifiers.written(text).markup}`;
    const doi = element.name === 'doi' && doiUrl(text);
    const linked = doi ? anchor(doi, text) : withLinks(text);
    const written = typeof linked === 'string' ? escapeText(linked) : html`${linked}`.markup;
    return text.includes('\n') ? ` <pre>${written}</pre>` : ` ${written}`;
  }

  function item(element: Element, depth: number): string {
    const isLeaf = element.children.length === 0;
    // Most of a class's own text is the white space between its children.
    const own = isLeaf || element.text.trim() ? content(element) : '';
    let head = `<b>${escapeText(qualifiedName(element))}</b>${own}${attributes(element)}`;
    if (dictionary.hasSupplied) {
      head += once(dictionary.explainSupplied(element));
      if (isLeaf) head += once(dictionary.explainSuppliedValue(element));
    }
    if (isLeaf) return `<li>${head}`;
    let inner = '';
    for (const part of element.children) inner += item(part, depth + 1);
    if (depth !== 1) return `<li>${head}<ul>${inner}</ul>`;
    return `<li><details><summary>${head}</summary><ul>${inner}</ul></details>`;
  }

  return { markup: `<ul class="tree">${item(label, 0)}</ul>` };
}
