import { CRLF, label, reference, type ArchiveFile } from '../archive/markup.ts';
import { BUNDLE, INVENTED } from '../archive/mission.ts';

/** One count that a label or an archive can raise, and an archive that has so many. */
export interface Axis {
  name: string;
  /** Large enough for its cost to show beside the command's start. */
  count: number;
  files(count: number): ArchiveFile[];
}

const COLLECTION = `${BUNDLE}:data`;

const times = <Item>(count: number, make: (i: number) => Item): Item[] =>
  Array.from({ length: count }, (_, i) => make(i));
const repeated = (count: number, make: (i: number) => string): string =>
  times(count, make).join('\n');

const product = (id: string, body = '', citation = ''): string =>
  label('Ancillary', { lid: `${COLLECTION}:${id}`, title: `Product ${id}`, citation }, body);

const citation = (authors = ''): string =>
  `<Citation_Information>${authors}<publication_year>2042</publication_year><description>${INVENTED}</description></Citation_Information>`;

const fileArea = (name: string, objects = ''): string =>
  `<File_Area_Ancillary><File><file_name>${name}</file_name></File>${objects}</File_Area_Ancillary>`;

const field = (i: number, at = i): string => `<Field_Binary><name>value_${i}</name>
  <field_location unit="byte">${at + 1}</field_location><data_type>UnsignedByte</data_type>
  <field_length unit="byte">1</field_length></Field_Binary>`;

const group = (i: number): string => `<Group_Field_Binary><name>group_${i}</name>
  <repetitions>2</repetitions><fields>1</fields><groups>0</groups>
  <group_location unit="byte">${2 * i + 1}</group_location><group_length unit="byte">2</group_length>
  ${field(i, 0)}</Group_Field_Binary>`;

function table(offset: number, fields: number, groups: number): string {
  return `<Table_Binary><offset unit="byte">${offset}</offset><records>4</records><Record_Binary>
  <fields>${fields}</fields><groups>${groups}</groups>
  <record_length unit="byte">${fields + 2 * groups}</record_length>
  ${repeated(fields, (i) => field(i))}${repeated(groups, group)}</Record_Binary></Table_Binary>`;
}

const withData = (objects: string, bytes: number): ArchiveFile[] => [
  ['p.xml', product('p', fileArea('p.dat', objects))],
  ['p.dat', 'abcd'.repeat(bytes / 4)],
];

function collection(members: string[], version = 1): ArchiveFile[] {
  const name = `collection_${version}`;
  const body = `<Collection><collection_type>Data</collection_type></Collection>
  <File_Area_Inventory><File><file_name>${name}.csv</file_name></File><Inventory>
  <offset unit="byte">0</offset><records>${members.length}</records>
  <record_delimiter>${CRLF}</record_delimiter><field_delimiter>Comma</field_delimiter>
  </Inventory></File_Area_Inventory>`;
  const text = label('Collection', { lid: COLLECTION, title: 'Data', citation: citation() }, body);
  return [
    [`${name}.xml`, atVersion(text, version)],
    [`${name}.csv`, members.map((member) => `P,${COLLECTION}:${member}\r\n`).join('')],
  ];
}

function atVersion(text: string, version: number): string {
  return text.replaceAll('<version_id>1.0', `<version_id>${version}.0`);
}

const listed = (count: number, pathOf: (i: number) => string): ArchiveFile[] => [
  ...collection(times(count, (i) => `p${i}::1.0`)),
  ...times(count, (i): ArchiveFile => [pathOf(i), product(`p${i}`)]),
];

const alone = (body: string, cited = ''): ArchiveFile[] => [['p.xml', product('p', body, cited)]];

const person = (i: number): string =>
  `<Person><given_name>Ada</given_name><family_name>Invented${i}</family_name></Person>`;

const references = (count: number, lidOf: (i: number) => string): string =>
  `<Reference_List>${repeated(count, (i) => reference(lidOf(i), 'ancillary_to_data'))}</Reference_List>`;

export const AXES: Axis[] = [
  { name: 'fields', count: 2000, files: (n) => withData(table(0, n, 0), 4 * n) },
  { name: 'groups', count: 1000, files: (n) => withData(table(0, 0, n), 8 * n) },
  {
    name: 'objects',
    count: 1000,
    files: (n) =>
      withData(
        repeated(n, (i) => table(4 * i, 1, 0)),
        4 * n,
      ),
  },
  {
    name: 'files',
    count: 1000,
    files: (n) => [
      ...alone(repeated(n, (i) => fileArea(`f${i}.txt`))),
      ...times(n, (i): ArchiveFile => [`f${i}.txt`, 'text']),
    ],
  },
  {
    name: 'references',
    count: 500,
    files: (n) => [
      ...listed(n, (i) => `p${i}.xml`),
      ...alone(references(n, (i) => `${COLLECTION}:p${i}`)),
    ],
  },
  {
    name: 'outside references',
    count: 4000,
    files: (n) => alone(references(n, (i) => `urn:nasa:pds:other:data:p${i}`)),
  },
  {
    name: 'authors',
    count: 4000,
    files: (n) => alone('', citation(`<List_Author>${repeated(n, person)}</List_Author>`)),
  },
  {
    name: 'authors in one text',
    count: 4000,
    files: (n) =>
      alone(
        '',
        citation(`<author_list>${times(n, (i) => `Invented${i}, A.`).join('; ')}</author_list>`),
      ),
  },
  {
    name: 'attributes',
    count: 2000,
    files: (n) =>
      alone(
        `<Context_Area><Mission_Area>${repeated(n, (i) => `<ptl:a${i}>${i}</ptl:a${i}>`)}</Mission_Area></Context_Area>`,
      ),
  },
  {
    name: 'versions',
    count: 300,
    files: (n) => [
      ...collection(times(n, (i) => `p::${i + 1}.0`)),
      ...times(n, (i): ArchiveFile => [`p${i}.xml`, atVersion(product('p'), i + 1)]),
    ],
  },
  {
    name: 'versions of a collection',
    count: 100,
    files: (n) => [...alone(''), ...times(n, (i) => collection(['p::1.0'], i + 1)).flat()],
  },
  { name: 'members', count: 500, files: (n) => listed(n, (i) => `p${i}.xml`) },
  { name: 'directories', count: 500, files: (n) => listed(n, (i) => `d${i}/p.xml`) },
  {
    name: 'findings',
    count: 10_000,
    files: (n) => collection(times(n, (i) => `absent${i}::1.0`)),
  },
  {
    name: 'findings in one label',
    count: 1000,
    files: (n) => alone(repeated(n, (i) => fileArea(`absent${i}.txt`))),
  },
];
