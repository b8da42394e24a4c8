import { append } from '../collections.ts';
import { html, type Content, type Markup } from '../markup/html.ts';
import { formatCount } from '../markup/quantities.ts';
import { value, type Element } from '../pds4/element.ts';
import { externalReferences, externalSources, visitReferences } from '../pds4/references.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { REFERENCES_SHOWN } from '../plan/relations.ts';
import { relationWords } from '../vocabulary/relations.ts';
import type { Identifiers } from './identifiers.ts';
import type { Page } from './page.ts';
import { doiLink, joined, withLinks } from './prose.ts';
import { markup, section, type Section } from './view.ts';

export interface WrittenReference {
  ref: string;
  type: string;
  comment: string;
  isSource: boolean;
}

/** A label's distinct internal references, by type. */
export function referencesByType(label: Element): Map<string, WrittenReference[]> {
  const groups = new Map<string, WrittenReference[]>();
  const seen = new Set<string>();
  visitReferences(label, ({ type, ref }, holder) => {
    if (seen.size === seen.add(`${type}\n${ref}`).size) return;
    const isSource = holder.name === 'Source_Product_Internal';
    append(groups, type, { ref, type, comment: value(holder, 'comment'), isSource });
  });
  return groups;
}

const remark = (text: string): Content => text && html`<small>${withLinks(text)}</small>`;

function group(words: string, type: string, items: Content[], rest?: Content): Markup {
  const rows = items.map((item) => html`<li>${item}</li>`);
  return html`<div><dt>${words} <code>${type}</code></dt><dd><ul>${rows}</ul>${rest}</dd></div>`;
}

const listAll = (page: Page, address: string | undefined, count: number): Content =>
  address && html`<p><a href="${page.href(address)}">List all ${formatCount(count)}</a></p>`;

function externalGroups(label: Element): Markup[] {
  const publications = externalReferences(label).map(({ text, doi, description }) => [
    joined([withLinks(text), doi && doiLink(doi)], ' '),
    remark(description),
  ]);
  const sources = new Map<string, Content[]>();
  for (const { identifiers, type, doi, facility, description } of externalSources(label)) {
    const names = joined(identifiers.map((name) => html`<code>${name}</code>`));
    const holder = joined([facility && `Kept by ${facility}`, doi && doiLink(doi)], '. ');
    append(sources, type, [
      html`${names} <span class="badge">outside</span> ${holder}`,
      remark(description),
    ]);
  }
  const groups = [...sources].map(([type, items]) =>
    group(relationWords(type).forward, type, items),
  );
  if (publications.length > 0) groups.push(group('Cites', 'External_Reference', publications));
  return groups;
}

export function referencesSection(
  page: Page,
  input: ProductInput,
  label: Element,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): Section | undefined {
  const lists = new Map(input.referenceLists);
  const outgoing = [...references].map(([type, all]) =>
    group(
      relationWords(type).forward,
      type,
      all
        .slice(0, REFERENCES_SHOWN)
        .map(({ ref, comment }) => [identifiers.named(ref), remark(comment)]),
      listAll(page, lists.get(type), all.length),
    ),
  );
  const incoming = input.referrers.map(({ type, first, count, more }) =>
    group(
      relationWords(type).reverse,
      type,
      first.map((link) => html`${page.link(link)} <code>${link.id}</code>`),
      listAll(page, more, count),
    ),
  );
  const part = (heading: string, groups: Markup[]): Content =>
    groups.length > 0 && html`<h3>${heading}</h3><dl class="relations">${groups}</dl>`;
  return section('references', 'References', [
    markup(
      html`${part('Refers to', [...outgoing, ...externalGroups(label)])}${part('Referred to by', incoming)}`,
    ),
  ]);
}
