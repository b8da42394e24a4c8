import { listedAgents, type Agent } from './agents.ts';
import {
  child,
  children,
  oncePerElement,
  value,
  valueOf,
  values,
  type Element,
} from './element.ts';
import { lidPrefix } from './identifiers.ts';
import { parseNameList } from './name-lists.ts';

export type { Agent };

export interface Funding {
  source: string;
  program: string;
  year: string;
  award: string;
  title: string;
  text: string;
}

/** A work that was published elsewhere, of which the product is a copy. */
export interface OriginalWork {
  doi: string;
  year: string;
  title: string;
  authors: Agent[];
  authorText: string;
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
  /** The list ends in "et al.", so there are more than it names. */
  moreAuthors: boolean;
  moreEditors: boolean;
  original?: OriginalWork;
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

/** The archive that an identifier's agency runs, or `''`. */
export const publisherOf = (lid: string): string =>
  PUBLISHERS.get(lidPrefix(lid, 3).toLowerCase()) ?? '';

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

/** Whether a citation gives credit, by a name or through a DOI. */
export function givesCredit({ authors, editors, doi }: Citation): boolean {
  return authors.length + editors.length > 0 || isValidDoi(doi);
}

interface Credit {
  agents: Agent[];
  /** The old list as written, if the names come from it. */
  text: string;
  isShortened: boolean;
}

const writtenCredit = oncePerElement((list): Credit => {
  const text = valueOf(list);
  return { ...parseNameList(text), text };
});

/** From the first of `parents` that has either the structured list or the old one. */
function credited(parents: (Element | undefined)[], list: string, oldList: string): Credit {
  for (const parent of parents) {
    const agents = listedAgents(parent, list);
    if (agents.length > 0) return { agents, text: '', isShortened: false };
    const written = child(parent, oldList);
    if (written?.text.trim()) return writtenCredit(written);
  }
  return { agents: [], text: '', isShortened: false };
}

const yearOf = (date: string): string => /^\d{4}/.exec(date)?.[0] ?? '';

/** The DOI prefixes of the PDS and its nodes, of ESA and of JAXA. */
const ARCHIVE_DOI = /^10\.(17189|26007|26033|5270|57780|17597)\//;
/** Those of the publishers of most planetary science, such as Elsevier, AGU and Springer. */
const JOURNAL_DOI =
  /^10\.(1002|1006|1007|1016|1023|1029|1038|1051|1086|1088|1093|1109|1111|1117|1126|2514|3847)\//;

/**
 * `Document/doi` may be the archive's own, or that of the paper which the product reprints. Given
 * with the archive's year and publisher, the second kind would cite a work that does not exist.
 */
function originalOf(information: Element | undefined, document: Element): OriginalWork | undefined {
  const doi = bareDoi(value(document, 'doi'));
  if (!doi) return undefined;
  const archivedDoi = bareDoi(value(information, 'doi'));
  const year = yearOf(value(document, 'publication_date'));
  const archivedYear = yearOf(value(information, 'publication_year'));
  const yearsDiffer = !!year && !!archivedYear && year !== archivedYear;
  // Where the citation gives a DOI, that is the product's. Otherwise the years must tell.
  const isElsewhere = archivedDoi
    ? archivedDoi.toLowerCase() !== doi.toLowerCase()
    : yearsDiffer && !ARCHIVE_DOI.test(doi);
  const isReprint = isElsewhere || JOURNAL_DOI.test(doi);
  if (!isReprint) return undefined;
  const { agents, text } = credited([document, information], 'List_Author', 'author_list');
  return { doi, year, title: value(document, 'document_name'), authors: agents, authorText: text };
}

/** `Citation_Information`, with a document's own details filling its gaps. */
export function readCitation(label: Element): Citation {
  const area = child(label, 'Identification_Area');
  const information = child(area, 'Citation_Information');
  const document = child(label, 'Document');
  const authors = credited([information, document], 'List_Author', 'author_list');
  const editors = credited([information, document], 'List_Editor', 'editor_list');
  const lid = value(area, 'logical_identifier');
  const original = document && originalOf(information, document);
  const doi = [information, document]
    .map((parent) => value(parent, 'doi'))
    .find(
      (text) => text && (!original || bareDoi(text)?.toLowerCase() !== original.doi.toLowerCase()),
    );
  const year =
    yearOf(value(information, 'publication_year')) || yearOf(value(document, 'publication_date'));
  return {
    lid,
    vid: value(area, 'version_id'),
    productClass: label.name,
    title: value(area, 'title'),
    own: Boolean(
      information || year || doi || original || authors.agents.length || editors.agents.length,
    ),
    year,
    doi: doi ? (bareDoi(doi) ?? doi) : '',
    description: value(information, 'description') || value(document, 'description'),
    keywords: values(information, 'keyword'),
    publisher: publisherOf(lid),
    authors: authors.agents,
    editors: editors.agents,
    contributors: listedAgents(information, 'List_Contributor'),
    authorText: authors.text,
    editorText: editors.text,
    moreAuthors: authors.isShortened,
    moreEditors: editors.isShortened,
    ...(original && { original }),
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
