import { value } from '../../pds4/element.ts';
import { decodeText } from '../../pds4/encoding.ts';
import { readStart } from '../../pds4/file-start.ts';
import { identificationArea, isLabel, readXmlFile } from '../../pds4/label.ts';

const GLANCE = 16_384;
const FIRST_ELEMENT = /<(?![?!])(?:[\w.-]+:)?([\w.-]+)/;

/** What an XML file is. One that cannot be read counts as a label, so that a site reports it. */
export type Glance = { kind: 'bundle'; lid: string } | { kind: 'label' | 'other' };

/** Looks only at the start of a file, unless that is a bundle's. */
export function glanceAt(path: string): Glance {
  try {
    const start = decodeText(readStart(path, GLANCE), true).text;
    const root = FIRST_ELEMENT.exec(start.replace(/<!--[^]*?(-->|$)/g, ''))?.[1];
    if (root && root !== 'Product_Bundle')
      return { kind: root.startsWith('Product_') ? 'label' : 'other' };
    const label = readXmlFile(path);
    if (!isLabel(label)) return { kind: 'other' };
    const lid = value(identificationArea(label), 'logical_identifier');
    return label.name === 'Product_Bundle' && lid ? { kind: 'bundle', lid } : { kind: 'label' };
  } catch {
    return { kind: 'label' };
  }
}
