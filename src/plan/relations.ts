import { listDirectory } from '../addresses/pages.ts';
import { pointsInside } from '../catalogue/link-references.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { resolve, versionsOf } from '../catalogue/products.ts';
import { relationWords } from '../vocabulary/relations.ts';
import type { Link, ProductInput, Referrers, Unresolved } from './inputs.ts';
import { absentRow, productRow, publishList, rowsOf } from './lists.ts';
import type { Planner } from './planner.ts';

const REFERRERS_SHOWN = 30;
export const REFERENCES_SHOWN = 100;
const BROWSE_PRODUCTS_SHOWN = 200;
const IDENTIFIER = /\burn(?::[\w.+-]*[\w+-]){3,}(?:::\d+\.\d+)?/gi;

/** The identifiers that a page may link beyond its references: members, and those in a document. */
function otherIdentifiers(product: Product): string[] {
  if (product.container) return product.container.entries.map(({ ref }) => ref);
  if (product.class !== 'Product_Document') return [];
  return product.passages.find(({ kind }) => kind === 'document')?.text.match(IDENTIFIER) ?? [];
}

export function identifiersOf(planner: Planner, product: Product): ProductInput['identifiers'] {
  const { catalogue } = planner;
  const found = new Map<string, Link | Unresolved>();
  const add = (ref: string, target: Product | undefined): void => {
    if (found.has(ref)) return;
    if (target) found.set(ref, planner.link(target));
    else if (pointsInside(catalogue, ref) || versionsOf(catalogue, ref).length > 0) {
      found.set(ref, { inside: true, versions: versionsOf(catalogue, ref).map(planner.link) });
    }
  };
  product.references.forEach(({ ref }, i) => add(ref, product.targets[i]));
  for (const ref of otherIdentifiers(product)) add(ref, resolve(catalogue, ref));
  return [...found];
}

export function referenceListsOf(
  planner: Planner,
  product: Product,
): ProductInput['referenceLists'] {
  if (product.references.length <= REFERENCES_SHOWN) return [];
  const byType = new Map<string, string[]>();
  for (const { type, ref } of product.references) append(byType, type, ref);
  return [...byType].flatMap(([type, written]): ProductInput['referenceLists'] => {
    const refs = [...new Set(written)];
    if (refs.length <= REFERENCES_SHOWN) return [];
    const page = publishList(planner, {
      directory: listDirectory(planner.stem(product), `to ${type}`),
      heading: relationWords(type).forward,
      crumbs: [planner.link(product)],
      layout: 'products',
      ...rowsOf(refs, (ref) => {
        const target = resolve(planner.catalogue, ref);
        return target ? productRow(planner, target) : absentRow(planner, ref, false);
      }),
    });
    return [[type, page]];
  });
}

export function referrersOf(planner: Planner, product: Product): Referrers[] {
  return [...(product.referrers ?? [])].map(([type, all]) => {
    const isLong = all.length > REFERRERS_SHOWN;
    const more = !isLong
      ? undefined
      : publishList(planner, {
          directory: listDirectory(planner.stem(product), `from ${type}`),
          heading: relationWords(type).reverse,
          crumbs: [planner.link(product)],
          layout: 'products',
          ...rowsOf(all, (referrer) => productRow(planner, referrer)),
        });
    return {
      type,
      count: all.length,
      first: all.slice(0, isLong ? 10 : undefined).map(planner.link),
      more,
    };
  });
}

export const isBrowse = (product: Pick<Product, 'class'>): boolean =>
  product.class === 'Product_Browse' || product.class === 'Product_Thumbnail';

/** The images that depict a product, whichever of the two holds the reference. */
export function browseOf(planner: Planner, product: Product): ProductInput['browse'] {
  if (planner.pictures.size === 0) return [];
  const found = new Set<Product>();
  const consider = (other: Product | undefined, depicts: boolean): void => {
    if (other && depicts && other !== product && planner.pictures.has(other)) found.add(other);
  };
  product.references.forEach(({ type }, i) => {
    const target = product.targets[i];
    consider(target, /_to_(browse|thumbnail)/.test(type) || (!!target && isBrowse(target)));
  });
  // A browse product also refers to its mission, its target and its manual, and depicts none.
  const isData = !isContainer(product) && !/^Product_(Context|Document)$/.test(product.class);
  for (const [type, referrers] of product.referrers ?? []) {
    const depicts = /^(browse|thumbnail)_to_(data|collection|bundle)/.test(type);
    for (const referrer of referrers) consider(referrer, depicts || (isData && isBrowse(referrer)));
  }
  return [...found]
    .slice(0, BROWSE_PRODUCTS_SHOWN)
    .map((other) => ({ link: planner.link(other), pictures: planner.pictures.get(other) ?? [] }));
}
