import type { Agent, Citation } from '../../pds4/citation.ts';

/** Line breaks and control characters would end a field, or start a new one. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function identifierOf({ lid, vid }: Citation): string {
  return vid ? `${lid}::${vid}` : lid;
}

/** `Family, Given` where the parts are known. */
export function invertedName({ name, given, family }: Agent): string {
  return oneLine(family && given ? `${family}, ${given}` : name);
}

export type WorkKind = 'collection' | 'text' | 'software' | 'dataset';

const KINDS = new Map<string, WorkKind>([
  ['Product_Bundle', 'collection'],
  ['Product_Collection', 'collection'],
  ['Product_Document', 'text'],
  ['Product_File_Text', 'text'],
  ['Product_Software', 'software'],
]);

export function workKind({ productClass }: Citation): WorkKind {
  return KINDS.get(productClass) ?? 'dataset';
}

/** JSON without the keys that have nothing to say. */
export function sparseJson(data: unknown): string {
  const omitEmpty = (_: string, item: unknown): unknown =>
    item === '' || (Array.isArray(item) && item.length === 0) ? undefined : item;
  return `${JSON.stringify(data, omitEmpty, 2)}\n`;
}
