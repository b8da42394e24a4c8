import { attribute, child, children, value, valueOf, type Element } from '../pds4/element.ts';
import { OBJECT_NAMES, SECTIONS, SHOWN_ELSEWHERE } from './class-sections.ts';
import { plainName } from './plain-words.ts';

export interface Fact {
  /** In plain words. */
  name: string;
  /** The element that it comes from. */
  term: string;
  value: string;
}

export interface SummarySection {
  heading: string;
  facts: Fact[];
  description: string;
}

const DESCRIPTION = ['description'];
const EDITIONS = new Set(['Document_Edition', 'Document_Format_Set']);

const isFileArea = (element: Element): boolean => element.name.startsWith('File_Area');
const fact = (term: string, text: string): Fact => ({ name: plainName(term), term, value: text });

/** The elements that hold a class's own content, in label order. */
function ownElements(label: Element): Element[] {
  return label.children.flatMap((element) => {
    if (isFileArea(element)) return element.children.filter(({ name }) => SECTIONS.has(name));
    return SHOWN_ELSEWHERE.has(element.name) ? [] : [element];
  });
}

function leafText(leaf: Element): string {
  const text = valueOf(leaf);
  if (!text) return attribute(leaf, 'nilReason') ?? '';
  const unit = attribute(leaf, 'unit');
  return unit ? `${text} ${unit}` : text;
}

/** A repeated element makes one fact. */
function addFact(facts: Fact[], term: string, text: string): void {
  const last = facts.at(-1);
  if (last?.term === term) last.value += `, ${text}`;
  else facts.push(fact(term, text));
}

function firstFile(edition: Element): string {
  const files = children(edition, 'Document_File');
  const start = value(child(edition, 'Document_Format') ?? edition, 'starting_point_identifier');
  const named = start ? files.find((file) => value(file, 'local_identifier') === start) : undefined;
  return child(named ?? files[0], 'file_name')?.text.trim() ?? '';
}

function editionFacts(edition: Element): Fact[] {
  const files = children(edition, 'Document_File');
  const formats = new Set(files.map((file) => value(file, 'document_standard_id')).filter(Boolean));
  return [
    fact('document_standard_id', [...formats].join(', ')),
    fact('starting_point_identifier', firstFile(edition)),
  ].filter((entry) => entry.value);
}

function summarise(element: Element): SummarySection[] {
  const rule = SECTIONS.get(element.name);
  const prose = rule?.prose ?? DESCRIPTION;
  const name = rule?.named ? value(element, rule.named) : '';
  const heading = (rule?.heading ?? plainName(element.name)) + (name && `: ${name}`);
  const section: SummarySection = { heading, facts: [], description: '' };
  const sections = [section];

  const gather = (part: Element): void => {
    if (SHOWN_ELSEWHERE.has(part.name) || isFileArea(part)) return;
    if (part.name === 'Document_File' || part.name === 'starting_point_identifier') return;
    if (part.children.length > 0) {
      if (part === element || !SECTIONS.has(part.name)) part.children.forEach(gather);
      else for (const inner of summarise(part)) sections.push(inner);
      return;
    }
    const text = leafText(part);
    if (!text || (part.name === rule?.named && text === name)) return;
    if (part.name === prose[0] && !section.description) section.description = text;
    else if (!prose.includes(part.name)) addFact(section.facts, part.name, text);
    else sections.push({ heading: plainName(part.name), facts: [], description: text });
  };
  gather(element);
  if (EDITIONS.has(element.name)) section.facts.push(...editionFacts(element));
  return sections.filter(({ facts, description }) => facts.length > 0 || description);
}

/** For a class whose content is its files alone: what kinds of object they hold. */
function contents(label: Element): SummarySection[] {
  const counts = new Map<string, number>();
  const formats = new Set<string>();
  let formatTerm = '';
  const areas = label.children.filter(isFileArea);
  for (const object of areas.flatMap((area) => area.children)) {
    if (object.name === 'File') continue;
    counts.set(object.name, (counts.get(object.name) ?? 0) + 1);
    const format = child(object, 'encoding_standard_id') ?? child(object, 'parsing_standard_id');
    if (format?.text.trim()) formats.add(valueOf(format));
    formatTerm ||= format?.name ?? '';
  }
  if (counts.size === 0) return [];
  const kinds = [...counts].map(
    ([kind, count]) =>
      (OBJECT_NAMES.get(kind) ?? plainName(kind)) + (count > 1 ? ` (${count})` : ''),
  );
  const facts = [{ name: 'Holds', term: areas[0]?.name ?? '', value: kinds.join(', ') }];
  if (formats.size > 0) facts.push(fact(formatTerm, [...formats].join(', ')));
  return [{ heading: 'Contents', facts, description: '' }];
}

/** What a product's class adds to the parts that all labels share. Any class is accepted. */
export function classSummary(label: Element): SummarySection[] {
  const own = ownElements(label);
  return own.length > 0 ? own.flatMap(summarise) : contents(label);
}

/** The description that the class itself gives, as opposed to the citation's. */
export function classDescription(label: Element): string {
  for (const element of ownElements(label)) {
    for (const name of SECTIONS.get(element.name)?.prose ?? DESCRIPTION) {
      const text = value(element, name);
      if (text) return text;
    }
  }
  return '';
}

/** The `file_name` to open first in each edition: the one it points at, or else its first. */
export function firstFileNames(label: Element): string[] {
  const editions = [
    ...children(child(label, 'Document'), 'Document_Edition'),
    ...children(label, 'Document_Format_Set'),
  ];
  return editions.map(firstFile).filter(Boolean);
}
