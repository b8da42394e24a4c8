import { html, outsideUrl, type Content, type Markup } from '../../markup/html.ts';
import { doiUrl } from '../../pds4/citation.ts';
import type { Run } from './inline.ts';
import type { Ref, RefList } from './read.ts';

/** The address of a LID or LIDVID, if the site can link it. */
type LinkIdentifier = (lidOrLidvid: string) => string | undefined;

const TAGS = { italic: 'i', bold: 'b', sub: 'sub', sup: 'sup', monospace: 'code' };
const LINKABLE =
  /\bhttps?:\/\/[^\s<>"]+|\b10\.\d{4,9}\/[^\s"]+|\burn(?::[\w.+-]+){3,}(?:::\d+\.\d+)?/gi;

const link = (href: string | undefined, content: Content): Content =>
  href ? html`<a href="${href}">${content}</a>` : content;

/** Leaves out the punctuation of the sentence around it, but keeps brackets that it opened. */
function withoutPunctuation(match: string): string {
  let unopened = match.split(')').length - match.split('(').length;
  let end = match.length;
  for (; end > 0; end--) {
    const last = match.charAt(end - 1);
    if (last === ')' ? unopened-- <= 0 : !'.,;:]'.includes(last)) break;
  }
  return match.slice(0, end);
}

function addressOf(target: string, identify: LinkIdentifier): string | undefined {
  return /^urn:/i.test(target) ? identify(target) : (outsideUrl(target) ?? doiUrl(target));
}

function linkedText(text: string, identify: LinkIdentifier): Content {
  const parts: Content[] = [];
  let position = 0;
  for (const match of text.matchAll(LINKABLE)) {
    const target = withoutPunctuation(match[0]);
    parts.push(text.slice(position, match.index), link(addressOf(target, identify), target));
    position = match.index + target.length;
  }
  return [parts, text.slice(position)];
}

function inline(runs: Run[], identify: LinkIdentifier): Content {
  return runs.map(({ text, styles = [], href, doi }) => {
    const address = doi ? doiUrl(doi) : href && addressOf(href.trim(), identify);
    return styles.reduce<Content>(
      (inner, style) => html`<${TAGS[style]}>${inner}</${TAGS[style]}>`,
      address ? link(address, text) : linkedText(text, identify),
    );
  });
}

function item({ label, citations }: Ref, identify: LinkIdentifier): Markup {
  const works = citations.map(({ content }, i) => [i > 0 && html`<br>`, inline(content, identify)]);
  return html`<li>${label && html`<span class="ref-label">${label}</span> `}${works}</li>`;
}

function section(list: RefList, level: number, identify: LinkIdentifier): Content {
  const titled = list.label !== '' || list.title.length > 0;
  const title = [
    list.label,
    list.label && list.title.length > 0 && ' ',
    inline(list.title, identify),
  ];
  // An untitled list has no heading, so those inside it must not skip a level.
  const inner = titled ? Math.min(level + 1, 6) : level;
  return [
    titled && html`<h${level}>${title}</h${level}>`,
    list.paragraphs.map((runs) => html`<p>${inline(runs, identify)}</p>`),
    list.refs.length > 0 && html`<ul>${list.refs.map((ref) => item(ref, identify))}</ul>`,
    list.lists.map((nested) => section(nested, inner, identify)),
  ];
}

/** Reference lists as HTML, for a place under an `h2`. */
export function bibliography(lists: RefList[], linkIdentifier: LinkIdentifier): Markup {
  const sections = lists.map((list) => section(list, 3, linkIdentifier));
  return html`<div class="bibliography">${sections}</div>`;
}
