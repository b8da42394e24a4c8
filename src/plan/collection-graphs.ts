import { directContents } from '../catalogue/hierarchy.ts';
import { isBundle, isCollection, isLatest, type Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { GraphBuilder, productNode, type Graph } from '../graph/model.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { collectionsOf } from './collections.ts';
import { containerExtent } from './extent.ts';
import { SOURCE_OF } from './lineage.ts';
import { remembered, type Planner } from './planner.ts';

/** More than this cannot be read, and takes seconds to lay out. The heaviest are kept. */
const MOST_EDGES = 40;

interface Tie {
  from: Product;
  to: Product;
  count: number;
}

class Ties {
  readonly all: Tie[] = [];
  private readonly byEnds = new Map<string, Tie>();

  add(from: Product | undefined, to: Product | undefined): void {
    if (!from || !to || from.versions === to.versions) return;
    const key = `${from.index} ${to.index}`;
    const known = this.byEnds.get(key);
    const tie = known ?? { from, to, count: 0 };
    if (!known) this.all.push(tie);
    this.byEnds.set(key, tie);
    tie.count++;
  }
}

/** The latest version of the collection that a product is, or lies in. */
function collectionOf(product: Product | undefined): Product | undefined {
  const holder = product && (isCollection(product) ? product : product.home);
  return holder && isCollection(holder) ? holder.versions.at(-1) : undefined;
}

/** For each collection, its ties to those that it is made from or is the source of. */
const flowsOf = remembered<void, Map<Product, Tie[]>>(({ catalogue }) => {
  const ties = new Ties();
  for (const product of catalogue.products) {
    if (!product.sources || !isLatest(product)) continue;
    for (const source of new Set(product.sources.map(collectionOf)))
      ties.add(source, collectionOf(product));
  }
  const byCollection = new Map<Product, Tie[]>();
  for (const tie of ties.all) for (const end of [tie.from, tie.to]) append(byCollection, end, tie);
  return byCollection;
});

function graphOf(
  planner: Planner,
  centre: Product,
  ties: Tie[],
  label: (count: number) => string,
): Graph | undefined {
  const builder = new GraphBuilder();
  for (const { from, to, count } of ties
    .toSorted((a, b) => b.count - a.count)
    .slice(0, MOST_EDGES)) {
    for (const end of [from, to]) {
      const caption = counted(containerExtent(planner, end).count, 'product');
      const link = planner.link(end);
      const isNear = end.home?.versions === (centre.home ?? centre).versions;
      const title = (isNear && link.treeTitle) || link.title;
      builder.add(productNode({ ...link, title }, caption, end === centre));
    }
    builder.link(lidvidOf(from), lidvidOf(to), label(count));
  }
  return ties.length > 0 ? builder.graph : undefined;
}

/** How data flows into and out of a collection, or those of a bundle: raw, calibrated, derived. */
export function collectionFlow(planner: Planner, container: Product): Graph | undefined {
  if (!isLatest(container)) return undefined;
  const flows = flowsOf(planner);
  const own = isBundle(container)
    ? collectionsOf(container).flatMap((one) => collectionOf(one) ?? [])
    : [container];
  const ties = new Set<Tie>();
  for (const [near, far] of [
    ['to', 'from'],
    ['from', 'to'],
  ] as const) {
    const reached = new Set(own);
    for (const collection of reached) {
      for (const tie of flows.get(collection) ?? []) {
        if (tie[near] !== collection) continue;
        ties.add(tie);
        reached.add(tie[far]);
      }
    }
  }
  return graphOf(planner, container, [...ties], (count) => `${SOURCE_OF} ${formatCount(count)}`);
}

/**
 * How often each collection of a bundle, with its products, refers to each other collection. Where
 * none does, the graph is of the bundle and its collections.
 */
export function crossReferences(planner: Planner, bundle: Product): Graph | undefined {
  const collections = collectionsOf(bundle);
  const ownVersions = new Map(collections.map((collection) => [collection.versions, collection]));
  const ties = new Ties();
  for (const collection of collections) {
    for (const { targets } of [collection, ...directContents(collection)]) {
      for (const target of targets) {
        const holder = collectionOf(target);
        ties.add(collection, holder && (ownVersions.get(holder.versions) ?? holder));
      }
    }
  }
  if (ties.all.length > 0)
    return graphOf(planner, bundle, ties.all, (count) => `${counted(count, 'reference')} to`);
  for (const collection of collections) ties.add(bundle, collection);
  return graphOf(planner, bundle, ties.all, () => 'has member');
}
