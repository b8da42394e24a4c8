import { previewImage } from '../addresses/pages.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { thumbnailAddress } from '../previews/planned.ts';
import type { ProductInput } from './inputs.ts';
import type { Planner } from './planner.ts';

const BROWSE_PRODUCTS_SHOWN = 200;

const isBrowse = (product: Product): boolean =>
  product.class === 'Product_Browse' || product.class === 'Product_Thumbnail';

/** The products whose images depict this one, whichever of the two holds the reference. */
function depicters({ site }: Planner, product: Product): Product[] {
  if (!site.previews) return [];
  const found = new Set<Product>();
  product.references.forEach(({ type }, i) => {
    const target = product.targets[i];
    if (target?.pictures && (isBrowse(target) || /_to_(browse|thumbnail)/.test(type)))
      found.add(target);
  });
  // A browse product also refers to its mission, its target and its manual, and depicts none.
  const isData =
    !isContainer(product) &&
    product.class !== 'Product_Context' &&
    product.class !== 'Product_Document';
  for (const [type, referrers] of product.referrers ?? []) {
    const depicts = /^(browse|thumbnail)_to_(data|collection|bundle)/.test(type);
    for (const other of referrers)
      if (other.pictures && (depicts || (isData && isBrowse(other)))) found.add(other);
  }
  found.delete(product);
  return [...found].slice(0, BROWSE_PRODUCTS_SHOWN);
}

export function browseImagesOf(planner: Planner, product: Product): ProductInput['browseImages'] {
  return depicters(planner, product).map((other) => ({
    link: planner.link(other),
    pictures: (other.pictures ?? []).map((suffix) => previewImage(planner.stem(other), suffix)),
  }));
}

export const withThumbnails = ({ site }: Planner, products: readonly Product[]): Product[] =>
  site.previews ? products.filter(({ thumbnail }) => thumbnail) : [];

/** A product's own thumbnail, or else that of a browse product that depicts it, or `''`. */
export function thumbnailOf(planner: Planner, product: Product): string {
  if (!planner.site.previews) return '';
  const owner = product.thumbnail
    ? product
    : depicters(planner, product).find(({ thumbnail }) => thumbnail);
  return owner ? thumbnailAddress(planner.stem(owner)) : '';
}
