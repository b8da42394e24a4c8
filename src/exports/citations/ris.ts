import { bareDoi, type Citation } from '../../pds4/citation.ts';
import { identifierOf, invertedName, oneLine, workKind } from './fields.ts';

const TYPES = { collection: 'DATA', dataset: 'DATA', text: 'RPRT', software: 'COMP' };

export function writeRis(citation: Citation, url = ''): string {
  const tags: [string, string[]][] = [
    ['TY', [TYPES[workKind(citation)]]],
    ['AU', citation.authors.map(invertedName)],
    ['ED', citation.editors.map(invertedName)],
    ['TI', [citation.title]],
    ['PY', [citation.year]],
    ['ET', [citation.vid]],
    ['PB', [citation.publisher]],
    ['DO', [bareDoi(citation.doi) ?? '']],
    ['UR', [url]],
    ['AN', [identifierOf(citation)]],
    ['AB', [citation.description]],
    ['KW', citation.keywords],
  ];
  const lines = tags.flatMap(([tag, texts]) =>
    texts.map(oneLine).flatMap((text) => (text ? `${tag}  - ${text}` : [])),
  );
  return [...lines, 'ER  - ', ''].join('\r\n');
}
