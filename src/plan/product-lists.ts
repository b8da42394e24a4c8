import { outsideAddress } from '../addresses/links.ts';
import type { ForeignProduct } from '../catalogue/elsewhere.ts';
import { pointsInside } from '../catalogue/link-references.ts';
import type { Product } from '../catalogue/model.ts';
import { versionsOf } from '../catalogue/products.ts';
import { lidvidOf, parseIdentifier } from '../pds4/identifiers.ts';
import type { Link } from './inputs.ts';
import { listing } from './lists.ts';
import type { Listing } from './paged-list.ts';
import { thumbnailOf } from './pictures.ts';
import type { Planner } from './planner.ts';
import type { GalleryRow, ProductRow } from './rows.ts';

export function productRow(planner: Planner, product: Product, note = ''): ProductRow {
  return {
    page: planner.pageOf(product),
    title: product.title || product.lid,
    id: lidvidOf(product),
    class: product.class,
    start: product.start,
    ...(note && { note }),
  };
}

export const foreignRow = (product: ForeignProduct, note = 'in another bundle'): ProductRow => ({
  ...product,
  note,
});

const VERSIONS_OFFERED = 12;

/** The newest versions of a reference's LID, in this site and then in the others of its portal. */
export function versionLinks(planner: Planner, ref: string): Link[] {
  const { catalogue } = planner;
  const foreign = catalogue.elsewhere?.versionsOf(ref) ?? [];
  return [
    ...versionsOf(catalogue, ref).slice(-VERSIONS_OFFERED).map(planner.link),
    ...foreign.slice(-VERSIONS_OFFERED),
  ];
}

/** A row for an identifier that is not in this site. It leads to another version if there is one. */
export function absentRow(planner: Planner, ref: string, expected: boolean, note = ''): ProductRow {
  const { catalogue, site } = planner;
  const noted = (state: string): string => (note ? `${note}; ${state}` : state);
  const row = (page: string, state: string): ProductRow => ({
    page,
    title: '',
    id: ref,
    note: noted(state),
  });
  const foreign = catalogue.elsewhere?.resolve(ref);
  if (foreign) return foreignRow(foreign, noted('in another bundle'));
  const versions = versionLinks(planner, ref);
  const latest = versions.at(-1);
  if (latest) {
    const present = versions.map(({ id }) => parseIdentifier(id).vid).join(', ');
    return row(latest.page, `this version is absent (present: ${present})`);
  }
  if (expected || pointsInside(catalogue, ref)) return row('', 'absent from this copy');
  return row(outsideAddress(ref, site.outsideLinks) ?? '', 'outside this archive');
}

export function rowList<Item>(items: readonly Item[], toRow: (item: Item) => ProductRow): Listing {
  return listing(items, (shown) => ({
    layout: 'products',
    rows: shown.map((item) => toRow(item)),
  }));
}

export const productList = (planner: Planner, products: readonly Product[]): Listing =>
  rowList(products, (product) => productRow(planner, product));

export function galleryRows(planner: Planner, products: readonly Product[]): GalleryRow[] {
  return products.map((product) => ({
    page: planner.pageOf(product),
    title: product.title || product.lid,
    thumbnail: thumbnailOf(planner, product),
  }));
}
