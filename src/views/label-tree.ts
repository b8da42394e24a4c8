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

/** The markup of the elements that look-alike labels share, where it is the same on every page. */
const sharedMarkup = new WeakMap<Dictionary, WeakMap<Element, string>>();

/**
 * Every element, value and attribute of a label. `client/site/page-label.ts` reads it back.
 *
 * This is the largest part of a site, so it is terse: a value is `name: value`, optional end tags
 * are left out, and only the areas are folded. The page's script styles the names, folds the
 * classes, links what is outside the archive and explains the common terms. Those of a supplied
 * dictionary are explained here, where they first stand. Strings are joined, since a label has
 * hundreds of elements and a component for each takes six times as long: see `inline.ts`.
 */
export function labelTree(
  label: Element,
  identifiers: Identifiers,
  dictionary: Dictionary,
): Markup {
  const shared = sharedMarkup.get(dictionary) ?? new WeakMap<Element, string>();
  sharedMarkup.set(dictionary, shared);
  const explained = new Set<string>();
  /** How many parts so far depend on the page: links into the site, and definitions. */
  let ownParts = 0;

  function definition(text: string | undefined): string {
    if (!text) return '';
    ownParts++;
    return addNew(explained, text) ? `<small>${escapeText(text)}</small>` : '';
  }

  function content(element: Element): string {
    const text = valueOf(element);
    if (text && isReference(element) && !identifiers.isOutside(text)) {
      ownParts++;
      return identifiers.written(text).markup;
    }
    const doi = element.name === 'doi' && doiUrl(text);
    const linked = doi ? anchor(doi, text) : withLinks(text);
    const written = typeof linked === 'string' ? escapeText(linked) : html`${linked}`.markup;
    return text.includes('\n') ? `<pre>${written}</pre>` : written;
  }

  function write(element: Element, depth: number): string {
    const name = escapeText(qualifiedName(element));
    const meaning = dictionary.hasSupplied ? definition(dictionary.explainSupplied(element)) : '';
    if (element.children.length === 0) {
      const ofValue = dictionary.hasSupplied
        ? definition(dictionary.explainSuppliedValue(element))
        : '';
      return `<li>${name}: ${content(element)}${attributes(element)}${meaning}${ofValue}`;
    }
    const own = element.text.trim() && ` ${content(element)}`;
    const head = `<b>${name}</b>${own}${attributes(element)}${meaning}`;
    const parts = element.children.map((part) => item(part, depth + 1));
    // Joining copies the text, which only pays where it is used again.
    const inner = element.isShared ? parts.join('') : parts.reduce((all, part) => all + part);
    if (depth !== 1) return `<li>${head}<ul>${inner}</ul>`;
    return `<li><details><summary>${head}</summary><ul>${inner}</ul></details>`;
  }

  function item(element: Element, depth: number): string {
    if (!element.isShared) return write(element, depth);
    const known = shared.get(element);
    if (known) return known;
    const before = ownParts;
    const written = write(element, depth);
    if (ownParts === before) shared.set(element, written);
    return written;
  }

  return { markup: `<ul class="tree">${item(label, 0)}</ul>` };
}
