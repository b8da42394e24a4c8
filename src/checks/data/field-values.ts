import type { ByteWindow } from '../../data/byte-window.ts';
import { byteDecoder, textDecoder } from '../../data/decoder.ts';
import type { Field } from '../../data/fields.ts';
import { maskOf } from '../../data/special-constants.ts';
import type { FindingCode } from '../../findings/finding.ts';
import { value } from '../../pds4/element.ts';
import { strictUtf8, textAt } from '../../pds4/encoding.ts';
import { quoted, type Faults } from './faults.ts';
import { formatTest } from './formats.ts';
import { rangeTest } from './ranges.ts';
import { isAscii, typeRule } from './type-rules.ts';

/** `row` counts records, and `nth` a field's values in one record, both from 0. */
export type TextCheck = (padded: string, row: number, nth: number) => void;
export type ByteCheck = (bytes: ByteWindow, position: number, row: number, nth: number) => void;

type Complain = (code: FindingCode, text: string, row: number, nth: number, why: string) => void;

function complainer(field: Field, faults: Faults): Complain {
  return (code, text, row, nth, why) =>
    faults.add(code, field.element.line, () => {
      const repetition = field.count > 1 ? ` (value ${nth + 1})` : '';
      return `field "${field.name}"${repetition} of record ${row + 1} holds ${quoted(text)}, ${why}`;
    });
}

/** Warns, once for a file, of text whose code page had to be guessed. */
export function checkEncoding(text: Uint8Array, place: string, line: number, faults: Faults): void {
  if (faults.has('data-encoding') || strictUtf8(text) !== undefined) return;
  const advice = 'Check its letters, and save the file as UTF-8.';
  faults.add(
    'data-encoding',
    line,
    () => `${place} is not UTF-8, so it is read as Windows-1252. ${advice}`,
  );
}

function formatCheck(
  field: Field,
  complain: Complain,
): ((text: string, ...rest: Parameters<TextCheck>) => void) | undefined {
  // In a binary table, a format only says how to print a value.
  if (field.element.name === 'Field_Binary') return undefined;
  const strict = value(field.element, 'validation_format');
  const name = strict ? 'validation_format' : 'field_format';
  const format = strict || value(field.element, name);
  const test = format && formatTest(format, { exact: strict !== '' });
  if (!test) return undefined;
  const code = strict ? 'value-format' : 'value-format-advisory';
  return (text, padded, row, nth) => {
    const difference = test(text, padded);
    if (!difference) return;
    const why = `which ${difference}, against its ${name} ${format}. Correct the value or the format.`;
    complain(code, text, row, nth, why);
  };
}

/** Checks the values of a field that is stored as text. */
export function textCheck(field: Field, faults: Faults): TextCheck {
  const { element, scalar } = field;
  const complain = complainer(field, faults);
  const isOfType = typeRule(scalar);
  const mask = maskOf(scalar, 0);
  const longest = scalar.longest ?? Infinity;
  const checkFormat = formatCheck(field, complain);
  const testRange = rangeTest(element, scalar);
  const decode = testRange && textDecoder(scalar);
  return (padded, row, nth) => {
    const trimmed = padded.trim();
    const isQuoted = trimmed[0] === '"' && trimmed.length > 1 && trimmed.endsWith('"');
    const text = isQuoted ? trimmed.slice(1, -1).trim() : trimmed;
    if (text.length > longest) {
      const why = `which is longer than its maximum_field_length ${longest}. Correct the value or the label.`;
      complain('value-length', text, row, nth, why);
    }
    if (text === '' || mask?.byText(text) !== undefined) return;
    if (!isOfType(text)) {
      const why = `which is not ${scalar.dataType}. Correct the value or the label, or declare it a special constant.`;
      return complain('value-type', text, row, nth, why);
    }
    checkFormat?.(text, padded, row, nth);
    const fault = decode && testRange?.(decode(text));
    if (fault) complain(fault.code, text, row, nth, fault.problem);
  };
}

/** Checks the values of a field in a fixed record. `undefined` if any bytes would pass. */
export function byteCheck(field: Field, faults: Faults): ByteCheck | undefined {
  const { element, scalar, length } = field;
  if (scalar.type.storage === 'text') {
    const check = textCheck(field, faults);
    return (bytes, position, row, nth) => {
      const at = bytes.load(position, length);
      const text = textAt(bytes.buffer, at, at + length);
      if (scalar.type.kind === 'string' && !isAscii(text)) {
        const place = `field "${field.name}" of record ${row + 1}`;
        checkEncoding(bytes.slice(position, length), place, element.line, faults);
      }
      // Binary tables pad with NUL as well as with spaces.
      check(text.includes('\0') ? text.replaceAll('\0', ' ') : text, row, nth);
    };
  }
  const testRange = rangeTest(element, scalar);
  if (!testRange) return undefined;
  const complain = complainer(field, faults);
  const decode = byteDecoder(scalar, length, field.bits);
  return (bytes, position, row, nth) => {
    const cell = decode(bytes, position);
    const fault = testRange(cell);
    if (fault) complain(fault.code, String(cell.stored), row, nth, fault.problem);
  };
}
