import type { Value } from './model.ts';
import { NAME_PATTERN, parseName, quote, withEntries, type Name } from './names.ts';
import { isNumber } from './numbers.ts';

/** Something like `name>value` in a query. Only the index can tell whether it makes sense. */
export interface Condition {
  /** All of it, as typed. */
  text: string;
  name: Name;
  /** As typed, so it may be one that does not exist, such as `!=`. */
  operator: string;
  /** As typed, with any quotes. */
  operand: string;
}

const OPERAND = String.raw`"(?:[^"\\]|\\.)*"|“[^”]*”|["“].*|\S*`;
const CONDITION = new RegExp(
  `(${NAME_PATTERN})(?:([<>=!]*[<>=])| *([<>]?=|[<>]) +)(${OPERAND})`,
  'suy',
);
const SPACED = new RegExp(`(${NAME_PATTERN}) +([<>]?=|[<>])()(${OPERAND})`, 'suy');

/** The condition that starts at a position of a query, if one does. It is `text.length` long. */
export function conditionAt(query: string, position: number): Condition | undefined {
  CONDITION.lastIndex = SPACED.lastIndex = position;
  const match = CONDITION.exec(query) ?? SPACED.exec(query);
  const name = match && parseName(match[1] ?? '');
  if (!match || !name) return undefined;
  const [text, , tight, spaced, operand = ''] = match;
  return { text, name, operator: tight || spaced || '', operand: operand.replace(/^“|”$/g, '"') };
}

/** A value as a condition writes it. */
export function operandFor({ text, unit }: Pick<Value, 'text' | 'unit'>): string {
  if (unit && isNumber(text))
    return /^[a-df-z][^\s"]*$/i.test(unit) ? text + unit : quote(`${text} ${unit}`);
  return /^[\w+:./-]+$/.test(text) && !text.includes('..') ? text : quote(text);
}

/** The condition that finds every product with this value of the attribute of that name. */
export function conditionFor(name: string, value: Value): string {
  return `${withEntries(name, value.entries)}=${operandFor(value)}`;
}
