import { describe, expect, it } from 'vitest';
import { plainText } from '../../../src/exports/jats/inline.ts';
import { linkLists } from '../../../src/exports/jats/linked-lists.ts';
import { readJats } from '../../../src/exports/jats/read.ts';
import { writeJats } from '../../../src/exports/jats/write.ts';
import { descendants } from '../../../src/pds4/element.ts';
import { XmlError } from '../../../src/pds4/xml-limits.ts';
import { parseXml } from '../../../src/pds4/xml.ts';
import { cite, person, team } from './cited-label.ts';

const texts = ({ refs }) => refs.flatMap((ref) => ref.citations.map((c) => plainText(c.content)));
const one = (citation) => `<ref-list><ref>${citation}</ref></ref-list>`;

describe('the export', () => {
  const citation = cite(`<publication_year>2031</publication_year><doi>10.5555/frost</doi>
    <List_Author>${person('Zoë', 'Rime')}${team('R&amp;D &lt;Team>')}</List_Author>`);
  const xml = writeJats(citation, {
    internal: [
      {
        ref: 'urn:nasa:pds:frost:doc:a',
        type: 'bundle_to_document',
        title: 'Guide',
        comment: 'Read first',
      },
    ],
    external: [{ text: 'Ice & dust,\n2030.', doi: 'doi:10.5555/paper', description: 'Method.' }],
    internalSources: [{ ref: 'urn:nasa:pds:frost:raw:a::1.0', type: 'data_to_raw_source_product' }],
    externalSources: [
      { identifiers: ['T1', 'T2'], type: 'data_to_telemetry_source_product', facility: 'Station' },
    ],
  });

  it('reads back', () => {
    const [outer] = readJats(xml);
    expect(outer.lists.map((list) => [plainText(list.title), ...texts(list)])).toEqual([
      [
        'This product',
        'Rime, Zoë; R&D <Team>. 2031. Frost maps. Version 2.0. NASA Planetary Data System. 10.5555/frost urn:nasa:pds:frost::2.0',
      ],
      ['Related products', 'Guide. urn:nasa:pds:frost:doc:a bundle_to_document. Read first.'],
      ['Publications', 'Ice & dust, 2030. 10.5555/paper Method.'],
      [
        'Source products',
        'NASA Planetary Data System. urn:nasa:pds:frost:raw:a::1.0 data_to_raw_source_product.',
      ],
      ['Sources outside PDS4', 'T1 T2 Station. data_to_telemetry_source_product.'],
    ]);
    expect(outer.lists.map(({ refs }) => refs[0].citations[0].style).join(' ')).toBe(
      'element element mixed element element',
    );
  });

  it('follows the content model', () => {
    const root = parseXml(xml);
    for (const list of [root, ...descendants(root, 'ref-list')]) {
      expect(list.children.map(({ name }) => name).join(' ')).toMatch(/^title( ref)*( ref-list)*$/);
    }
    for (const { text } of descendants(root, 'element-citation')) expect(text.trim()).toBe('');
    expect(new Set(descendants(root, 'ref').map(({ attributes }) => attributes.id)).size).toBe(5);
  });

  it('leaves out empty lists', () => {
    const none = { internal: [], external: [], internalSources: [], externalSources: [] };
    expect(readJats(writeJats(cite(''), none))[0].lists).toHaveLength(1);
  });
});

describe('the reader', () => {
  const ARTICLE = `<!DOCTYPE article PUBLIC "-//NLM//DTD JATS//EN" "JATS.dtd">
    <article><body><sec><ref-list><ref><mixed-citation>Inner.</mixed-citation></ref></ref-list></sec></body>
    <back><ref-list><label>A</label><title>On CO<sub>2</sub></title><p>Years 1&ndash;3.</p>
      <ref><label>1</label><element-citation>
        <person-group><name><surname>Rime</surname><given-names>A</given-names></name><etal/></person-group>
        <article-title>Why frost?</article-title><source>Ice Notes</source><volume>4</volume><issue>2</issue>
        <fpage>10</fpage><lpage>19</lpage><year>2030</year></element-citation></ref>
      <ref><citation-alternatives><element-citation><source>Twice</source></element-citation>
        <mixed-citation><string-name><given-names>B.</given-names> <surname>Hoar</surname></string-name>,
          <italic>Once</italic>.</mixed-citation></citation-alternatives><note><p>Rare.</p></note></ref>
      <ref-list><ref-list><title>Deep</title></ref-list></ref-list>
    </ref-list></back></article>`;

  it('reads every list of an article, in both styles', () => {
    const [inner, back] = readJats(ARTICLE);
    expect(texts(inner)).toEqual(['Inner.']);
    expect(back.paragraphs).toEqual([[{ text: 'Years 1–3.' }]]);
    expect(texts(back)).toEqual([
      'Rime, A et al. Why frost? Ice Notes 4(2), 10–19. 2030.',
      'B. Hoar, Once.',
      'Rare.',
    ]);
  });

  it('finds no list in other XML, and refuses malformed XML', () => {
    expect(readJats('<catalog/>')).toEqual([]);
    expect(() => readJats('<ref-list><ref>')).toThrow(XmlError);
  });

  it('links DOIs and known LIDs, without the punctuation around them', () => {
    const lists = readJats(
      one(`<mixed-citation>See (doi:10.5555/a(1)), urn:nasa:pds:frost::1.0,
      urn:nasa:pds:other. <pub-id pub-id-type="doi">10.5555/b&lt;c</pub-id></mixed-citation>`),
    );
    const [{ refs }] = linkLists(lists, (id) => (id.includes(':frost') ? `go/${id}` : undefined));
    expect(refs[0].works[0].flatMap(({ href }) => href ?? [])).toEqual([
      'https://doi.org/10.5555/a(1)',
      'go/urn:nasa:pds:frost::1.0',
      'https://doi.org/10.5555/b%3Cc',
    ]);
  });
});
