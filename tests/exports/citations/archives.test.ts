import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CITATION_FORMATS } from '../../../src/exports/citations/index.ts';
import { readCitation } from '../../../src/pds4/citation.ts';
import { decodeText } from '../../../src/pds4/encoding.ts';
import { parseXml, rootName } from '../../../src/pds4/xml.ts';
import { SHARED } from '../../support/corpus.ts';

function expectCitationsToReadBack(directory) {
  const citations = readdirSync(directory, { recursive: true })
    .filter((path) => /\.(xml|lblx)$/i.test(path))
    .map((path) => decodeText(readFileSync(join(directory, path))).text)
    .filter((text) => rootName(text)?.startsWith('Product_'))
    .map((text) => readCitation(parseXml(text)))
    .filter(({ own }) => own);
  expect(citations.length).toBeGreaterThan(10);
  for (const citation of citations) {
    for (const { extension, write } of CITATION_FORMATS) {
      if (extension === '.datacite.json') continue;
      const [item] = new Cite(write(citation)).data;
      const read = [
        item.title,
        item.author?.length ?? 0,
        String(item.issued?.['date-parts'][0][0] ?? ''),
        item.DOI ?? '',
      ];
      expect(read, citation.lid + extension).toEqual([
        citation.title,
        citation.authors.length,
        citation.year,
        citation.doi,
      ]);
    }
  }
}

it('reads back the citations of the sample', () => expectCitationsToReadBack('content/archive'));

describe.skipIf(!SHARED)('the corpus', () => {
  it('reads back its citations', () => expectCitationsToReadBack(join(SHARED, 'corpus')));
});
