import { attribute, type Element } from '../../pds4/element.ts';
import { plainText, runsOf, tidy, type Run } from './inline.ts';

const NAMES = new Set(['name', 'string-name', 'collab', 'etal', 'anonymous', 'name-alternatives']);
const DATE = new Set(['year', 'month', 'day', 'season']);
const PAGES = new Set(['fpage', 'lpage', 'page-range', 'elocation-id']);
const ID_NAMES = new Map([
  ['pmid', 'PMID '],
  ['pmcid', 'PMCID '],
  ['arxiv', 'arXiv '],
  ['isbn', 'ISBN '],
]);

const text = (content: string): Run => ({ text: content });

/** What stands between two neighbouring parts, if it is not a full stop. */
function joiner(previous: string, next: string): string | undefined {
  if (NAMES.has(previous) && NAMES.has(next)) return next === 'etal' ? ' ' : '; ';
  if (DATE.has(previous) && DATE.has(next)) return ' ';
  if (previous === 'fpage' && next === 'lpage') return '–';
  if (previous === 'volume' && next === 'issue') return '';
  if (previous === 'source' && next === 'volume') return ' ';
  if (previous === 'publisher-loc' && next === 'publisher-name') return ': ';
  if (PAGES.has(next) || next === 'volume' || next === 'publisher-loc') return ', ';
  return undefined;
}

function dressed(part: Element, runs: Run[]): Run[] {
  const content = plainText(runs);
  switch (part.name) {
    case 'source':
      return runs.map((run) => ({ ...run, styles: [...(run.styles ?? []), 'italic'] }));
    case 'issue':
      return [text(`(${content})`)];
    case 'version':
      return /^\d/.test(content) ? [text('Version '), ...runs] : runs;
    case 'date':
      return part.children.length > 0 ? punctuate(part.children) : runs;
    case 'pub-id':
      return [text(ID_NAMES.get(attribute(part, 'pub-id-type') ?? '') ?? ''), ...runs];
    case 'person-group': {
      if (attribute(part, 'person-group-type') !== 'editor') return runs;
      return [...runs, text(part.children.length > 1 ? ' (Eds.)' : ' (Ed.)')];
    }
    default:
      return runs;
  }
}

/** A full stop straight after an identifier or address would be copied as part of it. */
function fullStop(previous: Element, written: Run[]): string {
  const isAddress = ['pub-id', 'ext-link', 'uri'].includes(previous.name);
  const ended = /[.?!]$/.test(written.at(-1)?.text ?? '');
  return isAddress || ended ? '' : '.';
}

function punctuate(parts: Element[], close = false): Run[] {
  const written: Run[] = [];
  let previous: Element | undefined;
  for (const part of parts) {
    const runs = runsOf(part);
    if (runs.length === 0) continue;
    if (previous) {
      const between = joiner(previous.name, part.name);
      written.push(text(between ?? `${fullStop(previous, written)} `));
    }
    written.push(...dressed(part, runs));
    previous = part;
  }
  if (close && previous) written.push(text(fullStop(previous, written)));
  return tidy(written);
}

/** An `element-citation` has no punctuation of its own, so it is supplied. No part is dropped. */
export function elementCitationRuns(citation: Element): Run[] {
  return punctuate(citation.children, true);
}
