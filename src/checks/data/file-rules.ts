import { posix } from 'node:path';
import type { ByteWindow } from '../../data/byte-window.ts';
import type { Report } from '../../findings/finding.ts';
import { numberValue, value, type Element } from '../../pds4/element.ts';
import { decodeText, latin1 } from '../../pds4/encoding.ts';
import type { LabelFile } from '../../pds4/label-files.ts';
import { guessedText } from './faults.ts';

const RESERVED = /^(aux|con|nul|prn|core|com[1-9]|lpt[1-9])(\.[^.]*)?$|^a\.out$/i;

function nameFault(name: string): string | undefined {
  const illegal = /[^\w.-]/u.exec(name);
  if (illegal)
    return `holds "${illegal[0]}", where only A-Z, a-z, 0-9, "-", "_" and "." are allowed`;
  if (/^[_.-]|[_.-]$/.test(name)) return 'does not begin and end with a letter or a digit';
  return RESERVED.test(name) ? 'is one that operating systems keep for themselves' : undefined;
}

/** Checks the last part of a path against PDS4's rules for names. */
export function checkFileName(path: string, line: number | undefined, report: Report): void {
  const name = posix.basename(path);
  const fault = nameFault(name);
  if (fault) report('file-name-illegal', line, `The name "${name}" ${fault}. Rename the file.`);
}

const SIGNATURES = new Map<string, (start: string) => boolean>([
  ['PNG', (start) => start.startsWith('\x89PNG\r\n')],
  ['JPEG', (start) => start.startsWith('\xff\xd8\xff')],
  ['PDF', (start) => start.includes('%PDF-')],
  ['PDF/A', (start) => start.includes('%PDF-')],
]);
const TEXT_STANDARD = /ASCII|UTF-?8/i;
const SAMPLED_TEXT = 1_000_000;

function checkPart(part: Element, file: LabelFile, bytes: ByteWindow, report: Report): void {
  const offset = Math.max(0, Math.trunc(numberValue(part, 'offset') ?? 0));
  const standard =
    value(part, 'document_standard_id') ||
    value(part, 'encoding_standard_id') ||
    value(part, 'parsing_standard_id');
  const hasSignature = SIGNATURES.get(standard.toUpperCase());
  if (hasSignature && !hasSignature(latin1(bytes.slice(offset, 1024)))) {
    const message = `"${file.path}" does not begin as a ${standard} file does. Restore it, or correct its format in the label.`;
    report('file-format', part.line, message);
  }
  // A readme is checked with its label.
  if (!TEXT_STANDARD.test(standard) || file.area.name === 'File_Area_Text') return;
  const length = Math.min(numberValue(part, 'object_length') ?? Infinity, SAMPLED_TEXT);
  const { guessed, line } = decodeText(bytes.slice(offset, length), length === SAMPLED_TEXT);
  if (guessed)
    report('data-encoding', part.line, guessedText(file.path, `line ${line} of the text`));
}

/** Checks that a file's pictures, PDFs and texts are in the format that the label declares. */
export function checkFormats(file: LabelFile, bytes: ByteWindow, report: Report): void {
  for (const part of [file.element, ...file.objects]) checkPart(part, file, bytes, report);
}
