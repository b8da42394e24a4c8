import { filePath } from '../archive/label-paths.ts';
import { compareVids, lidvidOf, parseIdentifier, vidKey } from '../pds4/identifiers.ts';
import { compareFindings, finding, type Finding, type FindingCode } from '../findings/finding.ts';
import { type Catalogue, type Product } from './model.ts';
import type { LabelSummary } from './label-summary.ts';
import { append } from '../collections.ts';
import { comparePreference, sharedCopyTest } from './rivals.ts';

const NONE: never[] = [];

/** Every field is written out, so that all products have one compact shape in memory. */
export function toProduct(summary: LabelSummary): Product {
  return {
    lid: summary.lid,
    vid: summary.vid,
    class: summary.class,
    title: summary.title,
    root: summary.root,
    label: summary.label,
    labelSize: summary.labelSize,
    stamp: summary.stamp,
    start: summary.start,
    stop: summary.stop,
    levels: summary.levels,
    mentions: summary.mentions,
    references: summary.references,
    files: summary.files,
    passages: summary.passages,
    numbers: summary.numbers,
    aliases: summary.aliases,
    footprints: summary.footprints,
    fields: summary.fields,
    thumbnail: summary.thumbnail,
    pictures: summary.pictures,
    attributes: summary.attributes,
    // A copy, as linking adds to it and the summary may be cached.
    findings: summary.findings?.slice(),
    container: summary.container,
    index: 0,
    versions: NONE,
    targets: NONE,
    referrers: undefined,
    parents: NONE,
    home: undefined,
    claim: 'unclaimed',
    members: undefined,
    unclaimed: undefined,
    sources: undefined,
    derived: undefined,
    rivals: undefined,
  };
}

/** A path as findings show it: with the archive's name where there are several. */
export function shownPath(catalogue: Pick<Catalogue, 'roots'>, root: number, path: string): string {
  return (catalogue.roots[root]?.prefix ?? '') + path;
}

/** A product's label and those of its files that are here, from the archive directory. */
export function presentFiles(product: Product): string[] {
  const present = product.files.filter(({ size }) => size !== undefined);
  return [product.label, ...present.map(({ name }) => filePath(product, name))];
}

/** Adds a finding to a product. It is about the label unless `path` names another file. */
export function reportOn(
  catalogue: Pick<Catalogue, 'roots'>,
  product: LabelSummary,
  code: FindingCode,
  where: { line?: number | undefined; path?: string },
  message: string,
): void {
  const file = shownPath(catalogue, product.root, where.path ?? product.label);
  (product.findings ??= []).push(finding(code, file, where.line, message));
}

/** Fills `products` and `byLid`, with one product for each LIDVID. */
export function indexProducts(catalogue: Catalogue, candidates: Product[]): void {
  for (const product of candidates) {
    const key = product.lid.toLowerCase();
    // Lower-casing makes a second string even where it changes nothing.
    append(catalogue.byLid, key === product.lid ? product.lid : key, product);
  }
  const isSharedCopy = sharedCopyTest(catalogue.roots, candidates);
  for (const lid of [...catalogue.byLid.keys()].sort()) {
    const versions = catalogue.byLid.get(lid) ?? [];
    if (versions.length > 1) dropRivals(catalogue, versions, isSharedCopy);
    for (const product of versions) {
      product.versions = versions;
      product.index = catalogue.products.push(product) - 1;
    }
  }
}

function dropRivals(
  catalogue: Catalogue,
  versions: Product[],
  isSharedCopy: (a: Product, b: Product) => boolean,
): void {
  const ranked = versions
    .splice(0)
    .sort((a, b) => compareVids(a.vid, b.vid) || comparePreference(a, b));
  for (const product of ranked) {
    const kept = versions.at(-1);
    if (!kept || vidKey(kept.vid) !== vidKey(product.vid)) {
      versions.push(product);
      continue;
    }
    (kept.rivals ??= []).push(product);
    const [shown, hidden] = [kept, product].map(({ root, label }) =>
      shownPath(catalogue, root, label),
    );
    if (isSharedCopy(kept, product)) {
      const message = `${shown} and ${hidden} are the same label in two bundles; the first is shown. Keep them alike.`;
      reportOn(catalogue, kept, 'label-copy', {}, message);
    } else {
      const message = `${lidvidOf(kept)} is claimed by both ${shown} and ${hidden}; the first is shown. Remove one, or give it its own identifier.`;
      reportOn(catalogue, kept, 'lidvid-duplicate', {}, message);
    }
    for (const own of product.findings ?? []) catalogue.findings.push(own);
  }
}

/** The versions present of the LID in a reference, oldest first. */
export function versionsOf(catalogue: Pick<Catalogue, 'byLid'>, ref: string): Product[] {
  return catalogue.byLid.get(parseIdentifier(ref).lid.toLowerCase()) ?? NONE;
}

/** A LIDVID means exactly that version, and a bare LID the highest one present. */
export function resolve(catalogue: Pick<Catalogue, 'byLid'>, ref: string): Product | undefined {
  const { lid, vid } = parseIdentifier(ref);
  const versions = catalogue.byLid.get(lid.toLowerCase());
  if (!versions || vid === undefined) return versions?.at(-1);
  // A collection that is released daily has thousands of versions.
  for (let low = 0, high = versions.length; low < high;) {
    const middle = (low + high) >> 1;
    const product = versions[middle] as Product;
    const order = product.vid === vid ? 0 : compareVids(product.vid, vid);
    if (order === 0) return product;
    if (order < 0) low = middle + 1;
    else high = middle;
  }
  return undefined;
}

/** For a message: the newest versions present of the LID in a reference, or `''`. */
export function versionsHint(
  catalogue: Pick<Catalogue, 'byLid' | 'elsewhere'>,
  ref: string,
): string {
  const foreign = catalogue.elsewhere?.versionsOf(ref) ?? [];
  const versions = [...versionsOf(catalogue, ref), ...foreign.map(({ id }) => parseIdentifier(id))];
  const newest = versions.slice(-5).map(({ vid }) => vid);
  const more = versions.length > newest.length ? '…, ' : '';
  return newest.length > 0 ? ` (versions present: ${more}${newest.join(', ')})` : '';
}

/** Every finding, with the product that it shows on. */
export function* findingsOf(catalogue: Catalogue): Generator<[Finding, Product | undefined]> {
  for (const loose of catalogue.findings) yield [loose, undefined];
  for (const product of catalogue.products) {
    for (const own of product.findings ?? NONE) yield [own, product];
  }
}

/** In the order in which they are printed and exported. */
export function sortedFindings(catalogue: Catalogue): Finding[] {
  return Array.from(findingsOf(catalogue), ([own]) => own).sort(compareFindings);
}
