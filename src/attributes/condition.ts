import type { Value } from './model.ts';
import { withEntries } from './names.ts';
import { isNumber } from './numbers.ts';

/** The space keeps a last backslash from escaping the quote. Conditions take no notice of it. */
const quote = (text: string): string => `"${text.replace(/["“”„]/g, '\\"').replace(/\\$/, '\\ ')}"`;

/** A value as a condition writes it. */
export function operandFor({ text, unit }: Pick<Value, 'text' | 'unit'>): string {
  if (unit && isNumber(text)) {
    return /^[a-z][^\s"]*$/i.test(unit) ? text + unit : quote(`${text} ${unit}`);
  }
  return /^[\w+:./-]+$/.test(text) && !text.includes('..') ? text : quote(text);
}

/** The condition that finds every product with this value of the attribute of that name. */
export function conditionFor(name: string, value: Value): string {
  return `${withEntries(name, value.entries)}=${operandFor(value)}`;
}
