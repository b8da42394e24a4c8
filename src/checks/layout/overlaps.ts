import type { Field } from '../../data/fields.ts';
import { distanceOf } from '../../data/strides.ts';
import { endOf } from '../../data/table-layout.ts';
import { append } from '../../collections.ts';

export interface Overlap {
  earlier: Field;
  later: Field;
  /** Such as `byte 3`, counted from 1. */
  place: string;
}

/** Comparing takes four bytes of memory for each byte of a record, so only this many are compared. */
const MOST_BYTES = 2 ** 24;

/** The usual case, which needs no comparing byte by byte. */
function followEachOther(fields: Field[]): boolean {
  let end = 0;
  for (const field of fields) {
    if (field.start < end) return false;
    end = endOf(field);
  }
  return true;
}

/** Marks a field's bytes with its number, up to the first that is taken, whose position it gives. */
function claim(owners: Uint32Array, field: Field, number: number): number | undefined {
  for (let nth = 0; nth < field.count; nth++) {
    const start = field.start + distanceOf(nth, field.shape, field.strides);
    if (start >= owners.length) break;
    const end = Math.min(start + field.length, owners.length);
    for (let position = start; position < end; position++) {
      if (owners[position] !== 0) return position;
      owners[position] = number;
    }
  }
  return undefined;
}

/** Groups may interleave, so it is the bytes of their values that are compared. */
function* byteOverlaps(fields: Field[], recordLength: number): Generator<Overlap> {
  if (followEachOther(fields)) return;
  const owners = new Uint32Array(Math.min(recordLength, MOST_BYTES));
  for (const [index, later] of fields.entries()) {
    const position = claim(owners, later, index + 1);
    if (position === undefined) continue;
    const earlier = fields[(owners[position] ?? 0) - 1];
    if (earlier) yield { earlier, later, place: `byte ${position + 1} of the record` };
  }
}

function* bitOverlaps(fields: Field[]): Generator<Overlap> {
  const firstBit = (field: Field): number => field.bits?.first ?? 0;
  const endBit = (field: Field): number => firstBit(field) + (field.bits?.count ?? 0);
  let earlier: Field | undefined;
  for (const later of fields.sort((a, b) => firstBit(a) - firstBit(b))) {
    if (earlier && firstBit(later) < endBit(earlier)) {
      yield { earlier, later, place: `bit ${firstBit(later) + 1} of their field` };
    }
    if (!earlier || endBit(later) > endBit(earlier)) earlier = later;
  }
}

/** The pairs of fields that share a byte, and of bit fields that share a bit. */
export function* fieldOverlaps(fields: Field[], recordLength: number): Generator<Overlap> {
  const whole: Field[] = [];
  const packed = new Map<number, Field[]>();
  for (const field of fields) {
    // Bit fields follow the field that they are packed in.
    if (field.bits) append(packed, whole.length, field);
    else whole.push(field);
  }
  yield* byteOverlaps(whole, recordLength);
  for (const bitFields of packed.values()) yield* bitOverlaps(bitFields);
}
