import { attribute, child, collapse, type Element } from '../../pds4/element.ts';

export type Style = 'italic' | 'bold' | 'sub' | 'sup' | 'monospace';

/** A stretch of text with one appearance. Its link is as the document wrote it, so unchecked. */
export interface Run {
  text: string;
  styles?: Style[];
  href?: string;
  doi?: string;
}

const STYLES = new Set(['italic', 'bold', 'sub', 'sup', 'monospace']);
const NAME_PARTS = ['surname', 'given-names', 'suffix'];
/** Their neighbours are often written with no space between. */
const BLOCKS = new Set(['p', 'break', 'list-item', 'def-item', 'term', 'title', 'td', 'th', 'tr']);

const hasOwnText = (element: Element): boolean => element.text.trim() !== '';

export function plainText(runs: Run[]): string {
  return runs.map(({ text }) => text).join('');
}

export function textOf(element: Element | undefined): string {
  return plainText(runsOf(element));
}

function personName(name: Element): string {
  return NAME_PARTS.map((part) => textOf(child(name, part)))
    .filter(Boolean)
    .join(', ');
}

function appearance(element: Element, outer: Omit<Run, 'text'>): Omit<Run, 'text'> {
  const { name } = element;
  if (STYLES.has(name)) return { ...outer, styles: [...(outer.styles ?? []), name as Style] };
  const href = attribute(element, 'href');
  const kind = attribute(element, 'pub-id-type') ?? attribute(element, 'ext-link-type');
  if (kind === 'doi') return { ...outer, doi: (name !== 'pub-id' && href) || element.text.trim() };
  if (name === 'email') return { ...outer, href: `mailto:${element.text.trim()}` };
  if (name === 'ext-link' || name === 'uri') return { ...outer, href: href ?? element.text.trim() };
  return href && name === 'pub-id' ? { ...outer, href } : outer;
}

function gather(element: Element, outer: Omit<Run, 'text'>, runs: Run[]): void {
  const look = appearance(element, outer);
  const { name } = element;
  const add = (text: string): number => runs.push({ text, ...look });
  const bare = !hasOwnText(element);
  const unspaced = name === 'name' || (name === 'string-name' && element.text === '');
  if (unspaced && child(element, 'surname')) {
    add(personName(element));
  } else if (bare && name === 'person-group') {
    element.children.forEach((member, i) => {
      if (i > 0) add(member.name === 'etal' ? ' ' : '; ');
      gather(member, look, runs);
    });
  } else if (name === 'alternatives' || name.endsWith('-alternatives')) {
    if (element.children[0]) gather(element.children[0], look, runs);
  } else if (bare && element.children.length === 0) {
    add(name === 'etal' ? 'et al.' : look.href === outer.href ? element.text : (look.href ?? ''));
  } else {
    let previous: Element | string | undefined;
    for (const node of element.nodes ?? []) {
      if (typeof node === 'string') add(node);
      else {
        // Some publishers leave the punctuation out of a mixed citation.
        const touching = typeof previous === 'object' && !STYLES.has(previous.name);
        if (touching && !STYLES.has(node.name) && name === 'mixed-citation') add(' ');
        gather(node, look, runs);
      }
      previous = node;
    }
  }
  if (BLOCKS.has(name)) add(' ');
}

const sameLook = (a: Run, b: Run): boolean =>
  a.href === b.href && a.doi === b.doi && a.styles?.join() === b.styles?.join();

/** Joins neighbours that look alike, and collapses white space across them. */
export function tidy(runs: Run[]): Run[] {
  const tidied: Run[] = [];
  let space = false;
  const add = (run: Run): void => {
    const last = tidied.at(-1);
    if (last && sameLook(last, run)) last.text += run.text;
    else tidied.push(run);
  };
  for (const run of runs) {
    const text = collapse(run.text);
    space ||= /^\s/.test(run.text);
    if (!text) continue;
    const last = tidied.at(-1);
    if (space && last) add(sameLook(last, run) ? { ...run, text: ' ' } : { text: ' ' });
    add({ ...run, text });
    space = /\s$/.test(run.text);
  }
  return tidied;
}

/** The content of a paragraph, title or mixed citation, in document order. */
export function runsOf(element: Element | undefined): Run[] {
  const runs: Run[] = [];
  if (element) gather(element, {}, runs);
  return tidy(runs);
}
