import { html, type Markup } from '../markup/html.ts';
import { withLinks } from './inline.ts';

/** Columns lined up with spaces, or a ruled line. Two spaces after a full stop are just prose. */
const ALIGNED = /[^\s.:] {3,}\S|\S {5,}\S|\S\t+\S|[-=_]{5}|\|.*\|/;
const LIST_ITEM = /^\s*([-*•]|\(?\d{1,2}[.)])\s/;

const preformatted = (text: string): Markup => html`<pre tabindex="0">\n${withLinks(text)}</pre>`;

/** A wrapped sentence may have "(2)" at the start of a line, but then the line before runs on into it. */
const startsItem = (line: string, before = ''): boolean =>
  LIST_ITEM.test(line) &&
  (LIST_ITEM.test(before) || before.length < 45 || /[:.;]\s*$/.test(before));

function paragraph(text: string): Markup {
  const lines = text.split('\n');
  const aligned = lines.filter((line) => ALIGNED.test(line)).length;
  const spaced = lines.filter((line) => /[^\s.:] {2,}\S/.test(line)).length;
  if (lines.length > 1 && (aligned > 0 || spaced > lines.length / 2)) return preformatted(text);
  // Lines wrapped for an editor flow again; short lines and list items were broken on purpose.
  const isBroken =
    lines.some((line, at) => startsItem(line, lines[at - 1])) ||
    (lines.length > 2 && lines.every((line) => line.length < 45));
  return isBroken ? html`<p class="lines">${withLinks(text)}</p>` : html`<p>${withLinks(text)}</p>`;
}

/** A description as paragraphs, with the tables typed into it kept as typed. */
export function prose(text: string): Markup {
  if (!text) return html``;
  if (!text.includes('\n')) return html`<p>${withLinks(text)}</p>`;
  return html`${text.split(/\n{2,}/).map(paragraph)}`;
}
