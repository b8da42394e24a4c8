import { addNew } from '../collections.ts';
import { escapeText, html, type Markup } from '../markup/html.ts';
import { doiUrl } from '../pds4/citation.ts';
import { qualifiedName, valueOf, type Element } from '../pds4/element.ts';
import { isReference } from '../pds4/references.ts';
import type { Dictionary } from '../vocabulary/dictionary.ts';
import type { Identifiers } from './identifiers.ts';
import { withLinks } from './prose.ts';

/**
 * Every element, value and attribute of a label. A term is explained where it first stands.
 * Strings are joined here, since a component or a template per element would double a build's time.
 */
export function labelTree(
  label: Element,
  identifiers: Identifiers,
  dictionary: Dictionary,
): Markup {
  const explained = new Set<string>();
  const once = (text: string | undefined): string =>
    text && addNew(explained, text) ? `<small>${escapeText(text)}</small>` : '';

  function attributes({ attributes: all }: Element): string {
    let written = '';
    for (const name in all)
      written += ` <i>${escapeText(name)}: ${escapeText(all[name] ?? '')}</i>`;
    return written;
  }

  function content(element: Element): string {
    const text = valueOf(element);
    if (!text) return '';
    if (isReference(element)) return identifiers.written(text).markup;
    const doi = element.name === 'doi' && doiUrl(text);
    if (doi) return html`<a href="${doi}">${text}</a>`.markup;
    const linked = text.includes('://') ? html`${withLinks(text)}`.markup : escapeText(text);
    return text.includes('\n') ? `<pre tabindex="0">${linked}</pre>` : linked;
  }

  function item(element: Element, depth: number): string {
    const name = escapeText(qualifiedName(element));
    const meaning = once(dictionary.explain(element));
    if (element.children.length === 0) {
      const valueMeaning = once(dictionary.explainValue(element));
      return `<li><b>${name}</b> ${content(element)}${attributes(element)}${meaning}${valueMeaning}</li>`;
    }
    const own = content(element) + attributes(element);
    let inner = own && `<li>${own}</li>`;
    for (const part of element.children) inner += item(part, depth + 1);
    return `<li><details${depth === 1 ? '' : ' open'}><summary>${name}${meaning}</summary><ul>${inner}</ul></details></li>`;
  }

  return { markup: `<ul class="tree">${item(label, 0)}</ul>` };
}
