import { html, type Content } from '../markup/html.ts';
import { contextArea, mentionsOf, SUBJECT_KINDS, timeSpan } from '../pds4/context.ts';
import { attribute, child, children, value, valueOf, walk, type Element } from '../pds4/element.ts';
import { lastField } from '../pds4/identifiers.ts';
import type { ProductInput } from '../plan/inputs.ts';
import { classSummary } from '../vocabulary/class-summary.ts';
import { explainValue } from '../vocabulary/glossary.ts';
import { plainName } from '../vocabulary/plain-words.ts';
import { SUBJECT_NAMES } from '../vocabulary/subject-names.ts';
import { facts, subheading, type Fact } from './blocks.ts';
import { aside, joined, withLinks } from './inline.ts';
import type { Page } from './page.ts';
import { prose } from './prose.ts';
import { timeRange } from './time-text.ts';
import { folded, markup, section, type Section } from './view.ts';

type Mentioned = ReturnType<typeof mentionsOf>[number] & { address: string };

function subjectLink(page: Page, own: Mentioned, all: Mentioned[]): Content {
  const { kind, name, lid } = own.mention;
  const hasTwin = all.some((other) => other !== own && other.mention.name === name);
  const title = hasTwin && lid ? `${name} (${lastField(lid)})` : name;
  const type = kind === 'target' || kind === 'component' ? value(own.element, 'type') : '';
  return [
    own.address ? page.link({ page: own.address, title }) : title,
    aside(type && `(${type.toLowerCase()})`),
  ];
}

export function timeFact(label: Element): Fact {
  const { start, stop } = timeSpan(label);
  return { name: 'Time', value: html`${timeRange(start, stop)}` };
}

/** By what and of what: the facts that lead a page. */
export function subjectFacts(page: Page, input: ProductInput, label: Element): Fact[] {
  const mentions = mentionsOf(label);
  const kinds = SUBJECT_KINDS.filter((kind) =>
    mentions.some(({ mention }) => mention.kind === kind),
  );
  return kinds.map((kind) => {
    // Two instruments may have one name, so each subject counts by its page.
    const named = new Map<string, Mentioned>();
    mentions.forEach((found, i) => {
      const address = input.subjects[i] ?? '';
      if (found.mention.kind === kind)
        named.set(address || found.mention.name, {
          mention: found.mention,
          element: found.element,
          address,
        });
    });
    const all = [...named.values()];
    const name = SUBJECT_NAMES[kind][all.length > 1 ? 'several' : 'one'];
    return { name, value: joined(all.map((one) => subjectLink(page, one, all))) };
  });
}

/** What describes a product whose citation and class say nothing. */
export function observationDescription(label: Element): string {
  const area = contextArea(label);
  return value(child(area, 'Primary_Result_Summary'), 'description') || value(area, 'comment');
}

const IN_LEAD = new Set(['start_date_time', 'stop_date_time']);

/** One fact for each name among the leaves, with standard values explained. */
function leafFacts(areas: Element[], lead: string): Fact[] {
  const byName = new Map<string, Map<string, Content>>();
  for (const area of areas) {
    walk(area, (leaf) => {
      const text = valueOf(leaf) || (attribute(leaf, 'nilReason') ?? '');
      if (leaf.children.length > 0 || !text || (IN_LEAD.has(leaf.name) && leaf.text.trim())) return;
      if (text === lead) return;
      const unit = attribute(leaf, 'unit');
      const shown = text.includes('\n')
        ? prose(text)
        : [text, unit && ` ${unit}`, aside(explainValue(leaf.name, text))];
      byName.set(leaf.name, (byName.get(leaf.name) ?? new Map()).set(text, shown));
    });
  }
  return [...byName].map(([name, all]) => ({
    name: plainName(name),
    value: joined([...all.values()], ' · '),
  }));
}

export function observationSection(label: Element, lead: string): Section | undefined {
  const area = contextArea(label);
  const described = [
    ...children(area, 'Observing_System').map((element) => ({ element, kind: 'Observing system' })),
    ...mentionsOf(label).map(({ element, mention }) => ({
      element,
      kind: SUBJECT_NAMES[mention.kind].one,
    })),
  ].map(({ element, kind }): Fact | undefined => {
    const others = children(element, 'alternate_designation').map(valueOf).join(', ');
    const [name, text] = [value(element, 'name'), value(element, 'description')];
    if (!text && !others && !(name && element.name === 'Observing_System')) return undefined;
    return { name: kind, value: html`${name}${aside(others && `also ${others}`)}${prose(text)}` };
  });
  const comment = value(area, 'comment');
  const summaries = ['Primary_Result_Summary', 'Time_Coordinates'];
  return folded(
    section('observation', area?.name === 'Context_Area' ? 'Context' : 'Observation', [
      comment !== lead && markup(prose(comment)),
      facts([
        ...leafFacts(
          summaries.flatMap((name) => children(area, name)),
          lead,
        ),
        ...described,
      ]),
    ]),
  );
}

/** What a product's class adds: a document's editions, a target's types, a kernel's kind. */
export function classSection(label: Element, lead: string): Section | undefined {
  const parts = classSummary(label).filter(
    (part) => part.heading !== 'Contents' && (part.facts.length > 0 || part.description !== lead),
  );
  const only = parts.length === 1 ? parts[0]?.heading : undefined;
  return section(
    'details',
    only ?? 'Details',
    parts.flatMap(({ heading, facts: all, description }) => [
      !only && subheading(heading),
      description !== lead && markup(prose(description)),
      facts(
        all.map(({ name, term, value: text }) => ({
          name,
          value: text.includes('\n')
            ? prose(text)
            : html`${withLinks(text)}${aside(explainValue(term, text))}`,
        })),
      ),
    ]),
  );
}
