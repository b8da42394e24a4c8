import { html } from '../markup/html.ts';
import { anchor, aside, joined } from '../views/inline.ts';
import type { Parameter } from '../views/parameters.ts';

function row({ name, values, omitted }: Parameter): string {
  const shown = values.map(({ text, unit, href }) => [anchor(href, text), unit && ` ${unit}`]);
  const rest = aside(omitted > 0 && `and ${omitted} more in the full label`);
  return html`<dt>${name}<dd>${joined(shown)}${rest}`.markup;
}

/** A label may have hundreds, so these rows are strings: see "Decisions" in docs/architecture.md. */
export const parameterRows = (rows: Parameter[]): string => rows.map(row).join('');
