import type { Scalar } from '../../data/scalar.ts';
import type { Cell } from '../../data/values.ts';
import { constantWords, formatValue } from '../../previews/format-value.ts';
import type { ShownCell } from '../protocol.ts';

const PLAIN_NUMBER = /^-?\d+\.?\d*(e[+-]?\d+)?$/i;

/** A cell's value with every digit that the file gives, or `''` for a special constant. */
export function valueText(cell: Cell, scalar: Scalar): string {
  const { text = '' } = cell;
  if (cell.unreadable) return text;
  const value = cell.outOfRange ?? cell.value;
  if (value === null) return '';
  const isAsWritten = scalar.type.kind === 'real' && !scalar.scaling && PLAIN_NUMBER.test(text);
  return isAsWritten ? text : formatValue(value, scalar);
}

export function shownCell(cell: Cell, scalar: Scalar): ShownCell {
  const text = valueText(cell, scalar);
  const stored = (): string =>
    `stored as ${cell.text ?? formatValue(cell.stored, { ...scalar, scaling: undefined })}`;
  if (cell.unreadable) return { text, mark: 'unreadable', note: `not ${scalar.dataType}` };
  if (cell.special === undefined) {
    return scalar.scaling && text ? { text, note: stored() } : { text };
  }
  const words = constantWords(cell.special);
  return cell.outOfRange === undefined
    ? { text: words, mark: 'special', note: stored() }
    : { text, mark: 'out-of-range', note: words };
}
