import { filePath } from '../archive/label-paths.ts';
import type { Catalogue, Product } from '../catalogue/model.ts';
import { reportOn, shownPath } from '../catalogue/products.ts';

function hashOf(path: string): number {
  let hash = 0;
  for (let at = 0; at < path.length; at++) hash = Math.imul(hash ^ path.charCodeAt(at), 16777619);
  return hash;
}

/** Documents may share a figure or a style sheet, so their files are left out. */
function visitFiles(catalogue: Catalogue, visit: (path: string, product: Product) => void): void {
  for (const product of catalogue.products) {
    if (product.class === 'Product_Document') continue;
    for (const { name } of product.files) {
      visit(shownPath(catalogue, product.root, filePath(product, name)), product);
    }
  }
}

/** Finding the repeated hashes first spares a map of millions of paths. */
function repeatedHashes(catalogue: Catalogue): Set<number> {
  const hashes: number[] = [];
  visitFiles(catalogue, (path) => hashes.push(hashOf(path)));
  const sorted = Int32Array.from(hashes).sort();
  return new Set(sorted.filter((hash, at) => hash === sorted[at - 1]));
}

/**
 * Reports each file that two products claim, which PDS4 forbids only for observational data.
 * The versions of one product may share a file.
 */
export function checkSharedFiles(catalogue: Catalogue): void {
  const suspects = repeatedHashes(catalogue);
  if (suspects.size === 0) return;
  const owners = new Map<string, Product>();
  visitFiles(catalogue, (path, product) => {
    if (!suspects.has(hashOf(path))) return;
    const owner = owners.get(path);
    if (!owner) owners.set(path, product);
    else if (owner.versions !== product.versions) {
      const [first, second] = [owner, product].map(({ root, label }) =>
        shownPath(catalogue, root, label),
      );
      const claim = `"${path}" is named by both ${first} and ${second}`;
      if ([owner, product].some((claimant) => claimant.class === 'Product_Observational')) {
        const message = `${claim}, but observational data belongs to one product. Give each its own file, or merge the labels.`;
        reportOn(catalogue, product, 'file-in-two-labels', {}, message);
      } else {
        const message = `${claim}. Check that neither label was copied with the other's file_name.`;
        reportOn(catalogue, product, 'file-shared', {}, message);
      }
    }
  });
}
