import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { DtdValidator, ParseOption, XmlDocument } from 'libxml2-wasm';
import { xmlRegisterFsInputProviders } from 'libxml2-wasm/lib/nodejs.mjs';
import { join } from 'node:path';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { citationFile } from '../../../src/exports/citations/embedded.ts';
import { readCitation } from '../../../src/pds4/citation.ts';
import {
  externalReferences,
  externalSources,
  visitReferences,
} from '../../../src/pds4/references.ts';
import { SHARED } from '../../support/corpus.ts';
import { readText, SAMPLE } from '../../support/site.ts';
import { cite, labelsIn, person, team } from './cited-label.ts';

function sourceOf(label) {
  const internal = [];
  visitReferences(label, ({ ref, type }) => internal.length < 20 && internal.push({ ref, type }));
  const external = externalReferences(label);
  return {
    citation: readCitation(label),
    references: {
      internal,
      external,
      internalSources: [],
      externalSources: externalSources(label),
    },
    url: 'https://example.org/page.html',
    partOf: '10.5555/above',
  };
}

const twice = (xml) => xml + xml;
const translator = '<contributor_type>Translator</contributor_type>';
const AWKWARD = [
  cite('', { lid: 'urn:other:place:frost' }),
  { ...cite('<doi>pending</doi><author_list>et al.</author_list>'), title: '' },
  cite(`${twice('<keyword>ice</keyword>')}${twice('<Funding_Acknowledgement/>')}
    <List_Editor>${twice(person('Ann', 'Rime'))}</List_Editor>
    <List_Contributor>${twice(team('Vault', translator))}</List_Contributor>`),
  cite('<author_list>Marl, T., Jr.; Ice, Dust and Frost; et al.</author_list>'),
].map((citation) => ({
  citation,
  references: { internal: [], external: [{ text: '' }], internalSources: [], externalSources: [] },
}));

describe.skipIf(!SHARED)('every export of the sample, the corpus and awkward labels', () => {
  const schema = (name) => join(SHARED, 'corpus/schemas', name);
  let sources;
  beforeAll(() => {
    const folders = ['cases', 'corpus/bundles', 'corpus/missions', 'corpus/products'];
    const labels = [SAMPLE, ...folders.map((folder) => join(SHARED, folder))].flatMap(labelsIn);
    // A mission's products share a few forms of citation.
    const distinct = new Map(
      labels.map(sourceOf).map((source) => {
        const { productClass, lid, authorText, year } = source.citation;
        const key = productClass === 'Product_Observational' ? authorText + year : lid;
        return [key, source];
      }),
    );
    sources = [...distinct.values(), ...AWKWARD];
    expect(sources.length).toBeGreaterThan(72);
  });

  test.each([
    ['.datacite.json', 'datacite-4.6-nasa.json'],
    ['.csl.json', 'csl-data.json'],
  ])('%s passes %s', (extension, name) => {
    const ajv = addFormats(new Ajv({ strict: false, logger: false }));
    const validate = ajv.compile(JSON.parse(readText(schema(name))));
    expect(validate({})).toBe(false);
    for (const source of sources) {
      validate(JSON.parse(citationFile(source, extension)));
      expect(validate.errors, source.citation.lid).toBeNull();
    }
  });

  test.each(['JATS-journalpublishing1-3.dtd', 'JATS-archivearticle1-3.dtd'])(
    '.jats.xml passes %s',
    (name) => {
      xmlRegisterFsInputProviders();
      // The whole DTD becomes the internal subset of one document, and is parsed only once.
      const holder = `<!DOCTYPE ref-list [<!ENTITY % all SYSTEM "${schema(`jats-1.3/${name}`)}"> %all;]><ref-list/>`;
      const option = ParseOption.XML_PARSE_DTDLOAD | ParseOption.XML_PARSE_NOENT;
      const owner = XmlDocument.fromString(holder, { option });
      const { dtd } = owner;
      const validator = new DtdValidator(dtd);
      // Left to the collector, the document may be freed before the DTD that lives in it.
      onTestFinished(() => [dtd, owner].forEach((part) => part.dispose()));
      const validate = (xml) => validator.validate(XmlDocument.fromString(xml));
      expect(() => validate('<ref-list><ref/><title/></ref-list>')).toThrow();
      for (const source of sources) {
        const xml = citationFile(source, '.jats.xml');
        expect(() => validate(xml), source.citation.lid).not.toThrow();
      }
    },
  );
});
