import { addNew } from '../../collections.ts';
import { dataAddress } from '../../addresses/links.ts';
import { CSV_START, csvRow } from '../../exports/csv.ts';
import type { Row } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { saveFile } from '../../client/save-file.ts';

const COLUMNS = ['lid', 'vid', 'title', 'class', 'start', 'stop', 'label', 'files', 'page'];

/** Reads the rows in the order in which they are stored, so that each file loads once. */
async function linesOf(
  store: Store,
  products: number[],
  toLine: (row: Row) => string,
): Promise<string[]> {
  const lines = new Map<number, string>();
  for (const product of Uint32Array.from(products).sort()) {
    lines.set(product, toLine(await store.rowOf(product)));
  }
  return products.map((product) => lines.get(product) ?? '');
}

export async function saveHitTable(store: Store, products: number[]): Promise<void> {
  const lines = await linesOf(store, products, (row) => {
    const { lid, vid, title, className, page, start, stop, label, files } = row;
    return csvRow([lid, vid, title, className, start, stop, label, files.join('; '), page]);
  });
  const content = [CSV_START, csvRow(COLUMNS)].concat(lines);
  saveFile('search-results.csv', content, 'text/csv');
}

/** A URL where the file is on a server, else its path on the disk or in the archive. */
function locationOf(store: Store, root: number, path: string): string {
  const address = dataAddress(store.manifest.dataBases ?? undefined, root, path);
  if (address === undefined) return path;
  const url = new URL(address, location.href);
  if (url.protocol !== 'file:') return url.href;
  const onDisk = decodeURIComponent(url.pathname).replace(/^\/(?=[a-z]:\/)/i, '');
  return url.host ? `//${url.host}${onDisk}` : onDisk;
}

/** Each hit's label and files, one a line. */
export async function saveFileList(store: Store, products: number[]): Promise<void> {
  const seen = new Set<string>();
  const lines = await linesOf(store, products, (row) =>
    [row.label, ...row.files]
      .map((path) => `${locationOf(store, row.root, path)}\n`)
      .filter((line) => addNew(seen, line))
      .join(''),
  );
  saveFile('search-files.txt', lines, 'text/plain');
}
