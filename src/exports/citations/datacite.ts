import { bareDoi, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, invertedName, oneLine, sparseJson, workKind } from './fields.ts';

const TYPES = { collection: 'Collection', dataset: 'Dataset', text: 'Text', software: 'Software' };

/** DataCite's code for a required value that is unavailable. */
const UNAVAILABLE = '(:unav)';

/** NASA's DOI service accepts no other roles. */
const ROLES = `ContactPerson DataCollector DataCurator DataManager Distributor Editor
  HostingInstitution Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency
  RegistrationAuthority RelatedPerson Researcher ResearchGroup RightsHolder Sponsor Supervisor
  WorkPackageLeader`.split(/\s+/);

function contributorType(role = ''): string {
  const key = role.replace(/[\s_]/g, '').toLowerCase();
  return ROLES.find((known) => known.toLowerCase() === key) ?? 'Other';
}

function creator(agent: Agent): object {
  const identifiers = [
    { nameIdentifier: agent.orcid, nameIdentifierScheme: 'ORCID', schemeUri: 'https://orcid.org' },
    { nameIdentifier: agent.ror, nameIdentifierScheme: 'ROR', schemeUri: 'https://ror.org' },
  ];
  return {
    name: invertedName(agent),
    nameType: agent.organisation ? 'Organizational' : agent.family && 'Personal',
    givenName: agent.given,
    familyName: agent.family,
    nameIdentifiers: identifiers.filter(({ nameIdentifier }) => nameIdentifier),
    affiliation: agent.affiliations.map(({ name, ror }) => ({
      name,
      affiliationIdentifier: ror,
      affiliationIdentifierScheme: ror && 'ROR',
    })),
  };
}

/** The schema refuses a list in which an item repeats. */
function distinct(items: object[]): object[] {
  return [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
}

/** A record must have creators. Where a work has no authors, its editors made it. */
function creators({ authors, editors }: Citation): object[] {
  const agents = authors.length > 0 ? authors : editors;
  return agents.length > 0 ? distinct(agents.map(creator)) : [{ name: UNAVAILABLE }];
}

function contributors({ editors, contributors }: Citation): object[] {
  const agents = [...editors.map((agent) => ({ ...agent, role: 'Editor' })), ...contributors];
  return distinct(
    agents.map((agent) => ({ ...creator(agent), contributorType: contributorType(agent.role) })),
  );
}

function related(relationType: string, doi: string | undefined): object[] {
  return doi ? [{ relatedIdentifier: doi, relatedIdentifierType: 'DOI', relationType }] : [];
}

function funders({ funding }: Citation): object[] {
  return distinct(
    funding.map(({ source, award, title }) => ({
      funderName: source || UNAVAILABLE,
      awardNumber: award,
      awardTitle: title,
    })),
  );
}

/** The attributes of a DataCite 4 record, in the form that NASA's DOI service accepts. */
export function writeDatacite(citation: Citation, url?: string, partOf?: string): string {
  const { description } = citation;
  const doi = bareDoi(citation.doi);
  const lidvid = identifierOf(citation);
  return sparseJson({
    doi,
    url,
    identifiers: [
      ...(doi ? [{ identifier: doi, identifierType: 'DOI' }] : []),
      { identifier: lidvid, identifierType: 'URN' },
    ],
    types: {
      resourceTypeGeneral: TYPES[workKind(citation)],
      resourceType: `PDS4 ${citation.productClass}`,
    },
    creators: creators(citation),
    titles: [{ title: oneLine(citation.title) || lidvid }],
    publisher: citation.publisher || UNAVAILABLE,
    publicationYear: citation.year || UNAVAILABLE,
    version: citation.vid,
    contributors: contributors(citation),
    subjects: distinct(citation.keywords.map((subject) => ({ subject }))),
    descriptions: description && [{ description, descriptionType: 'Abstract' }],
    alternateIdentifiers: [{ alternateIdentifier: lidvid, alternateIdentifierType: 'URN' }],
    relatedIdentifiers: [
      ...related('IsVariantFormOf', citation.original?.doi),
      ...related('IsPartOf', partOf),
    ],
    rightsList: distinct(citation.licences.map(({ name }) => ({ rights: name }))),
    fundingReferences: funders(citation),
    schemaVersion: 'http://datacite.org/schema/kernel-4',
  });
}
