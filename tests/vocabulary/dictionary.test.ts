import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/pds4/xml.ts';
import { Dictionary, readDictionary } from '../../src/vocabulary/dictionary.ts';
import { TERMS } from '../../src/vocabulary/glossary-terms.ts';
import { explainTerm, explainValue } from '../../src/vocabulary/glossary.ts';
import { SHARED } from '../support/corpus.ts';

const CORE = 'http://pds.nasa.gov/pds4/pds/v1';
const element = (namespace, name, text = '', prefix = 'x') =>
  parseXml(`<${prefix}:${name} xmlns:${prefix}="${namespace}">${text}</${prefix}:${name}>`);
const note = (text) => `<annotation><documentation>${text}</documentation></annotation>`;
const load = (xml) => new Dictionary(readDictionary(parseXml(xml)));
const ingest = (id) =>
  load(`<Ingest_LDD><namespace_id>${id}</namespace_id>
    <DD_Attribute><name>lamp</name><definition>The lamp's
      state.</definition><DD_Value_Domain><DD_Permissible_Value><value>Lit</value>
      <value_meaning>It was on.</value_meaning></DD_Permissible_Value></DD_Value_Domain>
    </DD_Attribute></Ingest_LDD>`);

describe('glossary', () => {
  it('explains standard values in any spelling', () => {
    expect(explainValue('processing_level', ' partially  Processed')).toMatch(/beyond raw/);
    expect(explainValue('archive_status', 'IN_QUEUE_ACCUMULATING')).toMatch(/waiting.*arriving/);
    expect(explainValue('reference_type', 'data_to_target')).toBe('Links this data to its target.');
  });

  it('knows nothing of inherited property names', () => {
    expect(explainTerm('constructor')).toBeUndefined();
    expect(explainValue('purpose', 'constructor')).toBeUndefined();
  });

  it('applies only to the core namespace', () => {
    const dictionary = new Dictionary([]);
    expect(dictionary.explain(element(CORE, 'offset'))).toMatch(/bytes/);
    expect(dictionary.explainValue(element(CORE, 'kernel_type', 'LSK'))).toMatch(/Leap/);
    expect(
      dictionary.explain(element('http://pds.nasa.gov/pds4/img/v1', 'offset')),
    ).toBeUndefined();
  });
});

describe('supplied dictionaries', () => {
  it('reads the annotations of elements, types and values', () => {
    const dictionary = load(`<schema xmlns="http://www.w3.org/2001/XMLSchema"
        xmlns:m="http://example.org/m/v1" targetNamespace="http://example.org/m/v1">
      <element name="gain" type="m:level">${note('Own words.')}</element>
      <complexType name="Camera">${note('A class.')}
        <sequence><element name="bias" type="m:level"/></sequence></complexType>
      <simpleType name="level">${note('Words of the type.')}<restriction base="string">
        <enumeration value="High">${note('Turned up.')}</enumeration></restriction></simpleType>
    </schema>`);
    const term = (name, text?) => element('https://example.org/m/v2', name, text);
    expect(['gain', 'Camera', 'bias'].map((name) => dictionary.explain(term(name)))).toEqual([
      'Own words.',
      'A class.',
      'Words of the type.',
    ]);
    expect(dictionary.explainValue(term('gain', 'high'))).toBe('Turned up.');
    expect(dictionary.explain(element('http://example.org/n/v1', 'gain'))).toBeUndefined();
  });

  it.each([
    ['img', 'http://pds.nasa.gov/pds4/img/v1', 'x'],
    ['insight', 'http://pds.nasa.gov/pds4/mission/insight/v1', 'x'],
    ['em16_tgo_nmd', 'http://psa.esa.int/psa/em16/tgo/nmd/v1', 'x'],
    ['psa', 'http://psa.esa.int/psa/v1', 'x'],
    ['odd', 'http://example.org/unrelated', 'odd'],
    ['pds', CORE, 'x'],
  ])('matches the id %s to %s', (id, namespace, prefix) => {
    const lamp = element(namespace, 'lamp', 'Lit', prefix);
    expect(ingest(id).explain(lamp)).toBe("The lamp's state.");
    expect(ingest(id).explainValue(lamp)).toBe('It was on.');
  });

  it('does not match an id to a namespace below it', () => {
    expect(ingest('psa').explain(element('http://psa.esa.int/psa/bc/v1', 'lamp'))).toBeUndefined();
  });
});

describe.skipIf(!SHARED)('the core schema', () => {
  it('has every term of the glossary, and adds to them', () => {
    const xsd = readFileSync(`${SHARED}/corpus/schemas/PDS4_PDS_1Q00.xsd`, 'utf8');
    const absent = [...TERMS.keys()].filter((term) => !xsd.includes(`name="${term}"`));
    expect(absent).toEqual(['Document_Format_Set']);
    expect(load(xsd).explain(element(CORE, 'band_width'))).toMatch(/band/);
    expect(load(xsd).explain(element(CORE, 'offset'))).toBe(explainTerm('offset'));
  });
});
