import type { Scalar } from '../../data/scalar.ts';
import type { Cell, Value } from '../../data/values.ts';
import { shorten } from '../../markup/quantities.ts';
import { constantWords, formatValue } from '../format-value.ts';
import type { MarkedCell } from '../model.ts';

const LONGEST_TEXT = 200;

/** A copy, because a slice of a string keeps the whole of it in memory. */
function clipped(text: string): string {
  return text.length <= LONGEST_TEXT ? text : Buffer.from(shorten(text, LONGEST_TEXT)).toString();
}

function valueText(value: Value, { text }: Cell, scalar: Scalar): string {
  // A real number as written keeps its significant zeros.
  const written = scalar.type.kind === 'real' && !scalar.scaling ? text : undefined;
  return clipped(written ?? formatValue(value, scalar));
}

export function shownCell(cell: Cell, scalar: Scalar): string | MarkedCell {
  if (cell.special) {
    const words = constantWords(cell.special);
    // The label's range may be the mistake, so a value outside it is shown.
    if (cell.outOfRange !== undefined) {
      return { text: valueText(cell.outOfRange, cell, scalar), mark: 'out-of-range', note: words };
    }
    const stored = clipped(cell.text ?? formatValue(cell.stored, scalar));
    return { text: words, mark: 'special', note: `Stored as ${stored}` };
  }
  if (cell.unreadable) {
    return { text: clipped(cell.text ?? ''), mark: 'unreadable', note: `Not ${scalar.dataType}` };
  }
  return valueText(cell.value, cell, scalar);
}
