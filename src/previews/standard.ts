import { value, type Element } from '../pds4/element.ts';

/**
 * The format that a label gives for an encoded object or a document's file, or else the extension
 * of the file's name. Empty for any other object.
 */
export function standardOf(element: Element, fileName: string): string {
  const isFile = element.name === 'Document_File' || element.name === 'File';
  if (!isFile && !element.name.startsWith('Encoded_')) return '';
  const stated = value(element, isFile ? 'document_standard_id' : 'encoding_standard_id');
  return stated || (/\.(\w+)$/.exec(fileName)?.[1] ?? '').toUpperCase();
}
