import { bareDoi, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, oneLine } from './fields.ts';

// BibTeX counts even escaped braces, so a lone "\{" would swallow the rest of the file.
const COMMANDS: Record<string, string> = {
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '<': '\\textless{}',
  '>': '\\textgreater{}',
  '`': '\\textasciigrave{}',
};

function tex(text: string): string {
  return oneLine(text)
    .replace(/[{}\\~^<>`&%_#$]/g, (c) => COMMANDS[c] ?? `\\${c}`)
    .replace(/([-',])(?=\1)/g, '$1{}');
}

/** DOIs and addresses are read as they stand, so only what would end the field is encoded. */
function verbatim(text: string): string {
  return oneLine(text).replace(/[{}\\]/g, encodeURIComponent);
}

function namePart(text: string): string {
  return /,|(^|\s)and(\s|$)/i.test(text) ? `{${tex(text)}}` : tex(text);
}

/** Braces keep a team's name from being read as given and family names. */
function name({ name, given, family }: Agent): string {
  return family && given ? `${namePart(family)}, ${namePart(given)}` : `{${tex(name)}}`;
}

/** `@misc` is the one entry type for data that both BibTeX and biblatex know. */
export function writeBibtex(citation: Citation, url = ''): string {
  const identifier = identifierOf(citation);
  const fields = {
    author: citation.authors.map(name).join(' and '),
    editor: citation.editors.map(name).join(' and '),
    title: citation.title && `{${tex(citation.title)}}`,
    year: citation.year,
    version: tex(citation.vid),
    publisher: tex(citation.publisher),
    doi: verbatim(bareDoi(citation.doi) ?? ''),
    url: verbatim(url),
    keywords: citation.keywords.map(tex).join(', '),
    note: tex(identifier),
  };
  const key = identifier.replace(/^urn:[^:]*:[^:]*:/i, '').replace(/[^\w.-]+/g, '_') || 'product';
  const lines = Object.entries(fields)
    .filter(([, text]) => text)
    .map(([field, text]) => `  ${field} = {${text}}`);
  return `@misc{${key},\n${lines.join(',\n')}\n}\n`;
}
