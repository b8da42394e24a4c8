import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readCitation } from '../../../src/pds4/citation.ts';
import { decodeText } from '../../../src/pds4/encoding.ts';
import { parseXml, rootName } from '../../../src/pds4/xml.ts';

/** The citation of a label with this `Citation_Information` content, and this after its identification. */
export function cite(
  information,
  { rest = '', lid = 'urn:nasa:pds:frost', root = 'Product_Bundle' } = {},
) {
  return readCitation(
    parseXml(`<${root}><Identification_Area><logical_identifier>${lid}</logical_identifier>
      <version_id>2.0</version_id><title>Frost
        maps</title>
      ${information && `<Citation_Information>${information}</Citation_Information>`}
    </Identification_Area>${rest}</${root}>`),
  );
}

export const person = (given, family, more = '') =>
  `<Person><given_name>${given}</given_name><family_name>${family}</family_name>${more}</Person>`;

export const team = (name, more = '') =>
  `<Organization><organization_name>${name}</organization_name>${more}</Organization>`;

/** The parsed labels below a directory that have something to cite. */
export function labelsIn(directory) {
  return readdirSync(directory, { recursive: true })
    .filter((path) => /\.(xml|lblx)$/i.test(path))
    .map((path) => decodeText(readFileSync(join(directory, path))).text)
    .filter(
      (text) =>
        rootName(text)?.startsWith('Product_') && /Citation_Information|Document>/.test(text),
    )
    .map((text) => parseXml(text));
}
