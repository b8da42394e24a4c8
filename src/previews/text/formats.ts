import { value, type Element } from '../../pds4/element.ts';
import { standardOf } from '../standard.ts';

const TEXT_CLASSES = ['Stream_Text', 'Checksum_Manifest', 'XML_Schema', 'Service_Description'];

export function isTextObject(object: Element): boolean {
  if (object.name === 'SPICE_Kernel') return /^(char|ascii)/i.test(value(object, 'encoding_type'));
  const standard = value(object, 'parsing_standard_id');
  return TEXT_CLASSES.includes(object.name) || /ascii|utf-?8|\btext\b|pds3|odl/i.test(standard);
}

/** Whether a file that holds no data objects, such as a document's, is plain text. */
export function isTextFile(file: Element, name: string): boolean {
  return /ascii|utf-?8|^(plain )?te?xt$/i.test(standardOf(file, name));
}
