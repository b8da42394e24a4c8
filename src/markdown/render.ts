import { dirname, resolve } from 'node:path';
import MarkdownIt, { type Token } from 'markdown-it';
import { escapeText, outsideUrl } from '../markup/html.ts';
import { ROOT_MARK } from '../addresses/links.ts';
import { readNamedText, type TextReading } from '../settings/named-files.ts';

export interface MarkdownContext extends TextReading {
  /** The page, from the site's root, that an identifier or another Markdown file stands for. */
  identifier(ref: string): string | undefined;
  file(path: string): string | undefined;
  /** Puts an image into the site, and gives its address from the site's root. */
  image(name: string, bytes: Buffer): string;
}

const hasScheme = (address: string): boolean => /^([a-z][\w+.-]*:|\/\/)/i.test(address);
const inSite = (address: string): string => (hasScheme(address) ? address : ROOT_MARK + address);

/** Markdown as HTML for a place under an `h1`. HTML in it stays text. */
export function renderMarkdown(
  file: string,
  context: MarkdownContext,
): { title: string | undefined; content: string } {
  const markdown = new MarkdownIt({ html: false });
  markdown.validateLink = (url) => !hasScheme(url) || /^urn:/i.test(url) || !!outsideUrl(url);
  const beside = (address: string): string =>
    resolve(dirname(file), markdown.normalizeLinkText(address));

  function target(href: string): string {
    if (href.startsWith('#')) return href;
    if (/^urn:/i.test(href)) return inSite(context.identifier(href) ?? '');
    if (hasScheme(href)) return href;
    const [path = '', hash] = href.split('#');
    const page = context.file(beside(path));
    return inSite(page ? page + (hash ? `#${hash}` : '') : href.replace(/^\.?\//, ''));
  }

  markdown.renderer.rules.image = (tokens, at) => {
    const [source, alt] = [
      String(tokens[at]?.attrGet('src')),
      escapeText(tokens[at]?.content ?? ''),
    ];
    // A page loads nothing from another host.
    if (hasScheme(source)) return `<a href="${escapeText(source)}">${alt || 'Image'}</a>`;
    const path = context.image(source, context.read(beside(source)));
    return `<img src="${inSite(path)}" alt="${alt}">`;
  };

  const tokens = markdown.parse(readNamedText(file, context), {});
  const title = tokens[0]?.tag === 'h1' ? tokens.splice(0, 3)[1]?.content : undefined;
  const adjust = (token: Token): void => {
    if (token.tag === 'h1') token.tag = 'h2';
    if (token.type === 'link_open') token.attrSet('href', target(String(token.attrGet('href'))));
    // The content security policy refuses style attributes.
    const alignment = /text-align:(\w+)/.exec(String(token.attrGet('style')))?.[1];
    if (alignment) token.attrs = [['class', alignment]];
    token.children?.forEach(adjust);
  };
  tokens.forEach(adjust);
  const content = markdown.renderer.render(tokens, markdown.options, {});
  return { title, content: content.replaceAll('<pre>', '<pre tabindex="0">') };
}
