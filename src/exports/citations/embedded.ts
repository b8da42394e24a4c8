// Citation files for ordinary products are made in the browser, since five for each would swamp a
// site. This is the form in which a page carries what they are made from.
import { scriptJson, type Markup } from '../../markup/html.ts';
import type { Citation } from '../../pds4/citation.ts';
import { writeJats, type InternalReference, type JatsReferences } from '../jats/write.ts';
import { CITATION_FORMATS } from './index.ts';

export const JATS_FORMAT = { name: 'JATS', extension: '.jats.xml' };
export const ALL_FORMATS = [...CITATION_FORMATS, JATS_FORMAT];

/** All that the five files of one product say. */
export interface CitationSource {
  citation: Citation;
  references: JatsReferences;
  url?: string;
  /** The nearest DOI above a product that has none. */
  partOf?: string;
}

export function citationFile(source: CitationSource, extension: string): string {
  const { citation, references, url, partOf } = source;
  const format = CITATION_FORMATS.find((known) => known.extension === extension);
  return format ? format.write(citation, url, partOf) : writeJats(citation, references);
}

const BLANK_CITATION: Citation = {
  lid: '',
  vid: '',
  productClass: 'Product_Observational',
  title: '',
  own: false,
  year: '',
  doi: '',
  description: '',
  keywords: [],
  publisher: 'NASA Planetary Data System',
  authors: [],
  editors: [],
  contributors: [],
  authorText: '',
  editorText: '',
  moreAuthors: false,
  moreEditors: false,
  funding: [],
  licences: [],
};

type PackedReference = [ref: string, type: string, title?: string, comment?: string];

/** Every page pays for this, so it holds only what differs from the blank citation. */
type Packed = [
  citation: Partial<Citation>,
  internal: PackedReference[],
  internalSources: PackedReference[],
  rest: Partial<JatsReferences & Pick<CitationSource, 'url' | 'partOf'>>,
];

function packReference({ ref, type, title, comment }: InternalReference): PackedReference {
  if (comment) return [ref, type, title ?? '', comment];
  return title ? [ref, type, title] : [ref, type];
}

function unpackReference([ref, type, title, comment]: PackedReference): InternalReference {
  return { ref, type, title, comment };
}

function withoutBlanks(citation: Citation): Partial<Citation> {
  const differs = ([key, content]: [string, unknown]): boolean =>
    Array.isArray(content) ? content.length > 0 : content !== BLANK_CITATION[key as keyof Citation];
  return Object.fromEntries(Object.entries(citation).filter(differs));
}

export function embedSource({ citation, references, url, partOf }: CitationSource): Markup {
  const { internal, internalSources, external, externalSources } = references;
  const packed: Packed = [
    // No file uses the lists of names as they were written.
    withoutBlanks({ ...citation, own: false, authorText: '', editorText: '' }),
    internal.map(packReference),
    internalSources.map(packReference),
    {
      url,
      partOf,
      ...(external.length > 0 && { external }),
      ...(externalSources.length > 0 && { externalSources }),
    },
  ];
  return scriptJson(packed);
}

export function readEmbedded(json: string): CitationSource {
  const [citation, internal, internalSources, rest] = JSON.parse(json) as Packed;
  return {
    citation: { ...BLANK_CITATION, ...citation },
    references: {
      internal: internal.map(unpackReference),
      internalSources: internalSources.map(unpackReference),
      external: rest.external ?? [],
      externalSources: rest.externalSources ?? [],
    },
    url: rest.url,
    partOf: rest.partOf,
  };
}
