import { mention, recordOf } from '../../data/description.ts';
import { isField, isGroup, type Field } from '../../data/fields.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import type { Report } from '../../findings/finding.ts';
import { child, numberValue, type Element } from '../../pds4/element.ts';
import { checkConstants } from './constants.ts';
import { fieldOverlaps } from './overlaps.ts';

function checkCount(holder: Element, name: string, found: number, report: Report): void {
  const declared = numberValue(holder, name);
  if (declared === undefined || declared === found) return;
  const message = `${mention(holder)} says ${name} ${declared}, but describes ${found}. Count only those directly in it.`;
  report('field-count', child(holder, name)?.line, message);
}

/** Checks the counts and numbering of a record or group, and of the groups in it. */
function checkNumbering(holder: Element, report: Report): void {
  let fields = 0;
  let groups = 0;
  let isMisnumbered = false;
  for (const element of holder.children) {
    let numberName: string;
    if (isField(element)) {
      fields++;
      numberName = 'field_number';
    } else if (isGroup(element)) {
      groups++;
      numberName = 'group_number';
      checkNumbering(element, report);
    } else continue;
    const expected = numberName === 'field_number' ? fields : groups;
    const number = numberValue(element, numberName) ?? expected;
    // One slip shifts every later number, so only the first is reported.
    if (number === expected || isMisnumbered) continue;
    isMisnumbered = true;
    const message = `${mention(element)} has ${numberName} ${number}, but comes at place ${expected}, and is read in that order. Renumber or reorder the fields.`;
    report('field-number', child(element, numberName)?.line, message);
  }
  checkCount(holder, 'fields', fields, report);
  checkCount(holder, 'groups', groups, report);
}

/** The standard keeps "-" for text, which it aligns left, and "+" for numbers, which it signs. */
function checkFormatFlag({ element, scalar }: Field, report: Report): void {
  const format = child(element, 'field_format');
  const flag = format?.text.trim()[1];
  const { kind } = scalar.type;
  const isNumber = kind === 'integer' || kind === 'real';
  if (flag === '-' ? !isNumber : flag !== '+' || kind !== 'string') return;
  const message = `${mention(element)} has field_format ${format?.text.trim()}, but ${scalar.dataType} may not have "${flag}" in its format. Remove that sign.`;
  report('field-format-invalid', format?.line, message);
}

function checkRecord(record: Element, layout: TableLayout, report: Report): void {
  checkNumbering(record, report);
  for (const field of layout.fields) {
    const { element, scalar, length, bits } = field;
    if (scalar.constants) checkConstants(element, scalar, bits?.count ?? length * 8, report);
    if (layout.format === 'character') checkFormatFlag(field, report);
  }
  if (layout.format === 'delimited') return;
  for (const { earlier, later, place } of fieldOverlaps(layout.fields, layout.recordLength)) {
    const message = `${mention(earlier.element)} and ${mention(later.element)} both take ${place}. Correct their locations or lengths.`;
    report('field-overlap', later.element.line, message);
  }
}

const soundRecords = new WeakSet<Element>();

/** Checks how a table's label describes its fields. */
export function checkFields(layout: TableLayout, report: Report): void {
  const record = recordOf(layout.element);
  if (!record || soundRecords.has(record)) return;
  let isSound = true;
  checkRecord(record, layout, (code, line, message) => {
    isSound = false;
    report(code, line, message);
  });
  // Thousands of sibling labels share one description, which need only pass once.
  if (isSound && record.isShared) soundRecords.add(record);
}
