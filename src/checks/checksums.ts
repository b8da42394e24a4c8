import { basename } from 'node:path';
import { readLines } from '../pds4/lines.ts';
import { causeOf } from '../pds4/user-error.ts';
import type { ArchiveFiles } from '../archive/files.ts';
import { finding, type FindingCode } from '../findings/finding.ts';
import { manifestBase } from './manifest-base.ts';
import { parseManifestRow, type ManifestRow } from './manifest-rows.ts';
import { isBundle, type Catalogue, type Product } from '../catalogue/model.ts';
import { filePath } from '../archive/label-paths.ts';
import { reportOn, shownPath } from '../catalogue/products.ts';

/** A label or a manifest that gives checksums. A manifest need not belong to a product. */
interface Source {
  kind: 'label' | 'manifest';
  root: number;
  path: string;
  product: Product | undefined;
}

interface Expectation {
  source: Source;
  line: number | undefined;
  relative: string;
  md5: string;
}

export interface FileToHash {
  path: string;
  size: number;
  expectations: Expectation[];
}

function report(
  catalogue: Catalogue,
  { root, path, product }: Source,
  code: FindingCode,
  line: number | undefined,
  message: string,
): void {
  if (product) reportOn(catalogue, product, code, { line, path }, message);
  else catalogue.findings.push(finding(code, shownPath(catalogue, root, path), line, message));
}

interface NumberedRow extends ManifestRow {
  line: number;
}

async function readRows(
  catalogue: Catalogue,
  source: Source,
  path: string,
): Promise<NumberedRow[]> {
  const rows: NumberedRow[] = [];
  await readLines(path, (text, line) => {
    const row = parseManifestRow(text);
    if (row) rows.push({ ...row, line });
    // Without a label, the file may be no manifest at all.
    else if (source.product && !/^\s*([#%]|$)/.test(text)) {
      const message = 'This row is not an MD5 checksum and a path. Correct it.';
      report(catalogue, source, 'manifest-entry-unchecked', line, message);
    }
  });
  return rows;
}

/** Every file with a checksum to meet, each once. */
export async function filesToHash(
  catalogue: Catalogue,
  files: ArchiveFiles,
  labelsOnly = false,
): Promise<FileToHash[]> {
  const byPath = new Map<string, FileToHash>();
  const expect = (expectation: Expectation): boolean => {
    const location = files.locate(expectation.source.root, expectation.relative);
    if (location.status !== 'found') return false;
    const { path, size } = location;
    const known = byPath.get(path);
    if (known) known.expectations.push(expectation);
    else byPath.set(path, { path, size, expectations: [expectation] });
    return true;
  };

  const manifests = (catalogue.looseManifests ?? []).map((place): Source => ({
    ...place,
    kind: 'manifest',
    product: undefined,
  }));
  for (const product of catalogue.products) {
    const source: Source = { kind: 'label', root: product.root, path: product.label, product };
    for (const { name, md5, role, size } of product.files) {
      if (size === undefined) continue;
      const relative = filePath(product, name);
      if (md5) expect({ source, line: undefined, relative, md5 });
      if (role === 'manifest') manifests.push({ ...source, kind: 'manifest', path: relative });
    }
  }
  const bundles = catalogue.products.filter(isBundle);
  for (const source of manifests) {
    const location = files.locate(source.root, source.path);
    if (location.status !== 'found') continue;
    const rows = await readRows(catalogue, source, location.path).catch((error: unknown) => {
      const message = `This manifest cannot be read: ${causeOf(error)}. Mend or restore it.`;
      report(catalogue, source, 'file-unreadable', undefined, message);
      return [];
    });
    const pathOf = manifestBase(
      rows.map(({ name }) => name),
      {
        manifest: source.path,
        bundles: bundles.filter(({ root }) => root === source.root).map(({ label }) => label),
        archiveName: basename(catalogue.roots[source.root]?.path ?? ''),
        exists: (path) => files.locate(source.root, path).status === 'found',
      },
    );
    for (const { name, md5, line } of rows) {
      const relative = pathOf(name);
      if ((relative && expect({ source, line, relative, md5 })) || labelsOnly) continue;
      const message = `"${name}" is not in the archive. Restore it.`;
      report(catalogue, source, 'manifest-entry-unchecked', line, message);
    }
  }
  return [...byPath.values()];
}

export function reportChecksum(
  catalogue: Catalogue,
  file: FileToHash,
  outcome: { md5: string } | { cause: string },
): void {
  for (const { source, line, relative, md5 } of file.expectations) {
    if ('cause' in outcome) {
      const message = `"${relative}" cannot be read: ${outcome.cause}. Mend or restore it.`;
      report(catalogue, source, 'file-unreadable', line, message);
    } else if (outcome.md5 !== md5) {
      const code = source.kind === 'manifest' ? 'manifest-mismatch' : 'checksum-mismatch';
      const message = `"${relative}" has the MD5 ${outcome.md5}, but the ${source.kind} says ${md5}. Copy it again, or correct the checksum.`;
      report(catalogue, source, code, line, message);
    }
  }
}
