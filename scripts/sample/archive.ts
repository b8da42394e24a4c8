import { createHash } from 'node:crypto';
import { BUNDLE, NAMESPACE, RELEASE_DATES, type Release, type Times } from './mission.ts';
import { bytes, toXml, type Tree } from './xml.ts';

export type FileContent = string | Buffer;

/** A release and a note for each version, ending with the label's own. */
export type History = [release: Release, note: string][];

interface Label {
  /** The class, less `Product_`. */
  kind: string;
  path: string;
  lid: string;
  title: string;
  alias?: Tree;
  citation?: Tree;
  licence?: Tree;
  history: History;
  body: Tree;
}

/** A member of a collection, listed from its `release` up to its `lastRelease`. */
export interface Member extends Omit<Label, 'path' | 'lid' | 'history'> {
  collection: string;
  id: string;
  /** Of its files' names, if that is not its id. */
  stem?: string;
  release?: Release;
  lastRelease?: Release;
  history?: History;
  times?: Times;
}

export interface Product {
  collection: string;
  lid: string;
  lidvid: string;
  release: Release;
  lastRelease: Release;
  times: Times | undefined;
}

const PDS = 'http://pds.nasa.gov/pds4';
const DICTIONARIES = {
  halcyon: [NAMESPACE, 'https://example.org/pds4/mission/halcyon/v1/halcyon_1000.xsd'],
  cart: [`${PDS}/cart/v1`, 'https://pds.nasa.gov/pds4/cart/v1/PDS4_CART_1F00_1950.xsd'],
  ctli: [`${PDS}/ctli/v2`, 'https://pds.nasa.gov/pds4/ctli/v2/PDS4_CTLI_1O00_2100.xsd'],
  disp: [`${PDS}/disp/v1`, 'https://pds.nasa.gov/pds4/disp/v1/PDS4_DISP_1F00_1500.xsd'],
};

export const md5 = (content: FileContent) => createHash('md5').update(content).digest('hex');
export const crlf = (text: string) => text.replace(/\r?\n/g, '\r\n');
export const CRLF = 'Carriage-Return Line-Feed';

/** The span that all of them cover. */
export function timesOf(products: Pick<Product, 'times'>[]): Times | undefined {
  const times = products.flatMap((product) => product.times ?? []);
  times.sort((a, b) => Date.parse(a) - Date.parse(b));
  const [start] = times;
  const stop = times.at(-1);
  return start && stop ? [start, stop] : undefined;
}

function labelText(root: string, body: string): string {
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
  files = new Map<string, FileContent>();
  products: Product[] = [];

  /** Stores a file and gives the content of its `File` element. */
  file(
    directory: string,
    name: string,
    content: FileContent,
    { records, id }: { records?: number; id?: string } = {},
  ): Tree {
    this.files.set(directory ? `${directory}/${name}` : name, content);
    return {
      file_name: name,
      local_identifier: id,
      file_size: bytes(Buffer.byteLength(content)),
      records,
      md5_checksum: md5(content),
    };
  }

  /** Stores a label and gives its LIDVID. */
  label({ kind, path, lid, title, alias, citation, licence, history, body }: Label): string {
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

  product({
    collection,
    id,
    stem = id,
    release = 1,
    lastRelease = 2,
    times,
    ...label
  }: Member): Product {
    const lid = `${BUNDLE}:${collection}:${id}`;
    const history = label.history ?? [[release, 'First version.']];
    const lidvid = this.label({ ...label, path: `${collection}/${stem}.xml`, lid, history });
    const product = { collection, lid, lidvid, release, lastRelease, times };
    this.products.push(product);
    return product;
  }
}
