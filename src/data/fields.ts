import { child, value, type Element } from '../pds4/element.ts';
import { dataType } from './data-types.ts';
import type { BitRange } from './decoder.ts';
import { fault, wholeNumber } from './description.ts';
import { describeScalar, type Scalar } from './scalar.ts';

const LONGEST_FIELD = 1_000_000;

/** A field or bit field. Positions count bytes, or columns in a delimited table, from 0. */
export interface Field {
  name: string;
  element: Element;
  scalar: Scalar;
  /** The repetitions of the groups around it, outermost first. */
  shape: number[];
  /** Values in one record: the product of `shape`. */
  count: number;
  start: number;
  strides: number[];
  length: number;
  bits: BitRange | undefined;
}

/** The record or group repetition that holds fields. */
interface Frame {
  start: number;
  length: number;
  shape: number[];
  strides: number[];
}

export const isField = ({ name }: Element): boolean => name.startsWith('Field_');
export const isGroup = ({ name }: Element): boolean => name.startsWith('Group_Field_');

function makeField(element: Element, frame: Frame, start: number, length: number): Field {
  const { shape, strides } = frame;
  const count = shape.reduce((product, repetitions) => product * repetitions, 1);
  const name = value(element, 'name');
  const scalar = describeScalar(element);
  return { name, element, scalar, shape, count, start, strides, length, bits: undefined };
}

function requireText({ element, scalar }: Field): void {
  if (scalar.type.storage === 'text') return;
  fault(element, `has the binary type ${scalar.dataType} in a table of text`);
}

function bitField(element: Element, packed: Field, frame: Frame): Field {
  const location = (end: string): number =>
    wholeNumber(element, child(element, `${end}_location`) ? `${end}_location` : end, 1);
  const [first, last] = [location('start_bit'), location('stop_bit')];
  if (last < first || last > packed.length * 8) {
    fault(element, `takes bits ${first} to ${last} of a field of ${packed.length * 8} bits`);
  }
  const field = makeField(element, frame, packed.start, packed.length);
  // Some labels give a bit field an integer type, which then only says whether it is signed.
  const signed = /^signed/i.test(field.scalar.dataType);
  field.scalar.type =
    dataType(signed ? 'SignedBitString' : 'UnsignedBitString') ?? field.scalar.type;
  field.bits = { first: first - 1, count: last - first + 1 };
  return field;
}

function place(element: Element, what: 'field' | 'group', frame: Frame): [number, number] {
  const location = wholeNumber(element, what === 'field' ? 'field_location' : 'group_location', 1);
  const length = wholeNumber(element, what === 'field' ? 'field_length' : 'group_length', 1);
  const end = location - 1 + length;
  if (end > frame.length) {
    const holder = frame.shape.length > 0 ? 'one repetition of its group' : 'its record';
    fault(element, `ends at byte ${end}, but ${holder} has ${frame.length} bytes`);
  }
  return [frame.start + location - 1, length];
}

function addFixed(parent: Element, frame: Frame, binary: boolean, fields: Field[]): void {
  for (const element of parent.children) {
    if (isField(element)) {
      const [start, length] = place(element, 'field', frame);
      const field = makeField(element, frame, start, length);
      const { type, dataType: typeName } = field.scalar;
      if (!binary) requireText(field);
      if (type.storage === 'binary' && type.bytes !== length) {
        fault(element, `has field_length ${length}, but ${typeName} takes ${type.bytes} bytes`);
      }
      if (length > LONGEST_FIELD) fault(element, `is longer than ${LONGEST_FIELD} bytes`);
      fields.push(field);
      for (const bit of (binary && child(element, 'Packed_Data_Fields')?.children) || []) {
        if (bit.name === 'Field_Bit') fields.push(bitField(bit, field, frame));
      }
    } else if (isGroup(element)) {
      const repetitions = wholeNumber(element, 'repetitions', 0);
      if (repetitions === 0) continue;
      const [start, total] = place(element, 'group', frame);
      if (total % repetitions !== 0) {
        const advice = 'Give the length of all repetitions together.';
        fault(element, `has group_length ${total} for ${repetitions} repetitions`, advice);
      }
      const length = total / repetitions;
      const shape = [...frame.shape, repetitions];
      const inner = { start, length, shape, strides: [...frame.strides, length] };
      addFixed(element, inner, binary, fields);
    }
  }
}

/** The fields of a character or binary record, with each bit field after the field it is in. */
export function fixedFields(record: Element, length: number): Field[] {
  const fields: Field[] = [];
  const frame = { start: 0, length, shape: [], strides: [] };
  addFixed(record, frame, record.name === 'Record_Binary', fields);
  return fields;
}

/** Adds the fields of a delimited record or group, and gives the columns that they take. */
export function addDelimited(
  parent: Element,
  fields: Field[],
  start = 0,
  shape: number[] = [],
): number {
  let columns = 0;
  for (const element of parent.children) {
    if (isField(element)) {
      const field = makeField(
        element,
        { start, length: 1, shape, strides: [] },
        start + columns,
        1,
      );
      requireText(field);
      fields.push(field);
      columns++;
    } else if (isGroup(element)) {
      const repetitions = wholeNumber(element, 'repetitions', 0);
      if (repetitions === 0) continue;
      const first = fields.length;
      const stride = addDelimited(element, fields, start + columns, [...shape, repetitions]);
      for (const field of fields.slice(first)) field.strides.unshift(stride);
      columns += stride * repetitions;
    }
  }
  return columns;
}
