import { recordDelimiter } from '../../data/table-layout.ts';
import type { Element } from '../../pds4/element.ts';
import type { Faults } from './faults.ts';

const NAMES: Record<string, string> = {
  '\r\n': 'a carriage return and a line feed',
  '\n': 'a line feed alone',
  '\r': 'a carriage return alone',
  '': 'no line end',
};

/** Compares the characters that end a record with the table's `record_delimiter`. */
export function lineEndCheck(table: Element, faults: Faults): (found: string, row: number) => void {
  const declared = recordDelimiter(table);
  return (found, row) => {
    if (!declared || found === declared) return;
    faults.add('record-delimiter', table.line, () => {
      const advice = found ? 'Copy the file again as binary, or correct the label.' : 'Add it.';
      return `record ${row + 1} has ${NAMES[found] ?? 'several line ends'}, but record_delimiter asks for ${NAMES[declared]}. ${advice}`;
    });
  };
}
