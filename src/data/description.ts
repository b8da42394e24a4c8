import { child, value, type Element } from '../pds4/element.ts';
import { DataError } from './data-error.ts';

export type ObjectKind = 'table' | 'array' | 'header' | 'other';

const RECORD = /^Record_(Character|Binary|Delimited)$/;

export function recordOf(object: Element): Element | undefined {
  return object.children.find((element) => RECORD.test(element.name));
}

/** Goes by content as well as name, so subclasses such as `Transfer_Manifest` are tables. */
export function objectKind(object: Element): ObjectKind {
  if (object.name.startsWith('Table_') || recordOf(object)) return 'table';
  if (/^Array(_|$)/.test(object.name) || child(object, 'Element_Array')) return 'array';
  return object.name === 'Header' ? 'header' : 'other';
}

/** `Field_Binary "Counts"`: how a message points at a part of a label. */
export function mention(element: Element): string {
  const name = value(element, 'name') || value(element, 'local_identifier');
  return name ? `${element.name} "${name}"` : element.name;
}

/** Throws for a part of a label that cannot be followed. */
export function fault(element: Element, problem: string, advice = 'Correct the label.'): never {
  throw new DataError(`${mention(element)} ${problem}. ${advice}`, element.line);
}

/** A count, length or position that the label must give. */
export function wholeNumber(parent: Element, name: string, least: number): number {
  const text = child(parent, name)?.text.trim();
  if (!text) return fault(parent, `has no ${name}`, 'Add it to the label.');
  const number = Number(text);
  if (Number.isSafeInteger(number) && number >= least) return number;
  return fault(
    parent,
    `has ${name} "${text.slice(0, 40)}", which is not a whole number from ${least} to 2^53`,
  );
}

/** Where an object lies in its file. */
export interface Extent {
  element: Element;
  offset: number;
  /** The fewest bytes that the object can take. */
  length: number;
}

export function requireBytes({ element, offset, length }: Extent, size: number): void {
  if (length === 0 || offset + length <= size) return;
  fault(
    element,
    `needs a file of at least ${offset + length} bytes, but the file has ${size}`,
    'Fetch the whole file, or correct the offset and sizes in the label.',
  );
}

/** The extent of a header or text object. Without `object_length` it runs to the file's end. */
export function streamExtent(element: Element, size: number): Extent {
  const offset = child(element, 'offset') ? wholeNumber(element, 'offset', 0) : 0;
  const length = child(element, 'object_length')
    ? wholeNumber(element, 'object_length', 0)
    : Math.max(size - offset, offset > size ? 1 : 0);
  return { element, offset, length };
}
