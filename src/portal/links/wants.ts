import { viewerAddress } from '../../addresses/links.ts';
import { listDirectory, listPage, stemOf } from '../../addresses/pages.ts';
import { isContainer, type Catalogue, type Product } from '../../catalogue/model.ts';
import { resolve } from '../../catalogue/products.ts';
import { compareText, identifierKey, parseIdentifier } from '../../pds4/identifiers.ts';
import { publishList } from '../../plan/lists.ts';
import { productList } from '../../plan/product-lists.ts';
import { staysPlain, type Planner } from '../../plan/planner.ts';
import { otherIdentifiers } from '../../plan/relations.ts';
import { relationWords } from '../../vocabulary/relations.ts';
import type { Surveyed, Want } from './survey-file.ts';

/**
 * Past this many referrers, a site lists them itself and sends only their count and the first few.
 * So a target that millions of products name costs its own site one line for each bundle.
 */
const REFERRERS_SENT = 30;
const FIRST_FEW = 10;

interface Naming extends Pick<Want, 'lid' | 'vid' | 'kind' | 'type'> {
  /** As `identifierKey` gives it. */
  ref: string;
  products: Product[];
}

export function surveyed(product: Product): Surveyed {
  const { lid, vid, title, start } = product;
  return { lid, vid, title, class: product.class, start, isPlain: staysPlain(product) };
}

/** Who names each identifier that the site lacks, sorted by LID. */
function namingsOf(catalogue: Catalogue): Naming[] {
  const namings = new Map<string, Naming>();
  const add = (product: Product, written: string, kind: Want['kind'], type = ''): void => {
    const ref = identifierKey(written);
    const key = `${ref}\n${kind}\n${type}`;
    const products = namings.get(key)?.products;
    if (!products)
      namings.set(key, { ...parseIdentifier(ref), ref, kind, type, products: [product] });
    // Versions come oldest first, and the newest of a container speaks for them all.
    else if (kind === 'member' && products.at(-1)?.versions === product.versions)
      products[products.length - 1] = product;
    else if (products.at(-1) !== product) products.push(product);
  };
  for (const product of catalogue.products) {
    product.references.forEach(({ ref, type }, at) => {
      if (!product.targets[at]) add(product, ref, 'reference', type);
    });
    for (const member of product.members ?? []) {
      if (!member.product) add(product, member.ref, 'member');
    }
    if (isContainer(product)) continue;
    for (const ref of otherIdentifiers(product)) {
      if (!resolve(catalogue, ref)) add(product, ref, 'mention');
    }
  }
  return [...namings.values()].sort((a, b) => compareText(a.lid, b.lid));
}

const isListed = ({ kind, products }: Naming): boolean =>
  kind === 'reference' && products.length > REFERRERS_SENT;

const directoryOf = ({ lid, vid = '', type }: Naming): string =>
  listDirectory(stemOf({ lid, vid }), `to elsewhere ${type}`);

export function* wantsOf(catalogue: Catalogue, isPacked: boolean): Generator<Want> {
  for (const naming of namingsOf(catalogue)) {
    const { lid, vid, kind, type, products } = naming;
    const list = isListed(naming) ? listPage(directoryOf(naming), 1) : undefined;
    const sent = list ? products.slice(0, FIRST_FEW) : products;
    const more = list && isPacked ? viewerAddress(list) : list;
    const first = kind === 'mention' ? [] : sent.map(surveyed);
    yield { lid, vid, kind, type, count: products.length, first, more };
  }
}

/** Has the site write the lists that its survey promised, for the targets that the portal holds. */
export function publishReferrerLists(planner: Planner): void {
  for (const naming of namingsOf(planner.catalogue).filter(isListed)) {
    const target = planner.catalogue.elsewhere?.resolve(naming.ref);
    if (!target) continue;
    publishList(planner, {
      directory: directoryOf(naming),
      heading: `${relationWords(naming.type).reverse} (in this bundle)`,
      crumbs: [target],
      ...productList(planner, naming.products),
    });
  }
}
