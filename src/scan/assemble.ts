import { setImmediate } from 'node:timers/promises';
import type { ArchiveFiles } from '../archive/files.ts';
import type { ArchiveRoot } from '../archive/roots.ts';
import { finding } from '../findings/finding.ts';
import { linkHierarchy } from '../catalogue/hierarchy.ts';
import { linkReferences } from '../catalogue/link-references.ts';
import type { Listing } from '../archive/listing.ts';
import { MANIFEST_NAME } from '../checks/manifest-rows.ts';
import { readMembers } from '../catalogue/members.ts';
import { type Catalogue, type Product } from '../catalogue/model.ts';
import { filePath } from '../archive/label-paths.ts';
import { SlotSharing } from '../attributes/packed.ts';
import { AttributeTable } from '../attributes/table.ts';
import type { Elsewhere } from '../catalogue/elsewhere.ts';
import { indexProducts, shownPath, toProduct } from '../catalogue/products.ts';
import type { Scanned } from './scan-label.ts';
import { Sharing } from '../catalogue/sharing.ts';
import { groupSubjects } from '../catalogue/subjects.ts';
import { readSupplements } from '../catalogue/supplements.ts';
import { checkArchive } from '../checks/archive.ts';
import type { RunOptions } from '../settings/options.ts';

const STRAY = 'No label names this file. Label it, remove it, or exclude it in the settings.';
const STRAY_XML = `This is no label, as its root is not a Product_ element of the PDS4 namespace. ${STRAY}`;

/** Takes scanned files in any order, and makes the one catalogue that they describe. */
export class Assembly {
  private sharing = new Sharing();
  private readonly slots = new SlotSharing();
  private readonly products: Product[] = [];
  private readonly nonProducts: Scanned[] = [];
  private readonly elsewhere: Elsewhere | undefined;

  constructor(elsewhere?: Elsewhere) {
    this.elsewhere = elsewhere;
  }

  add(batch: Scanned[]): void {
    this.sharing.shareBatch(batch.map(({ summary }) => summary));
    this.slots.shareBatch(batch.map(({ summary }) => summary?.attributes));
    for (const scanned of batch) {
      if (scanned.summary) this.products.push(toProduct(scanned.summary));
      else this.nonProducts.push(scanned);
    }
  }

  async finish(
    roots: ArchiveRoot[],
    listings: Listing[],
    files: ArchiveFiles,
    { signal, labelsOnly = false }: Pick<RunOptions, 'signal' | 'labelsOnly'> = {},
  ): Promise<Catalogue> {
    // The keys of the pools are as large as what they share.
    this.sharing = new Sharing();
    const findings = listings.flatMap((listing) => listing.findings);
    const catalogue: Catalogue = {
      roots,
      products: [],
      byLid: new Map(),
      subjects: new Map(),
      attributes: new AttributeTable([]),
      findings,
      dictionaries: [],
      elsewhere: this.elsewhere,
    };
    this.accountForFiles(catalogue, listings, files);
    indexProducts(catalogue, this.products);
    await readSupplements(catalogue, files, signal);
    catalogue.attributes = new AttributeTable(catalogue.products);
    await readMembers(catalogue, files, signal);
    for (const step of [linkHierarchy, linkReferences, groupSubjects]) {
      await setImmediate();
      signal?.throwIfAborted();
      step(catalogue);
    }
    checkArchive(catalogue, { labelsOnly });
    return catalogue;
  }

  /** Finds the dictionaries, and reports the files that are neither labels nor named by one. */
  private accountForFiles(catalogue: Catalogue, listings: Listing[], files: ArchiveFiles): void {
    const addDictionary = (root: number, path: string): void => {
      const location = files.locate(root, path);
      if (location.status === 'found') catalogue.dictionaries.push(location.path);
    };
    listings.forEach(({ others }, root) => {
      for (const path of others) if (/\.xsd$/i.test(path)) addDictionary(root, path);
    });
    for (const { root, label } of this.nonProducts) listings[root]?.others.add(label);
    for (const product of this.products) {
      for (const { name } of product.files)
        listings[product.root]?.others.delete(filePath(product, name));
    }
    const strayXml = new Set<string>();
    for (const { root, label, kind, findings = [] } of this.nonProducts) {
      if (kind === 'dictionary') addDictionary(root, label);
      if (kind === 'other') strayXml.add(shownPath(catalogue, root, label));
      // XML that a label names is that product's data, whatever state it is in.
      if (kind === 'broken' && listings[root]?.others.delete(label)) {
        for (const own of findings) catalogue.findings.push(own);
      }
    }
    catalogue.dictionaries.sort();
    listings.forEach(({ others }, root) => {
      for (const path of [...others].sort()) {
        if (MANIFEST_NAME.test(path)) (catalogue.looseManifests ??= []).push({ root, path });
        const shown = shownPath(catalogue, root, path);
        const message = strayXml.has(shown) ? STRAY_XML : STRAY;
        catalogue.findings.push(finding('file-stray', shown, undefined, message));
      }
    });
  }
}
