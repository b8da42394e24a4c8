import { viewerAddress } from '../../addresses/links.ts';
import { productPage, stemOf } from '../../addresses/pages.ts';
import type { ForeignLinks, ForeignProduct, ForeignReferrers } from '../../catalogue/elsewhere.ts';
import { addNew, append } from '../../collections.ts';
import { identifierKey, lidPrefix, lidvidOf } from '../../pds4/identifiers.ts';
import { isSameVersion, lookUp, overlapping } from './look-up.ts';
import type { Survey, Surveyed, Want } from './survey-file.ts';

interface Neighbourhood {
  own: Survey;
  /** In order of name. */
  others: Survey[];
  isPacked: boolean;
}

/** An address in another site, from the root of this one. */
const across = (site: string, address: string): string => `../${site}/${address}`;

function foreign(product: Surveyed, site: string, isPacked: boolean): ForeignProduct {
  const path = productPage(stemOf(product));
  return {
    page: across(site, isPacked && !product.isPlain ? viewerAddress(path) : path),
    title: product.title || product.lid,
    id: lidvidOf(product),
    class: product.class,
    start: product.start,
  };
}

function outgoing({
  own,
  others,
  isPacked,
}: Neighbourhood): Pick<ForeignLinks, 'named' | 'bundles'> {
  const lids = new Set(Array.from(own.entries('wants'), ({ lid }) => lid));
  const prefixes = new Set(Array.from(lids, (lid) => lidPrefix(lid, 4)));
  return {
    named: Array.from(lookUp(others, lids), ([lid, copies]) => [
      lid,
      copies
        .filter((copy, at) => at === 0 || !isSameVersion(copy, copies[at - 1] ?? copy))
        .map((copy) => foreign(copy, copy.site, isPacked)),
    ]),
    bundles: others.flatMap(({ index }) => index.bundles).filter((lid) => prefixes.has(lid)),
  };
}

/** What the other sites want of this one, each with the key of the product that it means. */
function* claimsOn({ own, others }: Neighbourhood): Generator<[string, Want, Survey]> {
  const matters = overlapping(own.index.holdings);
  const wants = new Map(others.map((other) => [other, [...other.entries('wants', matters)]]));
  const lids = new Set([...wants.values()].flat().map(({ lid }) => lid));
  // The newest version, which a bare LID means, may lie in a third site.
  const held = lookUp([own, ...others], lids);
  for (const [other, list] of wants) {
    for (const want of list) {
      const copies = held.get(want.lid) ?? [];
      const vid = want.vid ?? copies.at(-1)?.vid ?? '';
      const target = copies.find((copy) => copy.site === own.name && isSameVersion(copy, { vid }));
      if (target && (want.kind !== 'member' || want.first.some((one) => mayList(one, target))))
        yield [identifierKey(lidvidOf(target)), want, other];
    }
  }
}

/** As within a site, only what stands above a product can be its parent. */
function mayList(container: Surveyed, member: Surveyed): boolean {
  if (member.class === 'Product_Bundle') return false;
  return container.class === 'Product_Bundle' || member.class !== 'Product_Collection';
}

function incoming(neighbourhood: Neighbourhood): Pick<ForeignLinks, 'referrers' | 'listers'> {
  const referrers = new Map<string, ForeignReferrers[]>();
  const listers = new Map<string, ForeignProduct[]>();
  const seen = new Set<string>();
  for (const [key, { kind, type, count, first, more }, { name, index }] of claimsOn(
    neighbourhood,
  )) {
    // One product may name both the LID and the LIDVID, and so may two versions of a container.
    const isNew = (product: Surveyed): boolean =>
      addNew(
        seen,
        [key, kind, type, name, product.lid, kind === 'member' || product.vid].join('\n'),
      );
    const products = first.filter(isNew).map((one) => foreign(one, name, neighbourhood.isPacked));
    if (kind === 'member') for (const product of products) append(listers, key, product);
    else if (more || products.length > 0) {
      append(referrers, key, {
        type,
        siteTitle: index.title,
        count: more ? count : products.length,
        first: products,
        more: more && across(name, more),
      });
    }
  }
  return { referrers: [...referrers], listers: [...listers] };
}

/** All that the other sites have to do with one, and nothing more, so that it seldom changes. */
export function foreignLinks(own: Survey, others: Survey[], isPacked: boolean): ForeignLinks {
  const neighbourhood = { own, others, isPacked };
  return { ...outgoing(neighbourhood), ...incoming(neighbourhood) };
}
