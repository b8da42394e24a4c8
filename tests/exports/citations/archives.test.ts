import { Cite } from '@citation-js/core';
import '@citation-js/plugin-bibtex';
import '@citation-js/plugin-ris';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { CITATION_FORMATS } from '../../../src/exports/citations/index.ts';
import { readCitation } from '../../../src/pds4/citation.ts';
import { SHARED } from '../../support/corpus.ts';
import { labelsIn } from './cited-label.ts';

function expectCitationsToReadBack(directory) {
  const citations = labelsIn(directory)
    .map(readCitation)
    .filter(({ own }) => own);
  expect(citations.length).toBeGreaterThan(10);
  for (const citation of citations) {
    for (const { extension, write } of CITATION_FORMATS) {
      if (extension === '.datacite.json') continue;
      const [item] = new Cite(write(citation)).data;
      const read = [
        item.title,
        // citation-js takes BibTeX's "and others" for a name.
        (item.author ?? []).filter(({ family }) => family !== 'others').length,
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
