import { scriptJson, type Markup } from '../markup/html.ts';
import { doiUrl, type Agent, type Citation } from '../pds4/citation.ts';
import { lidvidOf } from '../pds4/identifiers.ts';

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

function agent({ name, given, family, organisation, orcid, ror, affiliations }: Agent): object {
  return {
    '@type': organisation ? 'Organization' : 'Person',
    name,
    givenName: given,
    familyName: family,
    sameAs: orcid ?? ror,
    affiliation: affiliations.map((body) => ({
      '@type': 'Organization',
      name: body.name,
      sameAs: body.ror,
    })),
  };
}

/** A schema.org `Dataset`, as JSON that no label text can break out of. */
export function datasetJsonLd(facts: DatasetFacts): Markup {
  const { citation, url, partOf, start, stop } = facts;
  const doi = doiUrl(citation.doi);
  const dataset = {
    '@context': 'https://schema.org',
    '@type': 'Dataset',
    '@id': doi ?? url,
    name: citation.title || citation.lid,
    description: (facts.description || citation.title || citation.lid).slice(0, 5000),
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
    temporalCoverage: (start || stop) && `${start || '..'}/${stop || '..'}`,
    about: facts.targets.map((name) => ({ '@type': 'Thing', name })),
    isPartOf: partOf,
    distribution: facts.downloads.map(({ name, url: contentUrl }) => ({
      '@type': 'DataDownload',
      name,
      contentUrl,
      encodingFormat: 'text/csv',
    })),
  };
  const withoutEmpty = (_: string, content: unknown): unknown =>
    content === '' || (Array.isArray(content) && content.length === 0) ? undefined : content;
  return scriptJson(dataset, withoutEmpty);
}

/** The tags that Google Scholar and reference managers read. */
export function citationMetaTags(citation: Citation): [name: string, content: string][] {
  const written = ({ name, given, family }: Agent): string =>
    family && given ? `${family}, ${given}` : name;
  const tags: [string, string][] = [
    ['citation_title', citation.title],
    ...citation.authors.map((author): [string, string] => ['citation_author', written(author)]),
    ['citation_publication_date', citation.year],
    ['citation_publisher', citation.publisher],
    ['citation_doi', citation.doi],
    ['citation_keywords', citation.keywords.join('; ')],
    ['DC.identifier', doiUrl(citation.doi) ?? lidvidOf(citation)],
    ['DC.type', citation.productClass === 'Product_Document' ? 'Text' : 'Dataset'],
  ];
  return tags.filter(([, content]) => content);
}
