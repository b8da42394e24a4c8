import { decodeHTML } from 'entities';
import { value } from '../../../pds4/element.ts';
import { readTextStart } from '../../../pds4/file-start.ts';
import type { LocatedFile } from '../../../pds4/label-files.ts';

const DOCUMENT_BYTES = 500_000;

function withoutTags(markup: string): string {
  const hidden = /<(script|style)\b[^]*?(?:<\/\1\s*>|$)|<!--[^]*?(?:-->|$)/gi;
  const inline = /<\/?(?:a|b|i|em|strong|span|sub|sup|italic|bold)\b[^<>]*>/gi;
  return decodeHTML(
    markup
      .replace(hidden, ' ')
      .replace(inline, '')
      .replace(/<[^<>]*>/g, ' '),
  );
}

/** The start of a plain-text, HTML or XML document. Other files give none. */
export function documentText(file: LocatedFile): string {
  const isDocument = file.element.name === 'Document_File';
  if (!file.onDisk || !(isDocument || file.area.name === 'File_Area_Text')) return '';
  const standard = value(file.element, 'document_standard_id');
  const isMarkup = /HTML|XML/i.test(standard) || /\.(x?html?|xml)$/i.test(file.name);
  const isPlain =
    !isDocument || /(ASCII|UTF-8) Text/i.test(standard) || /\.(txt|md|asc)$/i.test(file.name);
  if (!isMarkup && !isPlain) return '';
  const text = readTextStart(file.onDisk, DOCUMENT_BYTES);
  return isMarkup ? withoutTags(text) : text;
}
