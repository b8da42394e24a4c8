import { html, outsideUrl, type Content, type Markup } from '../markup/html.ts';
import { doiUrl } from '../pds4/citation.ts';

const WEB_ADDRESS = /(https?:\/\/[^\s<>"]*[^\s<>".,;:)\]'])/;
/** Columns lined up with spaces, or a ruled line. Two spaces after a full stop are just prose. */
const ALIGNED = /[^\s.:] {3,}\S|\S {5,}\S|\S\t+\S|[-=_]{5}|\|.*\|/;
const LIST_ITEM = /^\s*([-*•]|\(?\d{1,2}[.)])\s/;

export function withLinks(text: string): Content {
  if (!text.includes('://')) return text;
  return text.split(WEB_ADDRESS).map((part, i) => {
    const href = i % 2 === 1 && outsideUrl(part);
    return href ? html`<a href="${href}">${part}</a>` : part;
  });
}

export const preformatted = (text: string): Markup =>
  html`<pre tabindex="0">\n${withLinks(text)}</pre>`;

function paragraph(text: string): Markup {
  const lines = text.split('\n');
  const aligned = lines.filter((line) => ALIGNED.test(line)).length;
  const spaced = lines.filter((line) => /[^\s.:] {2,}\S/.test(line)).length;
  if (lines.length > 1 && (aligned > 0 || spaced > lines.length / 2)) return preformatted(text);
  // Lines wrapped for an editor flow again; short lines and list items were broken on purpose.
  const isBroken =
    lines.some((line) => LIST_ITEM.test(line)) ||
    (lines.length > 2 && lines.every((line) => line.length < 45));
  return isBroken ? html`<p class="lines">${withLinks(text)}</p>` : html`<p>${withLinks(text)}</p>`;
}

/** A description as paragraphs, with the tables typed into it kept as typed. */
export function prose(text: string): Markup {
  if (!text) return html``;
  if (!text.includes('\n')) return html`<p>${withLinks(text)}</p>`;
  return html`${text.split(/\n{2,}/).map(paragraph)}`;
}

const LEAD_LENGTH = 700;

/** A description that leads a page. A long one is folded, so that the facts stay in sight. */
export function abstract(text: string): Markup {
  if (!text) return html``;
  const start = text.slice(0, LEAD_LENGTH);
  const paragraphEnd = start.lastIndexOf('\n\n');
  const sentenceEnd = [...start.matchAll(/[a-z)]{3}\.(?=\s+\p{Lu})/gu)].at(-1);
  const cut = paragraphEnd > 100 ? paragraphEnd : sentenceEnd && sentenceEnd.index + 4;
  if (!cut || text.length < LEAD_LENGTH * 1.5)
    return html`<div class="abstract">${prose(text)}</div>`;
  const rest = text.slice(cut).replace(/^ *\n*/, '');
  return html`<div class="abstract">${prose(text.slice(0, cut))}<details><summary>The rest of the description</summary>${prose(rest)}</details></div>`;
}

export function doiLink(doi: string): Markup {
  const url = doiUrl(doi);
  return url ? html`<a href="${url}">${url}</a>` : html`${doi}`;
}

export function joined(items: Content[], separator = ', '): Markup {
  return html`${items.filter(Boolean).map((item, i) => [i > 0 && separator, item])}`;
}

export const muted = (text: string | undefined): Content =>
  text && html` <small class="aside">${text}</small>`;

/** `2018-04-21T12:00:00.000Z` as `2018-04-21 12:00:00`. The label tree has it as written. */
const plainTime = (time: string): string => time.replace(/(?<=\d)T/, ' ').replace(/(\.0+)?Z$/, '');

export function timeRange(start: string, stop: string): string {
  const [from, to] = [plainTime(start), plainTime(stop)];
  if (!from && !to) return '';
  if (from === to) return `${from} UTC`;
  return `${from && to ? `${from} to ${to}` : from ? `From ${from}` : `Until ${to}`} UTC`;
}
