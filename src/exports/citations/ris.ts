import { bareDoi, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, invertedName, oneLine, remarks, workKind } from './fields.ts';

const TYPES = { collection: 'DATA', dataset: 'DATA', text: 'RPRT', software: 'COMP' };

/** Importers split every name at its commas, so one that must stay whole has dashes for them. */
function name(agent: Agent): string {
  return agent.family && agent.given ? invertedName(agent) : agent.name.replace(/ ?, ?/g, ' - ');
}

export function writeRis(citation: Citation, url = '', partOf?: string): string {
  const tags: [string, string[]][] = [
    ['TY', [TYPES[workKind(citation)]]],
    ['AU', citation.authors.map(name)],
    ['ED', citation.editors.map(name)],
    ['TI', [citation.title]],
    ['PY', [citation.year]],
    ['ET', [citation.vid]],
    ['PB', [citation.publisher]],
    ['DO', [bareDoi(citation.doi) ?? '']],
    ['UR', [url]],
    ['AN', [identifierOf(citation)]],
    ['AB', [citation.description]],
    ['KW', citation.keywords],
    ['N1', remarks(citation, partOf)],
  ];
  const lines = tags.flatMap(([tag, texts]) =>
    texts.map(oneLine).flatMap((text) => (text ? `${tag}  - ${text}` : [])),
  );
  return [...lines, 'ER  - ', ''].join('\r\n');
}
