import { html, outsideUrl, type Content, type Markup } from '../markup/html.ts';
import { doiUrl } from '../pds4/citation.ts';

// The parts of a phrase, such as a link inside a sentence. A page has about a hundred, and a
// component for one takes six times as long as a string (2.4 against 0.4 µs, measured on links).

/** A web address, or a DOI as texts write it. Neither ends in the punctuation of its sentence. */
const LINKABLE =
  /(https?:\/\/[^\s<>"]*[^\s<>".,;:\]']|\b(?:doi: ?)?10\.\d{4,9}\/[^\s<>"]*[^\s<>".,;:\]'])/i;
const MAY_LINK = /:\/\/|10\.\d{4,9}\//;

export const anchor = (href: string | undefined, text: Content): Markup =>
  href ? html`<a href="${href}">${text}</a>` : html`${text}`;

export const code = (text: Content): Markup => html`<code>${text}</code>`;

export const badge = (text: string, tone?: string): Markup =>
  html`<span class="badge${tone && ` ${tone}`}">${text}</span>`;

export const aside = (text: Content): Content => text && html` <small>${text}</small>`;

export function joined(items: Content[], separator = ', '): Markup {
  return html`${items.filter(Boolean).map((item, i) => [i > 0 && separator, item])}`;
}

/** A closing bracket belongs to a link only if the link opened it, as many old DOIs do. */
function linkLength(found: string): number {
  const closed = found.split(')').length - found.split('(').length;
  const cut = found.replace(new RegExp(`(?:[.,;:]*\\)){0,${Math.max(0, closed)}}$`), '');
  return cut.length;
}

function linkIn(found: string): Content {
  const text = found.slice(0, linkLength(found));
  const isWeb = /^http/i.test(text);
  // Without its prefix, only a letter tells a DOI from a fraction such as 10.2345/60.
  const isDoi = !isWeb && /[a-z]/i.test(text);
  const href = isWeb ? outsideUrl(text) : isDoi && doiUrl(text.replace(/^doi: ?/i, ''));
  return [anchor(href || undefined, text), found.slice(text.length)];
}

/** Text with its web addresses and DOIs linked. */
export function withLinks(text: string): Content {
  if (!MAY_LINK.test(text)) return text;
  return text.split(LINKABLE).map((part, i) => (i % 2 === 1 ? linkIn(part) : part));
}

export function doiLink(doi: string): Markup {
  const url = doiUrl(doi);
  return anchor(url, url ?? doi);
}
