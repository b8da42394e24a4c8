import { readCatalogue, type ReadOptions } from '../pipeline/read-catalogue.ts';
import { descriptionOf } from '../catalogue/description.ts';
import type { Finding } from '../findings/finding.ts';
import { isLatest, type Product } from '../catalogue/model.ts';
import { filePath } from '../archive/label-paths.ts';
import { resolve, sortedFindings } from '../catalogue/products.ts';
import {
  linkRecords,
  productRecord,
  type LinkRecord,
  type ProductRecord,
} from '../exports/jsonl.ts';
import type { SubjectKind } from '../pds4/context.ts';
import { lidvidOf } from '../pds4/identifiers.ts';

export interface ArchiveProduct extends ProductRecord {
  lidvid: string;
  /** No higher version of its LID is present. */
  latest: boolean;
  /** The archive directory that `label` and the files' paths start from. */
  directory: string;
  description: string;
  /** As the label writes them, or empty. */
  start: string;
  stop: string;
  processingLevels: string[];
  subjects: { kind: SubjectKind; name: string; lid: string }[];
  /** `size` is `null` for a file that is absent or unreadable. */
  files: { path: string; size: number | null; md5: string }[];
  /** The LIDVIDs of the bundles or collections that list it. */
  parents: string[];
}

export interface Archive {
  /** By LID, then by version. */
  readonly products: ArchiveProduct[];
  /** As in `links.jsonl`. They are made when first asked for. */
  readonly links: LinkRecord[];
  readonly findings: Finding[];
  /** A LIDVID gives that version, and a LID the latest. */
  find(identifier: string): ArchiveProduct | undefined;
}

function toArchiveProduct(product: Product, directory: string): ArchiveProduct {
  return {
    ...productRecord(product),
    lidvid: lidvidOf(product),
    latest: isLatest(product),
    directory,
    description: descriptionOf(product),
    start: product.start,
    stop: product.stop,
    processingLevels: [...product.levels],
    subjects: product.mentions.map(({ kind, name, lid }) => ({ kind, name, lid })),
    files: product.files.map(({ name, size, md5 }) => ({
      path: filePath(product, name),
      size: size ?? null,
      md5,
    })),
    parents: product.parents.map(lidvidOf),
  };
}

/** Reads and checks one or more archives. Nothing is written. */
export async function readArchive(
  archives: string | readonly string[],
  options: ReadOptions = {},
): Promise<Archive> {
  const catalogue = await readCatalogue(archives, options);
  const products = catalogue.products.map((product) =>
    toArchiveProduct(product, catalogue.roots[product.root]?.path ?? ''),
  );
  let links: LinkRecord[] | undefined;
  return {
    products,
    get links() {
      return (links ??= catalogue.products.flatMap(linkRecords));
    },
    findings: sortedFindings(catalogue),
    find: (identifier) => products[resolve(catalogue, identifier)?.index ?? -1],
  };
}
