import { escapeText } from '../markup/html.ts';
import type { Parameter } from '../views/parameters.ts';

function value({ text, unit, href }: Parameter['values'][number]): string {
  const linked = href ? `<a href="${escapeText(href)}">${escapeText(text)}</a>` : escapeText(text);
  return unit ? `${linked} ${escapeText(unit)}` : linked;
}

function row({ name, values, omitted }: Parameter): string {
  const rest = omitted > 0 ? ` <small>and ${omitted} more in the full label</small>` : '';
  return `<dt>${escapeText(name)}<dd>${values.map(value).join(', ')}${rest}`;
}

/** A label may have hundreds of rows, and a component's template takes four times as long for each. */
export const parameterRows = (rows: Parameter[]): string => rows.map(row).join('');
