import { describe, expect, test } from 'vitest';
import { findSchemas } from '../../src/checks/schemas/directory.ts';
import { column, delimitedTable } from '../data/products.ts';
import { SHARED } from '../support/corpus.ts';
import {
  collection,
  COLLECTION,
  fileArea,
  label,
  NAMESPACE,
  PRODUCT,
  tree,
} from '../support/labels.ts';
import { scratch } from '../support/scratch.ts';
import { cli, parseLines } from '../support/site.ts';

function check(archive, ...flags) {
  const { status, stdout, stderr } = cli('check', archive, '--json', ...flags);
  const findings = parseLines(stdout);
  return { status, stderr, findings, places: findings.map(({ code, file }) => `${code} ${file}`) };
}

test('--data reads the tables, and is strict about inventories and names', () => {
  const columns = [column('n', 'ASCII_Integer')];
  const body = fileArea('a b.csv').replace('</File>', `$&${delimitedTable(3, columns)}`);
  const members = collection('data/collection', [`P,${PRODUCT}::1.0`, `P,${PRODUCT}::1.0`]);
  const inventory = delimitedTable(2, [
    column('s', 'ASCII_String'),
    column('id', 'ASCII_LIDVID_LID'),
  ]);
  const archive = scratch(
    tree({
      'data/a.xml': label({ body }),
      'data/a b.csv': '1\r\n2\r\n',
      'data/collection.xml': members['data/collection.xml'].replace(
        /<Inventory>.*<\/Inventory>/,
        inventory.replaceAll('Table_Delimited', 'Inventory'),
      ),
      'data/collection.csv': members['data/collection.csv'].trimEnd(),
    }),
  );
  expect(check(archive).status).toBe(0);
  const { status, places, stderr } = check(archive, '--data');
  expect([status, ...places]).toEqual([
    1,
    'file-name-illegal data/a.xml',
    'inventory-duplicate data/collection.csv',
    'record-count data/a.xml',
    'record-delimiter data/collection.xml',
  ]);
  expect(stderr).toContain('Checking data');
});

test('--labels-only gives one note for the absent files, and is suggested without it', () => {
  const labels = [...'abcdef'].map((id) => [
    `${id}.xml`,
    label({ lid: `${COLLECTION}:${id}`, body: fileArea(`${id}.dat`) }),
  ]);
  const archive = scratch({ ...Object.fromEntries(labels), 'f.dat': '' });
  expect(check(archive).findings.at(-1).message).toContain('pass --labels-only');
  expect(check(archive, '--labels-only', '--data')).toMatchObject({
    status: 0,
    findings: [{ severity: 'note', message: expect.stringContaining('5 of the 6 data files') }],
  });
});

describe('--schemas', () => {
  const schema = (namespace, body) =>
    `<schema xmlns="http://www.w3.org/2001/XMLSchema" targetNamespace="${namespace}" elementFormDefault="qualified">${body}</schema>`;
  const any = (more) =>
    `<complexType><sequence><any ${more} minOccurs="0" maxOccurs="unbounded"/></sequence></complexType>`;
  const SCHEMAS = {
    'PDS4_PDS_1Q00.xsd': schema(
      NAMESPACE,
      `<element name="Product_Observational">${any('processContents="strict"')}</element>
       <element name="Identification_Area">${any('processContents="skip"')}</element>`,
    ),
    'more/MOTH.xsd': schema(
      'urn:moth',
      `<import namespace="${NAMESPACE}" schemaLocation="older/PDS4_PDS_1F00.xsd"/><element name="sol" type="integer"/>`,
    ),
    'BROKEN.xsd': schema('urn:broken', '<element name="x" type="nothing"/>'),
  };
  const citing = (id, body) =>
    label({ lid: `${COLLECTION}:${id}`, body }).replace(
      '1Q00.xsd',
      '$& urn:moth moth/v1/MOTH.xsd urn:other OTHER.xsd urn:broken BROKEN.xsd',
    );

  test('checks what it has schemas for, and counts the rest', () => {
    const archive = scratch({
      'sound.xml': citing('sound', '<sol xmlns="urn:moth">7</sol><x xmlns="urn:broken"/>'),
      'faulty.xml': citing('faulty', '<x xmlns="urn:other"/>\n<sol xmlns="urn:moth">seven</sol>'),
      'uncited.xml': label({ body: '<Stray/>' }).replace(/xsi:schemaLocation="[^"]*"/, ''),
      'uncited_copy.xml': label({ body: '<Stray/>' }),
      'older.xml': citing('older', '<Stray/>').replace('1Q00', '1F00').replace('1.26', '1.15'),
    });
    const { status, findings } = check(archive, '--schemas', scratch(SCHEMAS));
    expect(status).toBe(1);
    expect(findings).toMatchObject([
      { code: 'lidvid-duplicate' },
      {
        code: 'schema-invalid',
        file: 'faulty.xml',
        line: 12,
        message: expect.stringContaining("Element 'moth:sol': 'seven'"),
      },
      { code: 'schema-invalid', file: 'uncited.xml', line: 11 },
      { code: 'schema-invalid', file: 'uncited_copy.xml', line: 11 },
      {
        severity: 'note',
        message: expect.stringMatching(/^BROKEN.xsd does not compile.* 2 labels/),
      },
      {
        severity: 'note',
        message: expect.stringMatching(/^OTHER.xsd .* 2 labels are checked only in part/),
      },
      {
        severity: 'note',
        message: expect.stringMatching(/^PDS4_PDS_1F00.xsd .* 1 label is not checked/),
      },
    ]);
  });

  test('needs a directory that holds schemas', () => {
    expect(() => findSchemas(scratch())).toThrow('There is no XML Schema in');
    expect(() => findSchemas(`${scratch()}/none`)).toThrow('it does not exist');
  });

  test.skipIf(!SHARED)('the PDS4 schema refuses a start time by day of the year', () => {
    const { findings } = check(
      `${SHARED}/cases/date-advice/archive`,
      '--schemas',
      `${SHARED}/corpus/schemas`,
    );
    const refused = findings.filter(
      ({ code, file }) => code === 'schema-invalid' && file === 'doy.xml',
    );
    expect(refused).toMatchObject([
      { line: 11, message: expect.stringContaining('start_date_time') },
    ]);
  });
});
