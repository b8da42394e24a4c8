// The people and organisations of `List_Author`, `List_Editor` and `List_Contributor`.
import { children, numberValue, value, type Element } from './element.ts';

/** A person, an organisation, or a name that could be either. */
export interface Agent {
  name: string;
  given?: string;
  /** With its particles, as in "van der Berg". */
  family?: string;
  /** Such as "Jr." or "III". */
  suffix?: string;
  organisation?: boolean;
  orcid?: string;
  ror?: string;
  role?: string;
  affiliations: { name: string; ror?: string }[];
}

/** Numbered entries first, in their order; the rest keep the order of the label. */
function inSequence(elements: Element[]): Element[] {
  const place = (element: Element): number =>
    numberValue(element, 'sequence_number') ?? Number.MAX_SAFE_INTEGER;
  return elements.toSorted((a, b) => place(a) - place(b));
}

function present<T extends Record<string, string>>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, text]) => text)) as Partial<T>;
}

function organisation(element: Element): { name: string; ror?: string } {
  const ror = value(element, 'organization_rorid');
  return { name: value(element, 'organization_name'), ...present({ ror }) };
}

function agentOf(element: Element): Agent {
  const role = value(element, 'contributor_type');
  if (element.name === 'Organization') {
    return { ...organisation(element), organisation: true, ...present({ role }), affiliations: [] };
  }
  const given = value(element, 'given_name');
  const family = value(element, 'family_name');
  return {
    name: value(element, 'display_full_name') || `${given} ${family}`.trim(),
    ...present({ given, family, orcid: value(element, 'person_orcid'), role }),
    affiliations: inSequence(children(element, 'Affiliation'))
      .map(organisation)
      .filter(({ name }) => name),
  };
}

/** The agents in every child of `parent` that has the name `list`. */
export function listedAgents(parent: Element | undefined, list: string): Agent[] {
  const blocks = children(parent, list).map((block) => block.children);
  if (blocks.length === 0) return [];
  const numbers = blocks.flat().flatMap((entry) => numberValue(entry, 'sequence_number') ?? []);
  // Numbers that repeat have started again in each block.
  const runs = new Set(numbers).size === numbers.length ? [blocks.flat()] : blocks;
  return runs
    .flatMap(inSequence)
    .map(agentOf)
    .filter(({ name }) => name);
}
