import type { DelimitedLines } from '../../data/delimited-lines.ts';
import { splitRecord } from '../../data/split-record.ts';
import { distanceOf } from '../../data/strides.ts';
import type { DelimitedLayout } from '../../data/table-layout.ts';
import { counted } from '../../markup/quantities.ts';
import { textAt } from '../../pds4/encoding.ts';
import { quoted, type Faults } from './faults.ts';
import { checkEncoding, textCheck } from './field-values.ts';
import { isAscii } from './type-rules.ts';

/** PDS4 has no way to put a quote inside a quoted value. In an unquoted one, it is just a mark. */
function hasStrayQuote(text: string, line: string): boolean {
  if (!text.includes('"')) return false;
  const asQuoted = [text, text.replaceAll('"', '""')].map((inner) => `"${inner}"`);
  return text.startsWith('"') || asQuoted.some((form) => line.includes(form));
}

/** Checks the values in the current line of a delimited table. */
export function recordCheck(
  { element, columns, delimiter, fields }: DelimitedLayout,
  faults: Faults,
): (lines: DelimitedLines, row: number) => void {
  const checks = fields.map((field) => ({ field, check: textCheck(field, faults) }));
  return ({ chunk, from, to }, row) => {
    const line = textAt(chunk, from, to);
    if (!isAscii(line)) {
      checkEncoding(chunk.subarray(from, to), `record ${row + 1}`, element.line, faults);
    }
    if (line.includes('\n') || line.includes('\r')) {
      const problem = 'holds half of a line end. Mend that line end, or remove it from its value.';
      faults.add('record-delimiter', element.line, () => `record ${row + 1} ${problem}`);
      return;
    }
    const texts = splitRecord(line, delimiter);
    if (texts.length !== columns) {
      faults.add(
        'record-fields',
        element.line,
        () =>
          `record ${row + 1} has ${counted(texts.length, 'value')}, but the label describes ${columns}. Check field_delimiter and the fields against the file.`,
      );
      return;
    }
    const hasQuotes = line.includes('"');
    for (const { field, check } of checks) {
      for (let nth = 0; nth < field.count; nth++) {
        const text = texts[field.start + distanceOf(nth, field.shape, field.strides)] ?? '';
        if (hasQuotes && hasStrayQuote(text, line)) {
          faults.add(
            'value-quoting',
            field.element.line,
            () =>
              `field "${field.name}" of record ${row + 1} holds ${quoted(text)}, but a quoted value may not hold a quote. Remove it.`,
          );
        } else check(text, row, nth);
      }
    }
  };
}
