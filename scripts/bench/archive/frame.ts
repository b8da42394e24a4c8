import { circumstances, CRLF, fileFacts, label, reference, type ArchiveFile } from './markup.ts';
import {
  BUNDLE,
  collectionOf,
  CONTEXT,
  GUIDE,
  identify,
  INSTRUMENTS,
  INVENTED,
  LEVELS,
  MISSION,
  ORBITER,
  slotTime,
  TARGETS,
  type Subject,
} from './mission.ts';

interface Collection {
  id: string;
  type: string;
  title: string;
  members: string[];
  context?: string;
}

const citation = (description: string): string => `
  <Citation_Information>
   <author_list>Petrel Science Team</author_list>
   <publication_year>2042</publication_year>
   <description>${description} ${INVENTED}</description>
  </Citation_Information>`;

function contextArea(role: string, products: number, levels: string[]): string {
  const span = { start: slotTime(0), stop: slotTime(products) };
  const facts = { ...span, levels, instruments: INSTRUMENTS, targets: TARGETS };
  return `\n <Context_Area>${circumstances(role, facts)}\n </Context_Area>`;
}

function contextFile(subject: Subject): ArchiveFile {
  const { id, lid, name, type } = subject;
  const dates = '<start_date>2029-08-14</start_date><stop_date>2041-12-31</stop_date>';
  const [className, details] =
    subject === MISSION
      ? ['Investigation', `<type>${type}</type>${dates}`]
      : type
        ? [subject === ORBITER ? 'Instrument_Host' : 'Target', `<type>${type}</type>`]
        : ['Instrument', ''];
  const body = `
 <${className}>
  <name>${name}</name>${details}
  <description>${INVENTED}</description>
 </${className}>`;
  return [`context/${id}.xml`, label('Context', { lid, title: name }, body)];
}

function guideFiles(): ArchiveFile[] {
  const text = `Petrel user guide\r\n\r\nEvery observation refers to this guide.\r\n${INVENTED}\r\n`;
  const body = `
 <Document>
  <publication_date>2042-03-02</publication_date>
  <Document_Edition>
   <edition_name>Plain text</edition_name>
   <language>English</language>
   <files>1</files>
   <Document_File>${fileFacts('user_guide.txt', text)}
    <document_standard_id>7-Bit ASCII Text</document_standard_id>
   </Document_File>
  </Document_Edition>
 </Document>`;
  const about = { lid: GUIDE, title: 'Petrel user guide', citation: citation('The user guide.') };
  return [
    ['document/user_guide.xml', label('Document', about, body)],
    ['document/user_guide.txt', text],
  ];
}

const inventoryField = (name: string, number: number, type: string, length: number): string => `
    <Field_Delimited>
     <name>${name}</name>
     <field_number>${number}</field_number>
     <data_type>${type}</data_type>
     <maximum_field_length unit="byte">${length}</maximum_field_length>
    </Field_Delimited>`;

function collectionFiles({ id, type, title, members, context = '' }: Collection): ArchiveFile[] {
  const inventory = members.map((lidvid) => `P,${lidvid}\r\n`).join('');
  const body = `${context}
 <Collection>
  <collection_type>${type}</collection_type>
 </Collection>
 <File_Area_Inventory>
  <File>${fileFacts(`collection_${id}.csv`, inventory)}
  </File>
  <Inventory>
   <offset unit="byte">0</offset>
   <parsing_standard_id>PDS DSV 1</parsing_standard_id>
   <records>${members.length}</records>
   <record_delimiter>${CRLF}</record_delimiter>
   <field_delimiter>Comma</field_delimiter>
   <Record_Delimited>
    <fields>2</fields>
    <groups>0</groups>${inventoryField('Member Status', 1, 'ASCII_String', 1)}${inventoryField('LIDVID_LID', 2, 'ASCII_LIDVID_LID', 255)}
   </Record_Delimited>
   <reference_type>inventory_has_member_product</reference_type>
  </Inventory>
 </File_Area_Inventory>`;
  const about = { lid: `${BUNDLE}:${id}`, title, citation: citation(`${title}.`) };
  return [
    [`${id}/collection_${id}.xml`, label('Collection', about, body)],
    [`${id}/collection_${id}.csv`, inventory],
  ];
}

function bundleFile(collections: Collection[], products: number): ArchiveFile {
  const entry = ({ id, type }: Collection): string => `
 <Bundle_Member_Entry>
  <lidvid_reference>${BUNDLE}:${id}::1.0</lidvid_reference>
  <member_status>Primary</member_status>
  <reference_type>bundle_has_${type.toLowerCase()}_collection</reference_type>
 </Bundle_Member_Entry>`;
  const body = `${contextArea('bundle', products, LEVELS)}
 <Reference_List>${reference(GUIDE, 'bundle_to_document', '  ')}
 </Reference_List>
 <Bundle>
  <bundle_type>Archive</bundle_type>
 </Bundle>${collections.map(entry).join('')}`;
  const about = {
    lid: BUNDLE,
    title: 'Petrel at Orvane: an invented benchmark archive',
    citation: citation('Plasma measurements around the planet Orvane and its moons.'),
  };
  return ['bundle_petrel.xml', label('Bundle', about, body)];
}

/** Every file but the observations: the bundle, collections, context products and the guide. */
export function frameFiles(products: number): ArchiveFile[] {
  const members = new Map(LEVELS.map((level) => [level, [] as string[]]));
  for (let index = 0; index < products; index++) {
    const { level, lidvid } = identify(index);
    members.get(level)?.push(lidvid);
  }
  const collections = [
    ...LEVELS.map((level) => ({
      id: collectionOf(level),
      type: 'Data',
      title: `Petrel ${level.toLowerCase()} plasma data`,
      members: members.get(level) ?? [],
      context: contextArea('collection', products, [level]),
    })),
    { id: 'document', type: 'Document', title: 'Petrel documents', members: [`${GUIDE}::1.0`] },
    {
      id: 'context',
      type: 'Context',
      title: 'Petrel context products',
      members: CONTEXT.map(({ lid }) => `${lid}::1.0`),
    },
  ].filter((collection) => collection.members.length > 0);
  return [
    bundleFile(collections, products),
    ...collections.flatMap(collectionFiles),
    ...CONTEXT.map(contextFile),
    ...guideFiles(),
  ];
}
