import { expect, test } from 'vitest';
import { Assembly } from '../../src/scan/assemble.ts';
import { writeLinks } from '../../src/exports/jsonl.ts';
import { scratch } from '../support/scratch.ts';
import {
  COLLECTION,
  find,
  identifier,
  label,
  PRODUCT,
  readTree,
  reference,
  references,
  tag,
} from '../support/labels.ts';
import { read } from '../support/read.ts';

const B = `${COLLECTION}:b`;
const pair = (a, b = '') =>
  read(scratch({ 'a.xml': label({ body: a }), 'b.xml': label({ lid: B, body: b }) }));
const sources = (refs) =>
  references(
    tag(
      'Source_Product_Internal',
      refs.map(identifier).join(''),
      tag('reference_type', 'data_to_raw_source_product'),
    ),
  );

test('references are found at any depth and in any namespace, once each', async () => {
  const deep = `<Observation_Area><Discipline_Area><img:Flat xmlns:img="urn:img"><img:Internal_Reference>
    <img:lid_reference>${B}
    </img:lid_reference><img:reference_type>data_to_flat</img:reference_type>
  </img:Internal_Reference></img:Flat></Discipline_Area></Observation_Area>`;
  const { links, findings } = await pair(deep + references(reference(B), reference(B)));
  expect(links.map(({ type, ref, to }) => [type, ref, to])).toEqual([
    ['data_to_flat', B, `${B}::1.0`],
    ['data_to_document', B, `${B}::1.0`],
  ]);
  expect(findings).toEqual([]);
});

test('a reference in capitals resolves, and is exported as written', async () => {
  const { links, codes } = await pair(references(reference(B.toUpperCase())));
  expect(links).toMatchObject([{ ref: B.toUpperCase(), to: `${B}::1.0` }]);
  expect(codes).toEqual(['reference-malformed']);
});

test('a cycle gives reverse links both ways, and a self-reference none', async () => {
  const archive = await pair(
    references(reference(B), reference(PRODUCT, 'self')),
    references(reference(PRODUCT)),
  );
  const referrers = (lid) =>
    [...find(archive, lid).referrers].map(([type, from]) => [type, from.map((p) => p.lid)]);
  expect(referrers(PRODUCT)).toEqual([['data_to_document', [B]]]);
  expect(referrers(B)).toEqual([['data_to_document', [PRODUCT]]]);
});

test('a mosaic of 150,000 sources is linked, with lineage both ways', async () => {
  const refs = Array.from({ length: 150_000 }, (_, i) => `${B}${i || ''}::1.0`);
  const archive = await pair(sources(refs));
  expect(archive.links.length).toBe(refs.length);
  expect(find(archive, PRODUCT).sources.map(({ lid }) => lid)).toEqual([B]);
  expect(find(archive, B).derived.map(({ lid }) => lid)).toEqual([PRODUCT]);
});

test('the streamed export equals the records, whatever the identifiers hold', async () => {
  const { catalogue, links } = await pair(
    references(reference('urn:"a"\\é', 'a "type"'), reference(B)),
  );
  const lines = [];
  writeLinks(catalogue, (text) => lines.push(JSON.parse(text)));
  expect(lines).toEqual(links);
  expect(lines).toHaveLength(2);
});

test('linking leaves the scans as they were, so they can be cached', async () => {
  const body = references(reference(`${COLLECTION}:gone`));
  const { scanned, catalogue, files } = await readTree({
    'data/a.xml': label({ body, title: '' }),
  });
  const assembly = new Assembly();
  assembly.add(scanned);
  const again = await assembly.finish(catalogue.roots, [], files);
  expect(again.products[2].findings.map(({ code }) => code)).toEqual([
    'value-missing',
    'reference-dangling',
  ]);
});
