// Also bundled for the browser: nothing here may import from Node.
import type { Citation } from '../../pds4/citation.ts';
import { writeBibtex } from './bibtex.ts';
import { writeCsl } from './csl.ts';
import { writeDatacite } from './datacite.ts';
import { writeRis } from './ris.ts';

export { originalCitation, pdsCitation } from './pds.ts';

export interface CitationFormat {
  name: string;
  extension: '.bib' | '.ris' | '.csl.json' | '.datacite.json';
  /** `url` is the public address of the product's page, and `partOf` the nearest DOI above it. */
  write(citation: Citation, url?: string, partOf?: string): string;
}

export const CITATION_FORMATS: CitationFormat[] = [
  { name: 'BibTeX', extension: '.bib', write: writeBibtex },
  { name: 'RIS', extension: '.ris', write: writeRis },
  { name: 'CSL-JSON', extension: '.csl.json', write: writeCsl },
  { name: 'DataCite JSON', extension: '.datacite.json', write: writeDatacite },
];
