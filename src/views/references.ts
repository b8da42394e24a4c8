import { addNew, append } from '../collections.ts';
import { html, type Markup } from '../markup/html.ts';
import { formatCount } from '../markup/quantities.ts';
import { value, type Element } from '../pds4/element.ts';
import { externalReferences, externalSources, visitReferences } from '../pds4/references.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { REFERENCES_SHOWN } from '../plan/relations.ts';
import { relationWords } from '../vocabulary/relations.ts';
import type { Identifiers } from './identifiers.ts';
import { badge, code, doiLink, joined, withLinks } from './inline.ts';
import type { Page } from './page.ts';
import { prose } from './prose.ts';
import { component, folded, section, type Section } from './view.ts';

interface Item {
  name: Markup;
  remark: Markup | undefined;
}

/** The references of one type. The page's script draws its graph from the internal ones. */
interface Group {
  words: string;
  type: string;
  isExternal: boolean;
  items: Item[];
  /** The list of them all, where there are more. */
  all: { href: string; count: string } | undefined;
}

export interface ReferencesProps {
  sides: { heading: string; direction: 'outgoing' | 'incoming'; groups: Group[] }[];
}

const PUBLICATION = 'External_Reference';
const referencesBlock = component<ReferencesProps>('components/References');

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
    if (!addNew(seen, `${type}\n${ref}`)) return;
    const isSource = holder.name === 'Source_Product_Internal';
    append(groups, type, { ref, type, comment: value(holder, 'comment'), isSource });
  });
  return groups;
}

const item = (name: Markup, remark = ''): Item => ({
  name,
  remark: remark ? prose(remark) : undefined,
});

function externalGroups(label: Element): Group[] {
  const byType = new Map<string, Item[]>();
  for (const { identifiers, type, doi, facility, description } of externalSources(label)) {
    const holder = joined([facility && `Kept by ${facility}`, doi && doiLink(doi)], '. ');
    append(
      byType,
      type,
      item(html`${joined(identifiers.map(code))} ${badge('outside')} ${holder}`, description),
    );
  }
  for (const { text, doi, description } of externalReferences(label))
    append(
      byType,
      PUBLICATION,
      item(joined([withLinks(text), doi && doiLink(doi)], ' '), description),
    );
  return [...byType].map(([type, items]) => ({
    words: type === PUBLICATION ? 'Cites' : relationWords(type).forward,
    type,
    isExternal: true,
    items,
    all: undefined,
  }));
}

export function referencesSection(
  page: Page,
  input: ProductInput,
  label: Element,
  references: Map<string, WrittenReference[]>,
  identifiers: Identifiers,
): Section | undefined {
  const lists = new Map(input.referenceLists);
  const listAll = (address: string | undefined, count: number): Group['all'] =>
    address ? { href: page.href(address), count: formatCount(count) } : undefined;
  const outgoing = [...references].map(([type, all]) => ({
    words: relationWords(type).forward,
    type,
    isExternal: false,
    items: all
      .slice(0, REFERENCES_SHOWN)
      .map(({ ref, comment }) => item(identifiers.named(ref), comment)),
    all: listAll(lists.get(type), all.length),
  }));
  const incoming = input.referrers.map(({ type, first, count, more }) => ({
    words: relationWords(type).reverse,
    type,
    isExternal: false,
    items: first.map((link) => item(html`${page.link(link)} ${code(link.id)}`)),
    all: listAll(more, count),
  }));
  const both: ReferencesProps['sides'] = [
    {
      heading: 'Refers to',
      direction: 'outgoing',
      groups: [...outgoing, ...externalGroups(label)],
    },
    { heading: 'Referred to by', direction: 'incoming', groups: incoming },
  ];
  const sides = both.filter(({ groups }) => groups.length > 0);
  return folded(
    section('references', 'References', [sides.length > 0 && referencesBlock({ sides })]),
  );
}
