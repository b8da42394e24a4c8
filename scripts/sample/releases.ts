import { CRLF, md5, timesOf, type Archive, type History, type Product } from './archive.ts';
import { PLAIN_TEXT, text } from './documents.ts';
import {
  BUNDLE,
  citation,
  contextArea,
  documentLid,
  INSTRUMENTS,
  INVENTED,
  LICENCE,
  MOON,
  PLANET,
  reference,
  type Level,
  type Release,
} from './mission.ts';
import { bytes, type Tree } from './xml.ts';

interface Collection {
  id: string;
  type: string;
  level?: Level;
  title: string;
  description: string;
  /** What the second release changed, if it made a new version. */
  change?: string;
  secondary?: string[];
  /** Its status in the second bundle, if that is not primary. */
  relisted?: string;
}

/** What an inventory needs to know of a member. */
type Listed = Omit<Product, 'lid'>;

const RELEASES: Release[] = [1, 2];

const COLLECTIONS: Collection[] = [
  {
    id: 'data_raw',
    type: 'Data',
    level: 'Raw',
    title: 'raw data',
    description: 'Images, spectra and magnetometer counts as the instruments returned them.',
    change: 'Added the mapping phase.',
  },
  {
    id: 'data_calibrated',
    type: 'Data',
    level: 'Calibrated',
    title: 'calibrated data',
    description:
      'Reflectance images, reflectance spectra and magnetic field vectors, in physical units.',
    change: 'Added the mapping phase, and calibrated the image of Lantern crater again.',
    secondary: [documentLid('user_guide')],
  },
  {
    id: 'data_derived',
    type: 'Data',
    level: 'Derived',
    title: 'maps and derived results',
    description: 'Maps of Nivalis and other results made from the calibrated data.',
    change: 'Replaced the preliminary map; added the colour globe and the ice abundances.',
  },
  {
    id: 'checkout',
    type: 'Data',
    title: 'checkout data',
    description: 'An engineering test from before arrival.',
  },
  {
    id: 'browse',
    type: 'Browse',
    title: 'quick-look images',
    description: 'Pictures for finding an image at a glance.',
    change: 'Added the mapping phase and the colour globe.',
  },
  {
    id: 'document',
    type: 'Document',
    title: 'documents',
    description: 'Guides to the mission and its data.',
    change: 'Added the calibration report and the filter wheel handbook.',
  },
  {
    id: 'context',
    type: 'Context',
    title: 'context products',
    description: 'The mission, its spacecraft, its instruments and its targets.',
  },
  {
    id: 'spice_kernels',
    type: 'SPICE Kernel',
    title: 'SPICE kernels',
    description: 'The geometry that the maps assume.',
  },
  {
    id: 'xml_schema',
    type: 'XML Schema',
    title: 'schemas',
    description: 'The mission dictionary.',
    relisted: 'Secondary',
  },
  {
    id: 'miscellaneous',
    type: 'Miscellaneous',
    title: 'checksums',
    description: 'Checksums for testing a copy of the archive.',
  },
];

const MANIFEST = { collection: 'miscellaneous', id: 'checksums', release: 2 } as const;

const listedIn = (release: Release) => (product: Listed) =>
  product.release <= release && release <= product.lastRelease;

function inventory(records: number): Tree {
  const field = (name: string, field_number: number, data_type: string, length: number) => ({
    name,
    field_number,
    data_type,
    maximum_field_length: bytes(length),
  });
  return {
    offset: bytes(0),
    parsing_standard_id: 'PDS DSV 1',
    records,
    record_delimiter: CRLF,
    field_delimiter: 'Comma',
    Record_Delimited: {
      fields: 2,
      groups: 0,
      Field_Delimited: [
        field('Member Status', 1, 'ASCII_String', 1),
        field('LIDVID_LID', 2, 'ASCII_LIDVID_LID', 255),
      ],
    },
    reference_type: 'inventory_has_member_product',
  };
}

function addCollection(
  archive: Archive,
  collection: Collection,
  members: Listed[],
  history: History,
): string {
  const { id, type, level, description, secondary = [] } = collection;
  const [release = 1] = history.at(-1) ?? [];
  const stem = `collection_${id}_v${history.length}`;
  const rows = [
    ...members.map(({ lidvid }) => `P,${lidvid}\r\n`),
    ...secondary.map((lid) => `S,${lid}\r\n`),
  ];
  const summary = level && { purpose: 'Science', processing_level: level };
  return archive.label({
    kind: 'Collection',
    path: `${id}/${stem}.xml`,
    lid: `${BUNDLE}:${id}`,
    title: `Halcyon ${collection.title}`,
    citation: citation({
      release,
      description,
      doi: level && `${id}.v${history.length}`,
      keywords: level && ['Nivalis', `${level.toLowerCase()} data`],
    }),
    licence: level && LICENCE,
    history,
    body: {
      Context_Area: level && contextArea('collection', { times: timesOf(members), summary }),
      Reference_List: level && {
        Internal_Reference: reference(documentLid('user_guide'), 'collection_to_document'),
      },
      Collection: { collection_type: type },
      File_Area_Inventory: {
        File: archive.file(id, `${stem}.csv`, rows.join(''), { records: rows.length }),
        Inventory: inventory(rows.length),
      },
    },
  });
}

/** Writes each version of a collection, and gives its bundle entry in each release that has it. */
function collectionEntries(
  archive: Archive,
  collection: Collection,
  products: Listed[],
): (Tree | undefined)[] {
  const kind =
    collection.type === 'XML Schema' ? 'schema' : collection.type.toLowerCase().replace(' ', '_');
  const history: History = [];
  let lidvid: string | undefined;
  return RELEASES.map((release) => {
    const members = products
      .filter((product) => product.collection === collection.id)
      .filter(listedIn(release));
    if (members.length === 0) return undefined;
    const change = lidvid ? collection.change : 'First version.';
    if (change) {
      history.push([release, change]);
      lidvid = addCollection(archive, collection, members, history);
    }
    const member_status = (!change && collection.relisted) || 'Primary';
    return {
      lidvid_reference: lidvid,
      member_status,
      reference_type: `bundle_has_${kind}_collection`,
    };
  });
}

const HISTORY: History = [
  [1, 'First release: the survey phase.'],
  [2, 'Added the mapping phase, SPICE kernels and checksums. Withdrew the checkout data.'],
];

function addBundle(archive: Archive, release: Release, entries: (Tree | undefined)[]): void {
  const description =
    'Images, infrared spectra and magnetic field measurements of the icy moon Nivalis from the Halcyon orbiter, from raw counts to global maps.';
  archive.label({
    kind: 'Bundle',
    path: `bundle_halcyon_v${release}.xml`,
    lid: BUNDLE,
    title: 'Halcyon at Nivalis: an invented mission archive',
    alias: { alternate_id: 'HAL-N-ALL', alternate_title: 'The Halcyon sample' },
    citation: citation({
      release,
      description,
      doi: `v${release}`,
      keywords: ['Nivalis', 'icy moon', 'water ice', 'albedo', 'magnetic field', 'invented sample'],
      authors: ['Halcyon Science Team', 'Halcyon Imaging Team'],
      funded: true,
    }),
    licence: LICENCE,
    history: HISTORY.slice(0, release),
    body: {
      Context_Area: contextArea('bundle', {
        times: timesOf(archive.products.filter(listedIn(release))),
        summary: { purpose: 'Science', processing_level: ['Raw', 'Calibrated', 'Derived'] },
        instruments: INSTRUMENTS,
        targets: [MOON, PLANET],
      }),
      Reference_List: {
        Internal_Reference: ['user_guide', 'mission_overview'].map((id) =>
          reference(documentLid(id), 'bundle_to_document'),
        ),
        External_Reference: {
          doi: '10.5555/halcyon.paper.mission',
          reference_text:
            'Halcyon Science Team (2030). The Halcyon mission to Nivalis. Journal of Invented Moons 2, 1-24.',
        },
      },
      Bundle: { bundle_type: 'Archive' },
      File_Area_Text: {
        File: archive.file('', 'readme.txt', text('readme.txt')),
        Stream_Text: PLAIN_TEXT,
      },
      Bundle_Member_Entry: entries.filter(Boolean),
    },
  });
}

function addManifest(archive: Archive): void {
  const lines = [...archive.files]
    .sort(([a], [b]) => (a < b ? -1 : 1))
    .map(([path, content]) => `${md5(content)}  ${path}\r\n`);
  archive.product({
    ...MANIFEST,
    kind: 'Ancillary',
    title: 'MD5 checksums of the Halcyon archive',
    body: {
      File_Area_Ancillary: {
        File: archive.file(MANIFEST.collection, 'checksums.md5', lines.join(''), {
          records: lines.length,
        }),
        Checksum_Manifest: {
          offset: bytes(0),
          parsing_standard_id: 'MD5Deep 4.n',
          description: `Every file but this list and its label, by its path from the top of the bundle. ${INVENTED}`,
          record_delimiter: CRLF,
        },
      },
    },
  });
}

export function addReleases(archive: Archive): void {
  // The manifest covers the inventories, so it is listed before it is written.
  const manifest: Listed = {
    ...MANIFEST,
    lastRelease: 2,
    times: undefined,
    lidvid: `${BUNDLE}:${MANIFEST.collection}:${MANIFEST.id}::1.0`,
  };
  const products = [...archive.products, manifest];
  const entries = COLLECTIONS.map((collection) => collectionEntries(archive, collection, products));
  for (const release of RELEASES)
    addBundle(
      archive,
      release,
      entries.map((pair) => pair[release - 1]),
    );
  addManifest(archive);
}
