import { doiUrl, type Agent, type Citation } from '../../pds4/citation.ts';

/** Line breaks and control characters would end a field, or start a new one. */
export function oneLine(text: string): string {
  return text.replace(/[\s\p{Cc}]+/gu, ' ').trim();
}

export function identifierOf({ lid, vid }: Citation): string {
  return vid ? `${lid}::${vid}` : lid;
}

/** `Family, Given, Suffix` where the parts are known. */
export function invertedName({ name, given, family, suffix }: Agent): string {
  return oneLine(family && given ? [family, given, suffix].filter(Boolean).join(', ') : name);
}

/** What a format has no field for, as sentences for its note. */
export function remarks(citation: Citation, partOf: string | undefined): string[] {
  return [
    citation.moreAuthors ? 'The list of authors is incomplete.' : '',
    citation.moreEditors ? 'The list of editors is incomplete.' : '',
    partOf ? `Part of ${doiUrl(partOf)}` : '',
  ].filter(Boolean);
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

/** A replacer for `JSON.stringify`, which drops the keys that have nothing to say. */
export function omitEmpty(_key: string, item: unknown): unknown {
  return item === '' || (Array.isArray(item) && item.length === 0) ? undefined : item;
}

export const sparseJson = (data: unknown): string => `${JSON.stringify(data, omitEmpty, 2)}\n`;
