import { scriptJson, type Markup } from '../markup/html.ts';
import { shorten } from '../markup/quantities.ts';
import { bareDoi, doiUrl, type Agent, type Citation } from '../pds4/citation.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { parseTime } from '../pds4/times.ts';
import { invertedName, omitEmpty, oneLine } from './citations/fields.ts';

export interface DatasetFacts {
  citation: Citation;
  description: string;
  /** Absolute, where the site's address is known. */
  url: string | undefined;
  partOf: string | undefined;
  start: string;
  stop: string;
  targets: string[];
  downloads: { name: string; url: string }[];
}

function agent({
  name,
  given,
  family,
  suffix,
  organisation,
  orcid,
  ror,
  affiliations,
}: Agent): object {
  return {
    '@type': organisation ? 'Organization' : 'Person',
    name,
    givenName: given,
    familyName: family,
    honorificSuffix: suffix,
    sameAs: orcid ?? ror,
    affiliation: affiliations.map((body) => ({
      '@type': 'Organization',
      name: body.name,
      sameAs: body.ror,
    })),
  };
}

/** Dataset search ignores a record whose description is shorter or longer. */
const DESCRIPTION_LENGTH = { least: 50, most: 5000 };

/** A short description is filled out with what else the label says. */
function descriptionOf({ description: written, citation }: DatasetFacts): string {
  const description = oneLine(written);
  if (description.length >= DESCRIPTION_LENGTH.least) {
    return shorten(description, DESCRIPTION_LENGTH.most);
  }
  const opening = (description || citation.title).replace(/(?<![.?!])$/, '.');
  const kind = citation.productClass.replace('Product_', '').toLowerCase();
  const identity = `This is a ${kind} of a PDS4 archive, with the identifier ${lidvidOf(citation)}.`;
  return shorten(opening === '.' ? identity : `${opening} ${identity}`, DESCRIPTION_LENGTH.most);
}

/** One end of an ISO 8601 interval, in which only a time of day can have a zone. */
function intervalEnd(written: string): string {
  const time = parseTime(written);
  if (!time) return '..';
  const [date = '', timeOfDay] = written.replace(/Z$/, '').split('T');
  const isDayOfYear = /^\d{4}-\d{3}$/.test(date);
  const day = isDayOfYear ? new Date(time.from).toISOString().slice(0, 10) : date;
  return timeOfDay ? `${day}T${timeOfDay}Z` : day;
}

/** A schema.org `Dataset`, as JSON that no label text can break out of. */
export function datasetJsonLd(facts: DatasetFacts): Markup {
  const { citation, url, partOf, start, stop } = facts;
  const doi = doiUrl(citation.doi);
  const interval = `${intervalEnd(start)}/${intervalEnd(stop)}`;
  const dataset = {
    '@context': 'https://schema.org',
    '@type': 'Dataset',
    '@id': doi ?? url,
    name: citation.title || citation.lid,
    description: descriptionOf(facts),
    url,
    identifier: [doi, lidvidOf(citation)].filter(Boolean),
    sameAs: doi,
    version: citation.vid,
    keywords: citation.keywords,
    datePublished: citation.year,
    creator: citation.authors.map(agent),
    editor: citation.editors.map(agent),
    publisher: citation.publisher && { '@type': 'Organization', name: citation.publisher },
    funder: citation.funding.map(({ source }) => ({ '@type': 'Organization', name: source })),
    license: citation.licences.map(({ name }) => ({ '@type': 'CreativeWork', name })),
    isAccessibleForFree: true,
    temporalCoverage: interval === '../..' ? undefined : interval,
    about: facts.targets.map((name) => ({ '@type': 'Thing', name })),
    isPartOf: partOf,
    distribution: facts.downloads.map(({ name, url: contentUrl }) => ({
      '@type': 'DataDownload',
      name,
      contentUrl,
      encodingFormat: 'text/csv',
    })),
  };
  return scriptJson(dataset, omitEmpty);
}

/** The tags that Google Scholar and reference managers read. */
export function citationMetaTags(citation: Citation): [name: string, content: string][] {
  const tags: [string, string][] = [
    ['citation_title', citation.title],
    ...citation.authors.map((author): [string, string] => [
      'citation_author',
      invertedName(author),
    ]),
    ['citation_publication_date', citation.year],
    ['citation_publisher', citation.publisher],
    ['citation_doi', bareDoi(citation.doi) ?? ''],
    ['citation_keywords', citation.keywords.join('; ')],
    ['DC.identifier', doiUrl(citation.doi) ?? lidvidOf(citation)],
    ['DC.type', citation.productClass === 'Product_Document' ? 'Text' : 'Dataset'],
  ];
  return tags.filter(([, content]) => content);
}
