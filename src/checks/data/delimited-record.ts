import type { DelimitedLines } from '../../data/delimited-lines.ts';
import { splitRecord } from '../../data/split-record.ts';
import { distanceOf } from '../../data/strides.ts';
import type { DelimitedLayout } from '../../data/table-layout.ts';
import { counted } from '../../markup/quantities.ts';
import { textAt } from '../../pds4/encoding.ts';
import { quoted, type Faults } from './faults.ts';
import { checkEncoding, textCheck } from './field-values.ts';
import { isAscii } from './type-rules.ts';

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
    const enclosed = line.includes('"') ? new Set<number>() : undefined;
    const texts = splitRecord(line, delimiter, enclosed);
    if (texts.length !== columns) {
      faults.add(
        'record-fields',
        element.line,
        () =>
          `record ${row + 1} has ${counted(texts.length, 'value')}, but the label describes ${columns}. Check field_delimiter and the fields against the file.`,
      );
      return;
    }
    for (const { field, check } of checks) {
      for (let nth = 0; nth < field.count; nth++) {
        const column = field.start + distanceOf(nth, field.shape, field.strides);
        const text = texts[column] ?? '';
        // PDS4 has no way to put a quote inside a quoted value. In a bare one, it is just a mark.
        if (enclosed?.has(column) ? text.includes('"') : text.startsWith('"')) {
          faults.add(
            'value-quoting',
            field.element.line,
            () =>
              `field "${field.name}" of record ${row + 1} holds ${quoted(text)}, but quotes may only enclose a whole value. Remove the others.`,
          );
        } else check(text, row, nth);
      }
    }
  };
}
