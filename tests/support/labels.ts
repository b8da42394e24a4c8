import { scratch } from './scratch.ts';
import { read } from './read.ts';

export const BUNDLE = 'urn:nasa:pds:moth';
export const COLLECTION = `${BUNDLE}:data`;
export const PRODUCT = `${COLLECTION}:a`;
export const NAMESPACE = 'http://pds.nasa.gov/pds4/pds/v1';

export const tag = (name, ...content) => `<${name}>${content.join('')}</${name}>`;
export const identifier = (ref) =>
  tag(ref.includes('::') ? 'lidvid_reference' : 'lid_reference', ref);
export const reference = (ref, type = 'data_to_document') =>
  tag('Internal_Reference', identifier(ref), tag('reference_type', type));
export const references = (...content) => tag('Reference_List', ...content);
export const fileArea = (name, more = '', area = 'File_Area_Observational') =>
  tag(area, tag('File', tag('file_name', name), more));
export const times = (start, stop) =>
  tag(
    'Observation_Area',
    tag('Time_Coordinates', tag('start_date_time', start), tag('stop_date_time', stop)),
  );
export const CITATION = tag(
  'Citation_Information',
  tag('publication_year', 2024),
  tag('description', 'Invented.'),
);

/** The LID is on line 4, the VID on 5, the title on 6, `identification` on 9 and `body` on 11. */
export function label({
  root = 'Product_Observational',
  lid = PRODUCT,
  vid = '1.0',
  title = 'A product',
  identification = '',
  body = '',
} = {}) {
  return `<?xml version="1.0" encoding="UTF-8"?>
<${root} xmlns="${NAMESPACE}" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xsi:schemaLocation="${NAMESPACE} PDS4_PDS_1Q00.xsd">
  <Identification_Area>
    <logical_identifier>${lid}</logical_identifier>
    <version_id>${vid}</version_id>
    <title>${title}</title>
    <information_model_version>1.26.0.0</information_model_version>
    <product_class>${root}</product_class>
    ${identification}
  </Identification_Area>
  ${body}
</${root}>
`;
}

export const entry = (ref, status = 'Primary') =>
  tag(
    'Bundle_Member_Entry',
    identifier(ref),
    tag('member_status', status),
    tag('reference_type', 'bundle_has_data_collection'),
  );

export const bundle = ({ entries = [entry(COLLECTION)], ...rest } = {}) =>
  label({
    root: 'Product_Bundle',
    lid: BUNDLE,
    identification: CITATION,
    body: entries.join('\n'),
    ...rest,
  });

/** A collection's label and inventory, as `<stem>.xml` and `<stem>.csv`. */
export function collection(stem, rows, { records = rows.length, ...rest } = {}) {
  const body = tag(
    'File_Area_Inventory',
    tag('File', tag('file_name', `${stem.split('/').at(-1)}.csv`)),
    tag('Inventory', tag('records', records)),
  );
  return {
    [`${stem}.xml`]: label({
      root: 'Product_Collection',
      lid: COLLECTION,
      identification: CITATION,
      body,
      ...rest,
    }),
    [`${stem}.csv`]: rows.map((row) => `${row}\r\n`).join(''),
  };
}

/** A valid bundle of one collection and one product. A change to `undefined` removes a file. */
export function tree(changes = {}) {
  const files = {
    'bundle.xml': bundle(),
    ...collection('data/collection', [`P,${PRODUCT}::1.0`]),
    'data/a.xml': label(),
    ...changes,
  };
  return Object.fromEntries(Object.entries(files).filter(([, content]) => content !== undefined));
}

export const under = (directory, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${directory}/${path}`, text]));

export const readTree = (changes, options) => read(scratch(tree(changes)), options);

export const find = ({ catalogue }, lid, vid = '1.0') =>
  catalogue.products.find((product) => product.lid === lid && product.vid === vid);

/** Each finding as `severity code file:line`. */
export const places = ({ findings }) =>
  findings.map(
    ({ severity, code, file, line }) => `${severity} ${code} ${file}${line ? `:${line}` : ''}`,
  );
