import { setImmediate } from 'node:timers/promises';
import type { ArchiveFiles } from '../archive/files.ts';
import { locateFile } from '../archive/label-paths.ts';
import { toWritten } from '../attributes/packed.ts';
import { Supplement } from '../attributes/supplemental.ts';
import { append } from '../collections.ts';
import { openTable, type Cell, type Table } from '../data/index.ts';
import { collapse } from '../pds4/element.ts';
import { labelFiles } from '../pds4/label-files.ts';
import { readXmlFile } from '../pds4/label.ts';
import { causeOf } from '../pds4/user-error.ts';
import { isLatest, type Catalogue, type Product } from './model.ts';
import { reportOn, resolve } from './products.ts';

const ROWS_PER_TURN = 5000;

/** As written where that is the value, so that every digit is kept. A constant is no value. */
function textOf({ value, stored, text, special, unreadable }: Cell): string {
  if (special || (value === null && !unreadable)) return '';
  const isAsWritten =
    unreadable || typeof value === 'string' || (value === stored && Number(text) === Number(value));
  return collapse((isAsWritten ? text : undefined) ?? String(value));
}

/** Finds the product that a row is about: by its LIDVID or LID, or else by the name of its file. */
class RowSubjects {
  private readonly catalogue: Catalogue;
  private byFileName: Map<string, Product[]> | undefined;

  constructor(catalogue: Catalogue) {
    this.catalogue = catalogue;
  }

  /** `keys` are the cells that may name it, from the most telling column on. */
  find(keys: string[]): Product | undefined {
    const identifier = keys.find((key) => /^urn:/i.test(key));
    if (identifier) return resolve(this.catalogue, identifier);
    for (const key of keys) {
      const [product, ...others] = this.withFileName(key.replace(/.*[\\/]/, '').toLowerCase());
      if (product && others.length === 0) return product;
    }
    return undefined;
  }

  private withFileName(wanted: string): Product[] {
    if (!this.byFileName) {
      this.byFileName = new Map();
      for (const product of this.catalogue.products.filter(isLatest)) {
        for (const path of new Set([product.label, ...product.files.map(({ name }) => name)])) {
          append(this.byFileName, path.replace(/.*\//, '').toLowerCase(), product);
        }
      }
    }
    return this.byFileName.get(wanted) ?? [];
  }
}

/** How surely a column names the product: 0 for its LIDVID. Higher than 3 does not name it. */
function keyRank({ name, dataType }: Table['fields'][number]): number {
  if (/^(product.)?lidvid$/i.test(name)) return 0;
  if (/^(product.)?(lid|logical.identifier)$/i.test(name)) return 1;
  if (/^ASCII_LID/.test(dataType) || /lidvid/i.test(name)) return 2;
  return /file.?(spec\w*.)?name|file.?spec/i.test(name) ? 3 : 4;
}

async function addRows(table: Table, subjects: RowSubjects, signal?: AbortSignal): Promise<void> {
  const columns = table.fields.flatMap((field) =>
    Array.from({ length: field.shape.reduce((a, b) => a * b, 1) }, () => field),
  );
  const ranks = columns.map(keyRank);
  const keys = [...ranks.keys()].filter((at) => (ranks[at] ?? 4) < 4);
  keys.sort((a, b) => (ranks[a] ?? 0) - (ranks[b] ?? 0));
  const versionAt = columns.findIndex(({ name }) => /^(vid|version.id)$/i.test(name));
  // The column that names the product says nothing more about it.
  const kept = [...columns.keys()].filter((at) => at !== keys[0]);
  const supplement = new Supplement(kept.map((at) => columns[at]?.name ?? ''));
  let count = 0;
  for (const row of table.cells()) {
    const texts = row.flat().map(textOf);
    const version = ranks[keys[0] ?? -1] === 1 && texts[versionAt] ? `::${texts[versionAt]}` : '';
    const named = keys.map((at, i) => `${texts[at]}${i === 0 ? version : ''}`);
    const product = subjects.find(keys.length > 0 ? named : texts.slice(0, 1));
    const values = kept.map((at) => toWritten(texts[at] ?? '', columns[at]?.unit ?? ''));
    if (product) supplement.addTo(product, values);
    if (++count % ROWS_PER_TURN > 0) continue;
    await setImmediate();
    signal?.throwIfAborted();
  }
}

function* tablesOf(product: Product, files: ArchiveFiles): Generator<Table> {
  const own = files.locate(product.root, product.label);
  if (own.status !== 'found') throw new Error('its label has gone');
  for (const file of labelFiles(readXmlFile(own.path))) {
    // A file that is missing has been reported already.
    const location = locateFile(files, product, file);
    if (location.status !== 'found') continue;
    for (const element of file.objects) {
      if (element.name.startsWith('Table_')) yield openTable(location.path, element);
    }
  }
}

/** Gives products the columns of the latest `Product_Metadata_Supplemental` tables as attributes. */
export async function readSupplements(
  catalogue: Catalogue,
  files: ArchiveFiles,
  signal?: AbortSignal,
): Promise<void> {
  const subjects = new RowSubjects(catalogue);
  for (const product of catalogue.products) {
    if (product.class !== 'Product_Metadata_Supplemental' || !isLatest(product)) continue;
    try {
      for (const table of tablesOf(product, files)) await addRows(table, subjects, signal);
    } catch (error) {
      signal?.throwIfAborted();
      const message = `The rest of this table cannot be searched: ${causeOf(error).replace(/\.$/, '')}.`;
      reportOn(catalogue, product, 'object-unreadable', {}, message);
    }
  }
}
