import { mention } from '../../data/description.ts';
import { counted } from '../../markup/quantities.ts';
import type { Element } from '../../pds4/element.ts';
import type { Reading } from './reading.ts';

/** FITS fills blocks of 2,880 bytes, and those of tapes and disks are multiples of 128. */
const BLOCKS = [2880, 128];
const SAMPLED_BYTES = 65_536;

/**
 * The count of bytes from `from` to the end of an object's room, or 0 if they are only padding.
 * `unit` is the size of one record or line: blank ones are data, unless they fill a block.
 */
export function surplusBytes({ bytes, end }: Reading, from: number, unit: number): number {
  const surplus = end - from;
  if (surplus <= 0) return 0;
  const sample = bytes.slice(from, Math.min(surplus, SAMPLED_BYTES));
  const isBlank = sample.every((byte) => byte <= 32 && (byte === 0 || byte >= 10));
  const fillsBlock = surplus < SAMPLED_BYTES && BLOCKS.some((block) => end % block === 0);
  return isBlank && (fillsBlock || surplus % unit !== 0) ? 0 : surplus;
}

export function reportRowsBeyond(
  { element, records }: { element: Element; records: number },
  rows: number,
  { faults }: Reading,
): void {
  faults.add('data-undescribed', element.line, () => {
    const follow = rows === 1 ? '1 more follows' : `${counted(rows, 'more', 'more')} follow`;
    return `${mention(element)} has ${counted(records, 'record')} by its label, but ${follow}. Correct records, or describe the rest.`;
  });
}

export function reportBytesBeyond(element: Element, surplus: number, { faults }: Reading): void {
  faults.add(
    'data-undescribed',
    element.line,
    () =>
      `${mention(element)} is followed by ${counted(surplus, 'byte')} that no object describes. Check its offset and sizes, or describe the rest.`,
  );
}
