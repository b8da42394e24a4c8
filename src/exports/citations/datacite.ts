import { bareDoi, type Agent, type Citation } from '../../pds4/citation.ts';
import { identifierOf, invertedName, oneLine, sparseJson, workKind } from './fields.ts';

const TYPES = { collection: 'Collection', dataset: 'Dataset', text: 'Text', software: 'Software' };

/** DataCite accepts no other roles. */
const ROLES = `ContactPerson DataCollector DataCurator DataManager Distributor Editor
  HostingInstitution Producer ProjectLeader ProjectManager ProjectMember RegistrationAgency
  RegistrationAuthority RelatedPerson Researcher ResearchGroup RightsHolder Sponsor Supervisor
  Translator WorkPackageLeader`.split(/\s+/);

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

/** The attributes of a DataCite 4 record. Required ones that the label lacks stay absent. */
export function writeDatacite(citation: Citation, url?: string): string {
  const { description, year } = citation;
  return sparseJson({
    doi: bareDoi(citation.doi),
    url,
    types: {
      resourceTypeGeneral: TYPES[workKind(citation)],
      resourceType: `PDS4 ${citation.productClass}`,
    },
    creators: citation.authors.map(creator),
    titles: citation.title && [{ title: oneLine(citation.title) }],
    publisher: citation.publisher,
    publicationYear: year && Number(year),
    version: citation.vid,
    contributors: [
      ...citation.editors.map((agent) => ({ ...creator(agent), contributorType: 'Editor' })),
      ...citation.contributors.map((agent) => ({
        ...creator(agent),
        contributorType: contributorType(agent.role),
      })),
    ],
    subjects: citation.keywords.map((subject) => ({ subject })),
    descriptions: description && [{ description, descriptionType: 'Abstract' }],
    alternateIdentifiers: [
      { alternateIdentifier: identifierOf(citation), alternateIdentifierType: 'URN' },
    ],
    rightsList: citation.licences.map(({ name }) => ({ rights: name })),
    fundingReferences: citation.funding.map(({ source, award, title }) => ({
      funderName: source,
      awardNumber: award,
      awardTitle: title,
    })),
    schemaVersion: 'http://datacite.org/schema/kernel-4',
  });
}
