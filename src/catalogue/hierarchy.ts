import { lidPrefix } from '../pds4/identifiers.ts';
import { isBundle, isCollection, isContainer, type Catalogue, type Product } from './model.ts';
import { reportOn, resolve, versionsOf } from './products.ts';

/** Parents always stand higher than their members, so no list can make the hierarchy a cycle. */
function standsAbove(parent: Product, member: Product): boolean {
  return isBundle(parent) ? !isBundle(member) : !isContainer(member);
}

const extendsLid = (product: Product, parent: Product): boolean =>
  product.lid.toLowerCase().startsWith(`${parent.lid.toLowerCase()}:`);

/** Whether a container that lists a product should replace its present home. */
function isBetterHome(
  product: Product,
  container: Product,
  listing: { primary: boolean; owned: boolean },
): boolean {
  const { home } = product;
  // Containers come oldest version first, so the newest version of a home wins.
  if (!home || home.versions === container.versions) return true;
  if (listing.primary !== listing.owned) return listing.primary;
  return !extendsLid(product, home) && extendsLid(product, container);
}

/** `owners` holds the last container to call each product primary. */
function linkParents(
  catalogue: Catalogue,
  container: Product,
  owners: Map<Product, Product>,
): void {
  // Products with the same parents share one list of them.
  const extended = new Map<Product[], Product[]>();
  for (const { product, primary } of container.members ?? []) {
    if (!product || !standsAbove(container, product)) continue;
    if (product.parents.at(-1) !== container) {
      const parents = extended.get(product.parents) ?? [...product.parents, container];
      extended.set(product.parents, parents);
      product.parents = parents;
    }
    product.claim = 'listed';
    const owner = owners.get(product);
    if (primary && owner && owner.versions !== container.versions) {
      const message = `It is a primary member of both ${owner.lid} and ${container.lid}. Make one of them secondary.`;
      reportOn(catalogue, product, 'member-primary-twice', {}, message);
    }
    if (primary) owners.set(product, container);
    if (isBetterHome(product, container, { primary, owned: !!owner })) product.home = container;
  }
}

/** The newest container that lists each LID, where not every version present is listed. */
function listersOfOtherVersions(
  catalogue: Catalogue,
  containers: Product[],
): Map<Product[], Product> {
  const listers = new Map<Product[], Product>();
  const unlistedOf = new Map<Product[], Product>();
  for (const product of catalogue.products) {
    if (product.claim !== 'listed') unlistedOf.set(product.versions, product);
  }
  const hasPrimary = new Set<Product[]>();
  for (const container of containers) {
    for (const { product, ref, primary } of container.members ?? []) {
      const versions = product?.versions ?? versionsOf(catalogue, ref);
      const unlisted = unlistedOf.get(versions);
      if (!unlisted || !standsAbove(container, unlisted)) continue;
      if (
        primary ||
        !hasPrimary.has(versions) ||
        listers.get(versions)?.versions === container.versions
      ) {
        listers.set(versions, container);
      }
      if (primary) hasPrimary.add(versions);
    }
  }
  return listers;
}

function suggestedHome(catalogue: Catalogue, product: Product): Product | undefined {
  return [5, 4]
    .map((fields) => resolve(catalogue, lidPrefix(product.lid, fields)))
    .find((parent) => parent && isContainer(parent) && standsAbove(parent, product));
}

/** Gives each product its parents and its place in the breadcrumbs. */
export function linkHierarchy(catalogue: Catalogue): void {
  const containers = catalogue.products.filter(isContainer);
  const owners = new Map<Product, Product>();
  for (const container of containers) linkParents(catalogue, container, owners);

  const listers = listersOfOtherVersions(catalogue, containers);
  const hasBundle = containers.some(isBundle);
  for (const product of catalogue.products) {
    if (product.claim === 'listed' || isBundle(product)) continue;
    // Another site of the portal lists it.
    if (catalogue.elsewhere?.listersOf(product).length) {
      product.claim = 'listed';
      continue;
    }
    const lister = listers.get(product.versions);
    if (lister) product.claim = 'other-version';
    product.home = lister ?? suggestedHome(catalogue, product);
    if (product.home) {
      product.home.unclaimed ??= [];
      product.home.unclaimed.push(product);
    }
    // A lone product or collection has nothing that could list it.
    if (isCollection(product) ? !hasBundle : containers.length === 0) continue;
    const newer = product.versions.at(-1);
    if (lister && newer?.claim === 'listed') {
      const message = `Version ${newer.vid} has replaced this one, which nothing here lists. Keep the label if you want the history.`;
      reportOn(catalogue, product, 'label-superseded', {}, message);
      continue;
    }
    const list = isCollection(product) ? 'bundle' : 'inventory';
    const message = lister
      ? `${lister.lid} lists only other versions of this product. List version ${product.vid}, or remove the label.`
      : `No ${list} lists this product. Add it to one, or remove the label.`;
    reportOn(catalogue, product, 'label-unclaimed', {}, message);
  }
}

/** The containers above a product, bundle first. */
export function ancestorsOf(product: Product): Product[] {
  return product.home ? [...ancestorsOf(product.home), product.home] : [];
}

/** The containers in whose facets and summaries a product counts. */
export function countingParents(product: Product): Product[] {
  return product.claim === 'other-version' && product.home ? [product.home] : product.parents;
}

/** The distinct products that count as a container's own, in catalogue order. */
export function directContents(container: Product): Product[] {
  const contents = new Set<Product>();
  for (const { product } of container.members ?? []) {
    if (product && standsAbove(container, product)) contents.add(product);
  }
  for (const product of container.unclaimed ?? []) {
    if (product.claim === 'other-version') contents.add(product);
  }
  return [...contents].sort((a, b) => a.index - b.index);
}

/** As `directContents`, with what a bundle's collections hold. */
export function allContents(container: Product): Product[] {
  const direct = directContents(container);
  if (!isBundle(container)) return direct;
  const contents = new Set(direct);
  for (const collection of direct.filter(isCollection)) {
    for (const product of directContents(collection)) contents.add(product);
  }
  return [...contents].sort((a, b) => a.index - b.index);
}
