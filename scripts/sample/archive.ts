import { createHash } from 'node:crypto';
import { BUNDLE, NAMESPACE, RELEASE_DATES } from './mission.ts';
import { bytes, toXml } from './xml.ts';

const PDS = 'http://pds.nasa.gov/pds4';
const DICTIONARIES = {
  halcyon: [NAMESPACE, 'https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd'],
  cart: [`${PDS}/cart/v1`, 'https://pds.nasa.gov/pds4/cart/v1/PDS4_CART_1F00_1950.xsd'],
  ctli: [`${PDS}/ctli/v2`, 'https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2100.xsd'],
  disp: [`${PDS}/disp/v1`, 'https://pds.nasa.gov/pds4/disp/v1/PDS4_DISP_1F00_1500.xsd'],
};

export const md5 = (content) => createHash('md5').update(content).digest('hex');
export const crlf = (text) => text.replace(/\r?\n/g, '\r\n');
export const CRLF = 'Carriage-Return Line-Feed';

function labelText(root, body) {
  const used = Object.entries(DICTIONARIES).filter(([prefix]) => body.includes(`<${prefix}:`));
  const schemas = [
    [`${PDS}/pds/v1`, 'https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.xsd'],
    ...used.map(([, pair]) => pair),
  ];
  const attributes = [
    `xmlns="${PDS}/pds/v1"`,
    ...used.map(([prefix, [namespace]]) => `xmlns:${prefix}="${namespace}"`),
    'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"',
    `xsi:schemaLocation="${schemas.map((pair) => pair.join(' ')).join('\n    ')}"`,
  ];
  return `<?xml version="1.0" encoding="UTF-8"?>
<?xml-model href="https://pds.nasa.gov/pds4/pds/v1/PDS4_PDS_1Q00.sch" schematypens="http://purl.oclc.org/dsdl/schematron"?>
<${root}\n  ${attributes.join('\n  ')}>\n${body}</${root}>\n`;
}

/** The files of the archive, and the products that the inventories will list. */
export class Archive {
  files = new Map();
  products = [];

  /** Stores a file and gives the content of its `File` element. */
  file(directory, name, content, { records, id } = {}) {
    this.files.set(directory ? `${directory}/${name}` : name, content);
    return {
      file_name: name,
      local_identifier: id,
      file_size: bytes(Buffer.byteLength(content)),
      records,
      md5_checksum: md5(content),
    };
  }

  /** `history` has a release number and a note for each version, ending with this one. */
  label({ kind, path, lid, title, alias, citation, licence, history, body }) {
    const root = `Product_${kind}`;
    const vid = `${history.length}.0`;
    const Identification_Area = {
      logical_identifier: lid,
      version_id: vid,
      title,
      information_model_version: '1.26.0.0',
      product_class: root,
      Alias_List: alias && { Alias: alias },
      Citation_Information: citation,
      Modification_History: {
        Modification_Detail: history.map(([release, description], i) => ({
          modification_date: RELEASE_DATES[release],
          version_id: `${i + 1}.0`,
          description,
        })),
      },
      License_Information: licence,
    };
    this.files.set(path, labelText(root, toXml({ Identification_Area, ...body })));
    return `${lid}::${vid}`;
  }

  /** A member of a collection, listed from its `release` up to its `lastRelease`. */
  product({ collection, id, stem = id, release = 1, lastRelease = 2, ...label }) {
    const lid = `${BUNDLE}:${collection}:${id}`;
    const history = label.history ?? [[release, 'First version.']];
    const lidvid = this.label({ ...label, path: `${collection}/${stem}.xml`, lid, history });
    const time = label.body.Observation_Area?.Time_Coordinates;
    const times = time && [time.start_date_time, time.stop_date_time];
    const product = { collection, lid, lidvid, release, lastRelease, times };
    this.products.push(product);
    return product;
  }
}
