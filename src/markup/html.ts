/** HTML, SVG or XML that is safe to write as it stands. Everything else is text. */
export interface Markup {
  readonly markup: string;
}

export type Content = Markup | string | number | false | null | undefined | readonly Content[];

// eslint-disable-next-line no-control-regex -- XML cannot hold these controls in any form
const UNSAFE = /[&<>"'\0-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]/;
const EVERY_UNSAFE = new RegExp(UNSAFE.source, 'g');
const ESCAPES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  "'": '&#39;',
};

/** Makes text safe between tags and in quoted attributes of HTML, SVG and XML. */
export function escapeText(text: string): string {
  return UNSAFE.test(text) ? text.replace(EVERY_UNSAFE, (c) => ESCAPES[c] ?? '\ufffd') : text;
}

function serialise(content: Content): string {
  if (typeof content === 'string') return escapeText(content);
  if (typeof content === 'number') return String(content);
  if (!content) return '';
  if ('markup' in content) return content.markup;
  // One flat string, where thousands of small ones would outlive a garbage collection.
  if (content.length > 50) return content.map(serialise).join('');
  let joined = '';
  for (const part of content) joined += serialise(part);
  return joined;
}

/**
 * A template whose values are escaped unless they are `Markup`. For parts that repeat hundreds of
 * times on a page, where a component for each would dominate the build.
 */
export function html(strings: TemplateStringsArray, ...values: Content[]): Markup {
  let markup = strings[0] ?? '';
  for (let i = 0; i < values.length; i++) markup += serialise(values[i]) + strings[i + 1];
  return { markup };
}

export const unicodeEscape = (character: string): string =>
  `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/** JSON for a `<script>` element, which no text in it can close. */
export function scriptJson(
  data: unknown,
  replacer?: (key: string, value: unknown) => unknown,
): Markup {
  return { markup: JSON.stringify(data, replacer).replace(/[<>&\u2028\u2029]/g, unicodeEscape) };
}

/** The address, if following it from a page is harmless: http, https or mailto. */
export function outsideUrl(text: string): string | undefined {
  const address = text.trim();
  if (!/^(https?:\/\/|mailto:)\S+$/i.test(address) || !URL.canParse(address)) return undefined;
  return new URL(address).href;
}
