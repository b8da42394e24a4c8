import { knowsMembers } from '../catalogue/changes.ts';
import { isCollection, type Member, type Product } from '../catalogue/model.ts';
import { formatCount, shorten } from '../markup/quantities.ts';
import { collapse } from '../pds4/element.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { containerExtent } from './extent.ts';
import { listing } from './lists.ts';
import type { Listing } from './paged-list.ts';
import type { Planner } from './planner.ts';
import { absentRow } from './product-lists.ts';
import type { HolderRow } from './rows.ts';

/** The newest version of each collection that a bundle lists or that points to it, in its order. */
export function collectionsOf(bundle: Product): Product[] {
  const listed = (bundle.members ?? []).flatMap(({ product }) => product ?? []);
  const newest = new Map<Product[], Product>();
  for (const collection of [...listed, ...(bundle.unclaimed ?? [])].filter(isCollection)) {
    if (collection.index > (newest.get(collection.versions)?.index ?? -1))
      newest.set(collection.versions, collection);
  }
  return [...newest.values()];
}

export function containerRow(planner: Planner, container: Product, length: number): HolderRow {
  const { page, title } = planner.link(container);
  const written = collapse(container.container?.citation.description.slice(0, 2 * length) ?? '');
  const description = written === title ? '' : shorten(written, length);
  return {
    page,
    title,
    id: lidvidOf(container),
    description,
    extent: containerExtent(planner, container),
  };
}

function entryRow(planner: Planner, { product, ref, primary }: Member): HolderRow {
  const status = primary ? '' : 'secondary';
  if (!product) {
    const { page, title, id, note = '' } = absentRow(planner, ref, primary, status);
    return { page, title, id, note };
  }
  const row = containerRow(planner, product, 160);
  const listed = product.members?.length ?? 0;
  const isPartial = knowsMembers(product) && listed > (row.extent?.count ?? 0);
  const notes = [isPartial && `lists ${formatCount(listed)}`, status];
  return { ...row, note: notes.filter(Boolean).join('; ') };
}

/** A bundle's member entries. */
export function collectionList(planner: Planner, bundle: Product): Listing {
  return listing(bundle.members ?? [], (entries) => ({
    layout: 'holders',
    heading: 'Collection',
    rows: entries.map((entry) => entryRow(planner, entry)),
  }));
}
