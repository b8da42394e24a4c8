import type { ByteWindow } from '../../data/byte-window.ts';
import { byteDecoder } from '../../data/decoder.ts';
import type { Field } from '../../data/fields.ts';
import { strictUtf8, textAt } from '../../pds4/encoding.ts';
import { GUESSED, quoted, type Faults, type ValueFault } from './faults.ts';
import { rangeTest } from './ranges.ts';
import { textRules } from './text-rules.ts';
import { isAscii } from './type-rules.ts';

/** `row` counts records, and `nth` a field's values in one record, both from 0. */
export type TextCheck = (padded: string, row: number, nth: number) => void;
export type ByteCheck = (bytes: ByteWindow, position: number, row: number, nth: number) => void;

type Complain = (fault: ValueFault | undefined, text: string, row: number, nth: number) => void;

function complainer(field: Field, faults: Faults): Complain {
  const describe = (problem: string, text: string, row: number, nth: number): string => {
    const repetition = field.count > 1 ? ` (value ${nth + 1})` : '';
    return `field "${field.name}"${repetition} of record ${row + 1} holds ${quoted(text)}, ${problem}`;
  };
  return (fault, text, row, nth) => {
    if (fault)
      faults.add(fault.code, field.element.line, () => describe(fault.problem, text, row, nth));
  };
}

/** Warns, once for a file, of text whose code page had to be guessed. */
export function checkEncoding(text: Uint8Array, place: string, line: number, faults: Faults): void {
  if (faults.has('data-encoding') || strictUtf8(text) !== undefined) return;
  faults.add('data-encoding', line, () => `${place} ${GUESSED}`);
}

/** Checks the values of a field that is stored as text. */
export function textCheck(field: Field, faults: Faults): TextCheck {
  const { dataType, longest = Infinity } = field.scalar;
  const { isOfType, isConstant, testFormat, testRange } = textRules(field);
  const complain = complainer(field, faults);
  const isDelimited = field.element.name === 'Field_Delimited';
  return (padded, row, nth) => {
    const trimmed = padded.trim();
    const isQuoted = trimmed[0] === '"' && trimmed.length > 1 && trimmed.endsWith('"');
    const text = isQuoted ? trimmed.slice(1, -1).trim() : trimmed;
    if (isDelimited && text.length > longest) {
      const problem = `which is longer than its maximum_field_length ${longest}. Correct the value or the label.`;
      complain({ code: 'value-length', problem }, text, row, nth);
    }
    // Since change request CCB-28, spaces alone are an empty value in a delimited table too.
    if (text === '' || isConstant?.(text)) return;
    if (!isOfType(text)) {
      const problem = `which is not ${dataType}. Correct the value or the label, or declare it a special constant.`;
      return complain({ code: 'value-type', problem }, text, row, nth);
    }
    complain(testFormat?.(text, padded), text, row, nth);
    complain(testRange?.(text), text, row, nth);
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
    if (fault) complain(fault, String(cell.stored), row, nth);
  };
}
