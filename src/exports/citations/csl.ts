import { bareDoi, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, oneLine, remarks, sparseJson, workKind } from './fields.ts';

const TYPES = { collection: 'dataset', dataset: 'dataset', text: 'report', software: 'software' };

function name({ name, given, family, suffix }: Agent): object {
  return family ? { family, given, suffix } : { literal: name };
}

function date(year: string | undefined): object | undefined {
  return year ? { 'date-parts': [[Number(year)]] } : undefined;
}

/** A list of one item, which is what reference managers import. */
export function writeCsl(citation: Citation, url?: string, partOf?: string): string {
  const item = {
    id: identifierOf(citation),
    type: TYPES[workKind(citation)],
    title: oneLine(citation.title),
    author: citation.authors.map(name),
    editor: citation.editors.map(name),
    contributor: citation.contributors.map(name),
    issued: date(citation.year),
    'original-date': date(citation.original?.year),
    version: citation.vid,
    publisher: citation.publisher,
    DOI: bareDoi(citation.doi),
    URL: url,
    archive_location: identifierOf(citation),
    abstract: oneLine(citation.description),
    keyword: citation.keywords.join(', '),
    note: remarks(citation, partOf).join(' '),
  };
  return sparseJson([item]);
}
