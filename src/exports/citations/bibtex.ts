import { bareDoi, doiUrl, type Agent, type Citation } from '../../pds4/citation.ts';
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
function name({ name, given, family, suffix }: Agent): string {
  if (!family || !given) return `{${tex(name)}}`;
  return (suffix ? [family, suffix, given] : [family, given]).map(namePart).join(', ');
}

function names(agents: Agent[], hasMore: boolean): string {
  return [...agents.map(name), ...(hasMore && agents.length > 0 ? ['others'] : [])].join(' and ');
}

/** `@misc` is the one entry type for data that both BibTeX and biblatex know. */
export function writeBibtex(citation: Citation, url = '', partOf?: string): string {
  const identifier = identifierOf(citation);
  const fields = {
    author: names(citation.authors, citation.moreAuthors),
    editor: names(citation.editors, citation.moreEditors),
    title: citation.title && `{${tex(citation.title)}}`,
    year: citation.year,
    origdate: citation.original?.year,
    version: tex(citation.vid),
    publisher: tex(citation.publisher),
    doi: verbatim(bareDoi(citation.doi) ?? ''),
    url: verbatim(url),
    keywords: citation.keywords.map(tex).join(', '),
    note: tex(identifier),
    addendum: partOf && tex(`Part of ${doiUrl(partOf)}`),
  };
  const key = identifier.replace(/^urn:[^:]*:[^:]*:/i, '').replace(/[^\w.-]+/g, '_') || 'product';
  const lines = Object.entries(fields)
    .filter(([, text]) => text)
    .map(([field, text]) => `  ${field} = {${text}}`);
  return `@misc{${key},\n${lines.join(',\n')}\n}\n`;
}
