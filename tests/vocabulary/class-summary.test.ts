import { describe, expect, it } from 'vitest';
import { parseXml } from '../../src/pds4/xml.ts';
import {
  classDescription,
  classSummary,
  firstFileNames,
} from '../../src/vocabulary/class-summary.ts';
import { describeClass, PRODUCT_CLASSES } from '../../src/vocabulary/product-classes.ts';
import { CLASS_LABELS } from './class-labels.ts';

const labelOf = (name) => parseXml(CLASS_LABELS.find(({ className }) => className === name).xml);

describe('product classes', () => {
  it('has a distinct name and a test label for all 36', () => {
    expect(new Set([...PRODUCT_CLASSES.values()].map(({ name }) => name)).size).toBe(36);
    expect(CLASS_LABELS.map(({ className }) => className)).toEqual([...PRODUCT_CLASSES.keys()]);
  });

  it('names an unknown class after its root', () => {
    expect(describeClass('Product_Table_Character').name).toBe('Table character product');
    expect(describeClass('constructor').name).toBe('Constructor product');
  });
});

describe('class summaries', () => {
  it.each(CLASS_LABELS)('sums up $className', ({ xml, expected }) => {
    const shown = classSummary(parseXml(xml))
      .flatMap(({ heading, description, facts }) => [
        heading,
        description,
        ...facts.map((f) => f.value),
      ])
      .join('\n');
    for (const text of expected) expect(shown).toContain(text);
    expect(shown).not.toContain('urn:nasa:pds:classes');
  });

  it('opens an edition at its starting point', () => {
    expect(firstFileNames(labelOf('Product_Document'))).toEqual(['guide.html']);
    expect(classSummary(labelOf('Product_Document'))[1].facts).toContainEqual({
      name: 'Open first',
      term: 'starting_point_identifier',
      value: 'guide.html',
    });
  });

  it('reads the format sets of early documents', () => {
    const label = parseXml(`<Product_Document><Document/><Document_Format_Set>
      <Document_Format><starting_point_identifier>b</starting_point_identifier></Document_Format>
      <Document_File><file_name>a.gif</file_name></Document_File>
      <Document_File><file_name>b.pdf</file_name><local_identifier>b</local_identifier>
        <document_standard_id>PDF</document_standard_id></Document_File>
    </Document_Format_Set></Product_Document>`);
    expect(firstFileNames(label)).toEqual(['b.pdf']);
    expect(classSummary(label)[0].facts.map(({ value }) => value)).toEqual(['PDF', 'b.pdf']);
  });

  it('sums up an unknown class, with units and nil reasons', () => {
    const label = parseXml(`<Product_Rock><Rock_Sample><dry_mass unit="g">12</dry_mass>
      <age nilReason="unknown"/><description>Grey.</description></Rock_Sample></Product_Rock>`);
    expect(classSummary(label)).toEqual([
      {
        heading: 'Rock sample',
        description: 'Grey.',
        facts: [
          { name: 'Dry mass', term: 'dry_mass', value: '12 g' },
          { name: 'Age', term: 'age', value: 'unknown' },
        ],
      },
    ]);
  });

  it.each([
    ['Product_SPICE_Kernel', 'The orbit as flown.'],
    ['Product_Service', 'Serves map tiles.'],
    ['Product_Mission_PDS3', 'Two flybys.'],
    ['Product_Browse', ''],
  ])('finds the description of %s', (name, text) => {
    expect(classDescription(labelOf(name))).toBe(text);
  });
});
