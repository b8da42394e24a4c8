// Also bundled for the browser: nothing here may import from Node.
import { html, type Content, type Markup } from '../../markup/html.ts';
import { bareDoi, publisherOf, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, oneLine, workKind } from '../citations/fields.ts';

export interface InternalReference {
  ref: string;
  type: string;
  title?: string;
  comment?: string;
}

export interface ExternalReference {
  text: string;
  doi?: string;
  description?: string;
}

export interface ExternalSource {
  identifiers: string[];
  type: string;
  doi?: string;
  facility?: string;
  description?: string;
}

export interface JatsReferences {
  internal: InternalReference[];
  external: ExternalReference[];
  internalSources: InternalReference[];
  externalSources: ExternalSource[];
}

const TYPES = { collection: 'data', dataset: 'data', text: 'report', software: 'software' };

function tag(name: string, text: string | undefined, attributes?: Markup): Content {
  return text && html`<${name}${attributes}>${oneLine(text)}</${name}>`;
}

function pubId(text: string | undefined, type: string): Content {
  return tag('pub-id', text, html` pub-id-type="${type}"`);
}

/** A malformed DOI is still worth passing on, but not as a DOI. */
function doiId(text = ''): Content {
  const doi = bareDoi(text);
  return doi ? pubId(doi, 'doi') : pubId(text, 'other');
}

const relation = (type: string): Content => tag('comment', type, html` content-type="relation"`);

function name({ name, given, family, suffix, organisation }: Agent): Content {
  if (!family) return tag(organisation ? 'collab' : 'string-name', name);
  const parts = [tag('surname', family), tag('given-names', given), tag('suffix', suffix)];
  return html`<name>${parts}</name>`;
}

function group(agents: Agent[], type: string, hasMore = false): Content {
  if (agents.length === 0) return false;
  const members = [agents.map(name), hasMore && html`<etal/>`];
  return html`<person-group person-group-type="${type}">${members}</person-group>`;
}

function elementCitation(type: string, parts: Content[]): Markup {
  const lines = parts.filter(Boolean).map((part) => html`\n        ${part}`);
  return html`<element-citation publication-type="${type}">${lines}\n      </element-citation>`;
}

function productCitation(citation: Citation): Markup {
  const type = TYPES[workKind(citation)];
  return elementCitation(type, [
    group(citation.authors, 'author', citation.moreAuthors),
    group(citation.editors, 'editor', citation.moreEditors),
    tag('year', citation.year),
    tag(type === 'report' ? 'source' : 'data-title', citation.title || citation.lid),
    tag('version', citation.vid),
    tag('publisher-name', citation.publisher),
    doiId(citation.doi),
    pubId(identifierOf(citation), 'archive'),
  ]);
}

function originalCitation({ original, title }: Citation): Markup[] {
  if (!original) return [];
  const parts = [
    group(original.authors, 'author'),
    tag('year', original.year),
    tag('source', original.title || title),
    doiId(original.doi),
  ];
  return [elementCitation('other', parts)];
}

/** Journals ask a data citation for a title or a source. The identifier is the last resort. */
function titleOrSource(
  title: string | undefined,
  source: string | undefined,
  identifier: string,
): Content {
  return tag('data-title', title) || tag('source', source) || tag('data-title', identifier);
}

function internalCitation({ ref, type, title, comment }: InternalReference): Markup {
  return elementCitation('data', [
    titleOrSource(title, publisherOf(ref), ref),
    pubId(ref, 'archive'),
    relation(type),
    tag('comment', comment),
  ]);
}

function mixedCitation(parts: Content[]): Markup {
  const spaced = parts.filter(Boolean).map((part, i) => [i > 0 && ' ', part]);
  return html`<mixed-citation>${spaced}</mixed-citation>`;
}

function externalCitation({ text, doi, description }: ExternalReference): Markup {
  return mixedCitation([oneLine(text), doiId(doi), tag('comment', description)]);
}

function externalSourceCitation(source: ExternalSource): Markup {
  return elementCitation('data', [
    ...source.identifiers.map((identifier) => pubId(identifier, 'other')),
    titleOrSource('', source.facility, source.identifiers.join(', ') || 'Unnamed source'),
    doiId(source.doi),
    relation(source.type),
    tag('comment', source.description),
  ]);
}

function list(kind: string, title: string, citations: Markup[]): Content {
  if (citations.length === 0) return false;
  const refs = citations.map(
    (citation, i) => html`\n    <ref id="${kind}-${i + 1}">\n      ${citation}\n    </ref>`,
  );
  return html`\n  <ref-list content-type="${kind}">\n    <title>${title}</title>${refs}\n  </ref-list>`;
}

/** A product's citation and references as a `<ref-list>`, with a nested list for each kind. */
export function writeJats(citation: Citation, references: JatsReferences): string {
  const { internal, external, internalSources, externalSources } = references;
  const lists = [
    list('product', 'This product', [productCitation(citation)]),
    list('original', 'Original publication', originalCitation(citation)),
    list('internal', 'Related products', internal.map(internalCitation)),
    list('external', 'Publications', external.map(externalCitation)),
    list('internal-source', 'Source products', internalSources.map(internalCitation)),
    list('external-source', 'Sources outside PDS4', externalSources.map(externalSourceCitation)),
  ];
  const title = `References of ${oneLine(citation.title) || identifierOf(citation)}`;
  return html`<?xml version="1.0" encoding="UTF-8"?>
<ref-list>
  <title>${title}</title>${lists}
</ref-list>
`.markup;
}
