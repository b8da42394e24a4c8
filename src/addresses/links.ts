import { parseIdentifier } from '../pds4/identifiers.ts';

export const SEARCH = 'search.html';
export const GO = 'go.html';
export const VIEWER = 'view.html';
export const LICENCES = 'assets/third-party-licences.txt';
export const COPIED_DATA = 'archive';

export const EXPORTS = {
  products: 'data/products.jsonl',
  links: 'data/links.jsonl',
  findings: 'data/findings.jsonl',
  graph: 'data/graph.graphml',
  /** The archive files that pages link to in place, for `serve`. */
  linkedFiles: 'data/linked-files.txt.gz',
};

/** A packed site keeps its graph compressed. */
export const graphExport = (packed: boolean): string => EXPORTS.graph + (packed ? '.gz' : '');

/** Stands for the way up to the site's root, in HTML that is made before its page is known. */
export const ROOT_MARK = '\uffff';

/** The way from a page up to the site's root. */
export function rootFrom(path: string): string {
  return '../'.repeat(path.split('/').length - 1);
}

/** An address from the site's root, or an absolute one, as a page must write it. */
export function fromRoot(root: string, address: string): string {
  return /^(https?|file|mailto):/.test(address) ? address : root + address;
}

function encode(text: string): string {
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\ufffd'));
}

export function encodePath(path: string): string {
  return /^[\w./-]*$/.test(path) ? path : path.split('/').map(encode).join('/');
}

/** Where each archive directory is, from the site's root. `undefined` leaves files unlinked. */
export type DataBases = readonly string[] | undefined;

export function dataAddress(bases: DataBases, root: number, path: string): string | undefined {
  const base = bases?.[root];
  return base === undefined ? undefined : base + encodePath(path);
}

export function searchAddress(parameters: Record<string, string>): string {
  return `${SEARCH}?${new URLSearchParams(parameters)}`;
}

/** As `searchAddress({ q })`, but shorter and quicker, since a page has one for each attribute. */
export function queryAddress(query: string): string {
  const isPlain = /^[\w.:=/-]*$/.test(query);
  return `${SEARCH}?q=${isPlain ? query : encode(query).replaceAll('%20', '+').replaceAll('%3D', '=')}`;
}

export const goAddress = (identifier: string): string => `${GO}?id=${encode(identifier)}`;

export const viewerAddress = (path: string): string => `${VIEWER}?p=${path}`;

const LIST_PAGES_PER_CHUNK = 10;
const SPREAD_PAGE = /^(products|folders)\/([0-9a-v]{2})\/[\w-]+-([0-9a-v]{2})[0-9a-v]{6}\.html$/;

/** The file that holds a packed page, in a site whose products fill `chunks` files. */
export function chunkOf(path: string, chunks: number): string | undefined {
  const [, kind, high, low] = SPREAD_PAGE.exec(path) ?? [];
  if (kind) {
    const chunk = parseInt(`${high}${low}`, 32) % chunks;
    return `pack/${kind === 'folders' ? 'folders/' : ''}${chunk >> 9}/${chunk}.js`;
  }
  const list = /^(lists\/[\w/-]+)\/(\d+)\.html$/.exec(path);
  return list
    ? `pack/${list[1]}-${Math.floor(Number(list[2]) / LIST_PAGES_PER_CHUNK)}.js`
    : undefined;
}

export interface OutsideLinkRule {
  prefix: string;
  /** With `{lid}`, `{vid}` or `{id}` in it. */
  url: string;
}

function nasaPage(lid: string): string {
  const fields = lid.split(':');
  let view = 'Product';
  if (fields.length <= 5) view = fields.length === 5 ? 'Collection' : 'Bundle';
  else if (fields[3] === 'context') view = 'Context';
  else if (fields[4]?.includes('doc')) view = 'Document';
  return `https://pds.nasa.gov/ds-view/pds/view${view}.jsp?identifier=${encode(lid)}`;
}

/** The public page of an identifier that is outside the archive, where one is known. */
export function outsideAddress(ref: string, rules: readonly OutsideLinkRule[]): string | undefined {
  const { lid, vid = '' } = parseIdentifier(ref);
  const folded = lid.toLowerCase();
  const rule = rules
    .filter(({ prefix }) => folded.startsWith(prefix.toLowerCase()))
    .sort((a, b) => b.prefix.length - a.prefix.length)[0];
  if (rule) {
    const parts: Record<string, string> = { lid, vid, id: ref, lidvid: ref };
    return rule.url.replace(/\{(lid|vid|id|lidvid)\}/g, (_, name: string) =>
      encode(parts[name] ?? ''),
    );
  }
  return folded.startsWith('urn:nasa:pds:') ? nasaPage(folded) : undefined;
}
