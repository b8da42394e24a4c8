import { parseTime } from '../pds4/times.ts';
import { isNumber } from './numbers.ts';

export type Kind = 'number' | 'time' | 'text';

const PLACEHOLDER =
  /^(n\/?a|unk|unknown|null|nil|none|nan|[+-]?inf(inity)?|tbd|missing|undefined|not[ _](applicable|available)|-+|\?+)$/i;

/** What labels write where they have no value. It says nothing of an attribute's kind. */
export const isPlaceholder = (text: string): boolean => PLACEHOLDER.test(text);

export function kindOf(text: string): Kind {
  // Most text fails at its first character.
  if (text.charCodeAt(0) > 57) return 'text';
  if (isNumber(text)) return 'number';
  return parseTime(text) ? 'time' : 'text';
}

/** A few stray words among numbers or times do not make an attribute text. */
const STRAY_SHARE = 0.1;

/** An attribute's kind, from how many values of each kind it has, placeholders aside. */
export function prevailingKind(counts: Record<Kind, number>): Kind {
  const kind = counts.number > counts.time ? 'number' : 'time';
  // A bare year reads as a number, and belongs with the dates around it.
  const fitting = kind === 'time' ? counts.time + counts.number : counts.number;
  const total = counts.number + counts.time + counts.text;
  return total > 0 && fitting >= total * (1 - STRAY_SHARE) ? kind : 'text';
}
