import { createReadStream } from 'node:fs';
import { posix } from 'node:path';
import { createInterface } from 'node:readline';
import type { ArchiveFiles } from './archive-files.ts';
import { append, filePath, type Catalogue, type Product } from './model.ts';
import { reportOn } from './products.ts';

/** One file's checksum, as a label or a manifest gives it. */
interface Expectation {
  product: Product;
  relative: string;
  md5: string;
  manifest?: { path: string; line: number };
}

export interface FileToHash {
  path: string;
  size: number;
  expectations: Expectation[];
}

/** `md5sum` and MD5Deep rows; BSD `md5` rows. */
function parseManifestRow(text: string): { md5: string; name: string } | undefined {
  const plain = /^\s*([\da-f]{32})[\s,]+\*?(.*\S)/i.exec(text);
  const bsd = /^MD5 ?\((.+)\) ?= ?([\da-f]{32})/i.exec(text);
  const [md5, name] = plain ? [plain[1], plain[2]] : [bsd?.[2], bsd?.[1]];
  return md5 && name ? { md5: md5.toLowerCase(), name: name.replaceAll('\\', '/') } : undefined;
}

/** Manifests do not say where their paths start: usually at the bundle, sometimes beside them. */
function basesOf(manifest: string): string[] {
  const parts = manifest.split('/').slice(0, -1);
  return [...parts.map((_, i) => parts.slice(0, parts.length - i).join('/')), '.'];
}

/** Every file with a checksum to meet, each once. */
export async function filesToHash(
  catalogue: Catalogue,
  files: ArchiveFiles,
): Promise<FileToHash[]> {
  const expectations = new Map<string, Expectation[]>();
  const sizes = new Map<string, number>();
  const expect = (expectation: Expectation): boolean => {
    const location = files.locate(expectation.product.root, expectation.relative);
    if (location.status !== 'found') return false;
    append(expectations, location.path, expectation);
    sizes.set(location.path, location.size);
    return true;
  };

  async function readManifest(product: Product, path: string): Promise<void> {
    const location = files.locate(product.root, path);
    if (location.status !== 'found') return;
    let bases = basesOf(path);
    let line = 0;
    for await (const text of createInterface({
      input: createReadStream(location.path),
      crlfDelay: Infinity,
    })) {
      const manifest = { path, line: ++line };
      const row = parseManifestRow(text);
      if (!row && /^\s*([#%]|$)/.test(text)) continue;
      const base =
        row &&
        bases.find((from) =>
          expect({ product, relative: posix.join(from, row.name), md5: row.md5, manifest }),
        );
      if (base) bases = [base, ...bases.filter((other) => other !== base)];
      else {
        const message = row
          ? `"${row.name}" is not in the archive. Restore it.`
          : 'This row is not an MD5 checksum and a path. Correct it.';
        reportOn(catalogue, product, 'manifest-entry-unchecked', manifest, message);
      }
    }
  }

  for (const product of catalogue.products) {
    for (const { name, md5, role, size } of product.files) {
      if (size === undefined) continue;
      const relative = filePath(product, name);
      if (md5) expect({ product, relative, md5 });
      if (role === 'manifest') await readManifest(product, relative);
    }
  }
  return [...expectations].map(([path, list]) => ({
    path,
    size: sizes.get(path) ?? 0,
    expectations: list,
  }));
}

export function reportChecksum(
  catalogue: Catalogue,
  file: FileToHash,
  outcome: { md5: string } | { cause: string },
): void {
  for (const { product, relative, md5, manifest } of file.expectations) {
    if ('cause' in outcome) {
      reportOn(
        catalogue,
        product,
        'file-unreadable',
        manifest ?? {},
        `"${relative}" cannot be read: ${outcome.cause}. Mend or restore it.`,
      );
    } else if (outcome.md5 !== md5) {
      const message = `"${relative}" has the MD5 ${outcome.md5}, but the ${manifest ? 'manifest' : 'label'} says ${md5}. Copy it again, or correct the checksum.`;
      reportOn(
        catalogue,
        product,
        manifest ? 'manifest-mismatch' : 'checksum-mismatch',
        manifest ?? {},
        message,
      );
    }
  }
}
