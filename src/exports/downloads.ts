import { addNew } from '../collections.ts';
import { type Catalogue, type Product } from '../catalogue/model.ts';
import { filePath } from '../archive/label-paths.ts';
import type { SubjectKind } from '../pds4/context.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { csvRow, CSV_START } from './csv.ts';

export const DOWNLOADS = { index: '.index.csv', manifest: '.manifest.csv', urls: '.urls.txt' };

export interface DownloadWriters {
  index(text: string): void;
  manifest(text: string): void;
  urls(text: string): void;
}

export interface DownloadOptions {
  indexFields: readonly string[];
  /** A file's public address, or its path where it has none. */
  urlOf(root: number, path: string): string;
}

const INDEX_COLUMNS = [
  'identifier',
  'title',
  'class',
  'start_time',
  'stop_time',
  'targets',
  'instruments',
  'processing_level',
  'label',
];

/** The product index, file manifest and URL list of one bundle or collection. */
export function writeDownloads(
  catalogue: Catalogue,
  container: Product,
  contents: Product[],
  options: DownloadOptions,
  write: DownloadWriters,
): void {
  const names = ({ mentions }: Product, kind: SubjectKind): string => {
    const found = mentions
      .filter((mention) => mention.kind === kind)
      .map((mention) => catalogue.subjects.get(mention)?.name);
    return (found.length > 1 ? [...new Set(found)] : found).join('; ');
  };
  const listed = new Set<string>();
  const addFiles = (product: Product): void => {
    const add = (path: string, size: number | undefined, md5: string): void => {
      write.manifest(csvRow([path, size ?? '', md5, size === undefined ? 'no' : 'yes']));
      if (size !== undefined) write.urls(`${options.urlOf(product.root, path)}\n`);
    };
    add(product.label, product.labelSize, '');
    for (const { name, size, md5 } of product.files) {
      const path = filePath(product, name);
      if (addNew(listed, product.root ? `${product.root}\0${path}` : path)) add(path, size, md5);
    }
  };

  write.index(CSV_START + csvRow([...INDEX_COLUMNS, ...options.indexFields]));
  write.manifest(CSV_START + csvRow(['path', 'size', 'md5', 'present']));
  addFiles(container);
  for (const product of contents) {
    const { title, start, stop, levels, label, fields = [] } = product;
    write.index(
      csvRow([
        lidvidOf(product),
        title,
        product.class,
        start,
        stop,
        names(product, 'target'),
        names(product, 'instrument'),
        levels.join('; '),
        label,
        ...fields,
      ]),
    );
    addFiles(product);
  }
}
