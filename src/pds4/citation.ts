import { child, children, collapse, numberValue, value, values, type Element } from './element.ts';
import { lidPrefix } from './identifiers.ts';

/** A person, an organisation, or a name that could be either. */
export interface Agent {
  name: string;
  given?: string;
  family?: string;
  organisation?: boolean;
  orcid?: string;
  ror?: string;
  role?: string;
  affiliations: { name: string; ror?: string }[];
}

export interface Funding {
  source: string;
  program: string;
  year: string;
  award: string;
  title: string;
  text: string;
}

/** What a label says about citing its product. What it does not say is empty. */
export interface Citation {
  lid: string;
  vid: string;
  productClass: string;
  title: string;
  /** The label has citation data, rather than only an identifier and a title. */
  own: boolean;
  year: string;
  /** Bare where it can be recognised, otherwise as written. */
  doi: string;
  description: string;
  keywords: string[];
  publisher: string;
  authors: Agent[];
  editors: Agent[];
  contributors: Agent[];
  /** The old `author_list`, unsplit, when `authors` comes from it. */
  authorText: string;
  editorText: string;
  funding: Funding[];
  licences: { name: string; description: string; ref: string }[];
}

const PUBLISHERS = new Map([
  ['urn:nasa:pds', 'NASA Planetary Data System'],
  ['urn:esa:psa', 'ESA Planetary Science Archive'],
  ['urn:jaxa:darts', 'JAXA Data Archives and Transmission System'],
  ['urn:isro:isda', 'ISRO Science Data Archive'],
  ['urn:kari:kpds', 'KARI Planetary Data System'],
  ['urn:ros:rssa', 'Russian Space Science Archive'],
]);

export function isValidDoi(doi: string): boolean {
  return /^10\.\S+\/\S+$/.test(doi);
}

/** A DOI without the `doi:` or resolver address that people often put before it. */
export function bareDoi(text: string): string | undefined {
  const [, resolver, rest = ''] =
    /^(?:doi:?\s*)?((?:https?:\/\/)?(?:dx\.|www\.)?doi\.org\/)?(.*)$/i.exec(text.trim()) ?? [];
  let doi = rest;
  try {
    if (resolver) doi = decodeURIComponent(rest);
  } catch {
    // A "%" that starts no escape belongs to the DOI.
  }
  return isValidDoi(doi) ? doi : undefined;
}

export function doiUrl(doi: string): string | undefined {
  const bare = bareDoi(doi);
  return (
    bare && `https://doi.org/${encodeURIComponent(bare).replace(/%2F|%3A/g, decodeURIComponent)}`
  );
}

const TEAM =
  /\b(team|group|board|node|project|mission|consortium|committee|institute|university|laboratory|observatory|cent(er|re)|agency|facility|archive|system|office|survey|pds|nasa|esa|jaxa)\b/i;
/** `M. K. Gordon` or `Arlo U. Landolt`: the last initial shows where the family name starts. */
const INITIALS_FIRST = /^([^,]*(?<!\p{L})\p{Lu}\.) ?(\p{L}[\p{L}'’ -]+)$/u;
const SEVERAL_WORDS = /^\S+ (.* )?\S*\p{Ll}$/u;
const SEVERAL_NAMES = / (and|&) |\bet al\b/;

function agentFromText(name: string): Agent {
  const agent: Agent = { name, affiliations: [] };
  const pieces = name.split(/ ?, ?/);
  const [family, given] = pieces;
  // "Board, A." is a person, whatever the family name looks like.
  if (TEAM.test(name) && !/, ?(\p{Lu}\.[ -]?)+$/u.test(name))
    return { ...agent, organisation: true };
  if (SEVERAL_NAMES.test(name)) return agent;
  if (pieces.length === 2 && family && given && !pieces.every((p) => SEVERAL_WORDS.test(p))) {
    return { ...agent, given, family };
  }
  const match = INITIALS_FIRST.exec(name);
  return match ? { ...agent, given: match[1], family: match[2] } : agent;
}

/** Semicolons part names. Commas do so only when every piece is a whole name. */
function splitNames(text: string): string[] {
  if (text.includes(';')) {
    return text.split(';').map((name) => name.trim().replace(/^(and|&) /, ''));
  }
  const pieces = text.split(/,? (?:and|&) | ?, ?/);
  const whole = (piece: string): boolean =>
    !TEAM.test(piece) &&
    (INITIALS_FIRST.test(piece) || (pieces.length > 2 && SEVERAL_WORDS.test(piece)));
  return pieces.every(whole) && !/\bet al\b/.test(text) ? pieces : [text];
}

/** Numbered entries first, in their order; the rest keep the order of the label. */
function inSequence(elements: Element[]): Element[] {
  const place = (element: Element): number =>
    numberValue(element, 'sequence_number') ?? Number.MAX_SAFE_INTEGER;
  return [...elements].sort((a, b) => place(a) - place(b));
}

function present<T extends Record<string, string>>(fields: T): Partial<T> {
  return Object.fromEntries(Object.entries(fields).filter(([, text]) => text)) as Partial<T>;
}

function organisation(element: Element): { name: string; ror?: string } {
  const ror = value(element, 'organization_rorid');
  return { name: value(element, 'organization_name'), ...present({ ror }) };
}

function agentFromElement(element: Element): Agent {
  const role = value(element, 'contributor_type');
  if (element.name === 'Organization') {
    return { ...organisation(element), organisation: true, ...present({ role }), affiliations: [] };
  }
  const [given, family] = [value(element, 'given_name'), value(element, 'family_name')];
  return {
    name: value(element, 'display_full_name') || `${given} ${family}`.trim(),
    ...present({ given, family, orcid: value(element, 'person_orcid'), role }),
    affiliations: inSequence(children(element, 'Affiliation'))
      .map(organisation)
      .filter(({ name }) => name),
  };
}

function listed(parent: Element | undefined, list: string): Agent[] {
  const blocks = children(parent, list).map((block) => block.children);
  const numbers = blocks.flat().flatMap((entry) => numberValue(entry, 'sequence_number') ?? []);
  // Numbers that repeat have started again in each block.
  const runs = new Set(numbers).size === numbers.length ? [blocks.flat()] : blocks;
  return runs
    .flatMap(inSequence)
    .map(agentFromElement)
    .filter(({ name }) => name);
}

function credited(parents: (Element | undefined)[], list: string, old: string): [Agent[], string] {
  for (const parent of parents) {
    const agents = listed(parent, list);
    if (agents.length > 0) return [agents, ''];
    const text = value(parent, old);
    if (text) return [splitNames(collapse(text)).filter(Boolean).map(agentFromText), text];
  }
  return [[], ''];
}

const yearOf = (date: string): string => /^\d{4}/.exec(date)?.[0] ?? '';

/** `Citation_Information`, with a document's own details filling its gaps. */
export function readCitation(label: Element): Citation {
  const area = child(label, 'Identification_Area');
  const information = child(area, 'Citation_Information');
  const document = child(label, 'Document');
  const [authors, authorText] = credited([information, document], 'List_Author', 'author_list');
  const [editors, editorText] = credited([information, document], 'List_Editor', 'editor_list');
  const lid = value(area, 'logical_identifier');
  const doi = value(information, 'doi') || value(document, 'doi');
  const year =
    yearOf(value(information, 'publication_year')) || yearOf(value(document, 'publication_date'));
  return {
    lid,
    vid: value(area, 'version_id'),
    productClass: label.name,
    title: value(area, 'title'),
    own: Boolean(information || year || doi || authors.length || editors.length),
    year,
    doi: bareDoi(doi) ?? doi,
    description: value(information, 'description') || value(document, 'description'),
    keywords: values(information, 'keyword'),
    publisher: PUBLISHERS.get(lidPrefix(lid, 3).toLowerCase()) ?? '',
    authors,
    editors,
    contributors: listed(information, 'List_Contributor'),
    authorText,
    editorText,
    funding: children(information, 'Funding_Acknowledgement').map((funding) => ({
      source: value(funding, 'funding_source'),
      program: value(funding, 'funding_program_name'),
      year: value(funding, 'funding_year'),
      award: value(funding, 'funding_award'),
      title: value(funding, 'funding_award_title'),
      text: value(funding, 'funding_acknowledgement_text'),
    })),
    licences: children(area, 'License_Information').map((licence) => {
      const reference = child(licence, 'Internal_Reference');
      return {
        name: value(licence, 'name'),
        description: value(licence, 'description'),
        ref: value(reference, 'lidvid_reference') || value(reference, 'lid_reference'),
      };
    }),
  };
}
