import { listDirectory } from '../addresses/pages.ts';
import type { ForeignReferrers } from '../catalogue/elsewhere.ts';
import { pointsInside } from '../catalogue/link-references.ts';
import type { Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { resolve } from '../catalogue/products.ts';
import { counted } from '../markup/quantities.ts';
import { relationWords } from '../vocabulary/relations.ts';
import { crumbsTo } from './folders.ts';
import type { Link, ProductInput, Referrers, Unresolved } from './inputs.ts';
import { publishList } from './lists.ts';
import type { Planner } from './planner.ts';
import { absentRow, foreignRow, productRow, rowList, versionLinks } from './product-lists.ts';
import type { ProductRow } from './rows.ts';

const REFERRERS_SHOWN = 30;
const REFERRERS_SHOWN_OF_MANY = 10;
export const REFERENCES_SHOWN = 100;
const IDENTIFIER = /\burn(?::[\w.+-]*[\w+-]){3,}(?:::\d+\.\d+)?/gi;

/** The identifiers that a page may link beyond its references: members, and those in a document. */
export function otherIdentifiers(product: Product): string[] {
  if (product.container) return product.container.entries.map(({ ref }) => ref);
  if (product.class !== 'Product_Document') return [];
  return product.passages.find(({ kind }) => kind === 'document')?.text.match(IDENTIFIER) ?? [];
}

export function identifiersOf(planner: Planner, product: Product): ProductInput['identifiers'] {
  const { catalogue } = planner;
  const found = new Map<string, Link | Unresolved>();
  const add = (ref: string, target: Product | undefined): void => {
    if (found.has(ref)) return;
    const link = target ? planner.link(target) : catalogue.elsewhere?.resolve(ref);
    const versions = link ? [] : versionLinks(planner, ref);
    if (link) found.set(ref, link);
    else if (versions.length > 0 || pointsInside(catalogue, ref))
      found.set(ref, { inside: true, versions });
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
      crumbs: crumbsTo(planner, product),
      ...rowList(refs, (ref) => {
        const target = resolve(planner.catalogue, ref);
        return target ? productRow(planner, target) : absentRow(planner, ref, false);
      }),
    });
    return [[type, page]];
  });
}

/** Another site lists its own crowd, so that a context product with millions of referrers stays cheap. */
function foreignRows({ first, more, count, siteTitle }: ForeignReferrers): ProductRow[] {
  if (!more) return first.map((other) => foreignRow(other));
  return [{ page: more, title: `${counted(count, 'product')} in ${siteTitle}`, id: '' }];
}

export function referrersOf(planner: Planner, product: Product): Referrers[] {
  const foreign = planner.catalogue.elsewhere?.referrersOf(product) ?? [];
  if (!product.referrers && foreign.length === 0) return [];
  const types = new Set([...(product.referrers?.keys() ?? []), ...foreign.map(({ type }) => type)]);
  return [...types].map((type) => {
    const own = product.referrers?.get(type) ?? [];
    const groups = foreign.filter((group) => group.type === type);
    const count = groups.reduce((sum, group) => sum + group.count, own.length);
    const shown = count > REFERRERS_SHOWN ? REFERRERS_SHOWN_OF_MANY : count;
    const first = [
      ...own.slice(0, shown).map(planner.link),
      ...groups.flatMap((group) => group.first),
    ];
    if (count <= shown) return { type, count, first, more: undefined };
    const more = publishList(planner, {
      directory: listDirectory(planner.stem(product), `from ${type}`),
      heading: relationWords(type).reverse,
      crumbs: crumbsTo(planner, product),
      ...rowList([...own, ...groups.flatMap(foreignRows)], (item) =>
        'lid' in item ? productRow(planner, item) : item,
      ),
    });
    return { type, count, first: first.slice(0, shown), more };
  });
}
