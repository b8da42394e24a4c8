import { sharedArchive, sharedSite } from '../support/shared-sites.ts';

// An invented archive with a crowd of near-identical products, and one each of the odd cases.

export const BUNDLE = 'urn:nasa:pds:kestrel';
export const OBSERVATIONS = 600;
export const MARKUP = '<img src=x onerror="document.title=1">';
/** One transparent pixel. */
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNkYPhfDwAChwGA60e6kgAAAABJRU5ErkJggg==',
  'base64',
);

const tag = (name, ...content) => `<${name}>${content.flat().join('')}</${name}>\n`;
const escaped = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;');
const file = (name) => tag('File', tag('file_name', name));

export function label(className, lid, { vid = '1.0', title, cite = '', identify = '' }, ...rest) {
  const identification = tag(
    'Identification_Area',
    tag('logical_identifier', lid),
    tag('version_id', vid),
    tag('title', escaped(title)),
    tag('product_class', className),
    identify,
    cite && tag('Citation_Information', cite),
  );
  return `<${className} xmlns="http://pds.nasa.gov/pds4/pds/v1">\n${identification}${rest.join('')}</${className}>`;
}

/** Observation `i` starts `i` days and a little after 2023-01-01, and lasts 30 hours. */
export function observation(i) {
  const start = new Date(Date.UTC(2023, 0, 1 + i, 20, i % 60));
  const instrument = i % 3 === 0 ? 'uvis' : 'radar';
  const stamp = start.toISOString().replace(/[-:]/g, '').slice(0, 15);
  const collection = i % 4 === 0 ? 'data_calibrated' : 'data_raw';
  const name = `kes_${collection.slice(5, 8)}_${instrument}_${stamp}`;
  return {
    id: name.toLowerCase(),
    lid: `${BUNDLE}:${collection}:${name.toLowerCase()}`,
    title: `Kestrel limb scan of orbit ${i + 1}`,
    name,
    fileName: `${name}.${i % 5 === 0 ? 'csv' : 'TAB'}`,
    collection,
    instrument: instrument.toUpperCase(),
    targets: [['Mars'], ['MARS'], ['Phobos'], ['Mars', 'Deimos']][i % 7] ?? ['mars'],
    start: start.toISOString(),
    stop: new Date(start.getTime() + 30 * 3_600_000).toISOString(),
  };
}

function observationLabel(facts, { vid = '1.0', fileName = facts.fileName, comment = '' } = {}) {
  const cite = tag(
    'description',
    `Dust opacity along the limb, starting at ${facts.start} exactly.`,
  );
  const area = tag(
    'Observation_Area',
    comment && tag('comment', comment),
    tag('Time_Coordinates', tag('start_date_time', facts.start), tag('stop_date_time', facts.stop)),
    tag(
      'Primary_Result_Summary',
      tag('processing_level', facts.collection === 'data_raw' ? 'Raw' : 'Calibrated'),
    ),
    tag('Investigation_Area', tag('name', 'Kestrel Orbiter'), tag('type', 'Mission')),
    tag(
      'Observing_System',
      tag('Observing_System_Component', tag('name', facts.instrument), tag('type', 'Instrument')),
    ),
    facts.targets.map((name) => tag('Target_Identification', tag('name', name))),
  );
  const field = tag('Field_Delimited', tag('name', 'SolarZenithAngle'));
  const table = tag('Table_Delimited', tag('Record_Delimited', field));
  const files = tag('File_Area_Observational', file(fileName), table);
  return label('Product_Observational', facts.lid, { vid, title: facts.title, cite }, area, files);
}

function document(id, about, name, standard) {
  const own = tag('Document_File', tag('file_name', name), tag('document_standard_id', standard));
  const body = tag('Document', tag('Document_Edition', own));
  return label('Product_Document', `${BUNDLE}:document:${id}`, about, body);
}

function collection(id, title, rows) {
  const area = tag(
    'File_Area_Inventory',
    file(`${id}.csv`),
    tag('Inventory', tag('records', rows.length)),
  );
  return {
    [`${id}/${id}.csv`]: rows.map((row) => `${row}\r\n`).join(''),
    [`${id}/collection_${id}.xml`]: label('Product_Collection', `${BUNDLE}:${id}`, { title }, area),
  };
}

const DOCUMENTS = {
  'document/guide.xml': document(
    'guide',
    {
      title: 'Guide to the limb scans',
      identify: tag('Alias_List', tag('Alias', tag('alternate_id', 'KES-DOC-0007'))),
      cite: [
        tag('author_list', 'Ångström, J.; Muñoz, R.'),
        tag('editor_list', 'Quillfeather, E.'),
        tag('doi', '10.5555/Kestrel.Guide'),
        tag('keyword', 'aeronomy'),
        tag('description', 'How to read the tables, with a note on albedo from CIRS.'),
      ].join(''),
    },
    'guide.html',
    'HTML',
  ),
  'document/guide.html': `<html><script>hiddenword()</script><p>${'Filler words. '.repeat(200)}The <b>stray</b> light caf&eacute; correction is small.</p></html>`,
  'document/notes.xml': document(
    'notes',
    {
      title: 'Albedo notes',
      cite:
        ['Author', 'Editor']
          .map((role, i) =>
            tag(
              `List_${role}`,
              tag(
                'Person',
                tag('given_name', 'Ada'),
                tag('family_name', ['Okonkwo', 'Lindqvist'][i]),
              ),
            ),
          )
          .join('') + tag('keyword', 'CIR'),
    },
    'notes.txt',
    '7-Bit ASCII Text',
  ),
  'document/notes.txt': 'Light that is stray comes from the baffle. Aeronomy needs it gone.',
  'document/odd.xml': document('odd', { title: `=Odd ${MARKUP}` }, 'odd file #1.txt', 'UTF-8 Text'),
  'document/odd file #1.txt': `Peculiar ${MARKUP}`,
  'document/picture.xml': label(
    'Product_Browse',
    `${BUNDLE}:document:picture`,
    { title: 'Portrait' },
    tag(
      'File_Area_Browse',
      file('picture.png'),
      tag('Encoded_Image', tag('offset', 0), tag('encoding_standard_id', 'PNG')),
    ),
  ),
  'document/picture.png': PNG,
};

/** Observation 1 has three versions, each with its own file. */
function missionFiles() {
  const files: Record<string, string | Buffer> = { ...DOCUMENTS };
  const rows = { data_raw: [], data_calibrated: [] };
  for (let i = 0; i < OBSERVATIONS; i++) {
    const facts = observation(i);
    const versions = i === 1 ? ['1.0', '1.9', '1.10'] : ['1.0'];
    versions.forEach((vid, v) => {
      const stem = `${facts.collection}/${facts.name}${i === 1 ? `_r${v}` : ''}`;
      const fileName = i === 1 ? `${facts.name}_r${v}.TAB` : facts.fileName;
      const comment = i === 1 && v === 0 ? 'Provisional' : i === 7 ? 'Thruster firing' : '';
      files[`${stem}.xml`] = observationLabel(facts, { vid, fileName, comment });
      files[`${facts.collection}/${fileName}`] = '1\r\n';
      rows[facts.collection].push(`P,${facts.lid}::${vid}`);
    });
  }
  const documents = ['guide', 'notes', 'odd', 'picture'].map(
    (id) => `P,${BUNDLE}:document:${id}::1.0`,
  );
  const entries = ['data_raw', 'data_calibrated', 'document'].map((id) =>
    tag(
      'Bundle_Member_Entry',
      tag('lid_reference', `${BUNDLE}:${id}`),
      tag('member_status', 'Primary'),
    ),
  );
  return {
    ...files,
    ...collection('data_raw', 'Raw data', [
      ...rows.data_raw,
      `S,${BUNDLE}:document:notes`,
      `P,${BUNDLE}:data_raw:kes_raw_lost::1.0`,
    ]),
    ...collection('data_calibrated', 'Calibrated limb data', rows.data_calibrated),
    ...collection('document', 'Documents', documents),
    'readme.txt': 'Launched from Kourou to study the limb.',
    'bundle.xml': label(
      'Product_Bundle',
      BUNDLE,
      { title: 'Kestrel archive' },
      tag('File_Area_Text', file('readme.txt')),
      ...entries,
    ),
  };
}

export const missionArchive = () => sharedArchive('mission', missionFiles);
export const missionSite = () => sharedSite(missionArchive());
