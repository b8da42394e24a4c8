import { directContents } from '../catalogue/hierarchy.ts';
import { isCollection, type Product } from '../catalogue/model.ts';
import { centreNode, countNode, productNode, type GraphNode } from '../graph/model.ts';
import { counted } from '../markup/quantities.ts';
import type { Planner } from './planner.ts';

const COLLECTIONS_SHOWN = 40;
const TARGETS_SHOWN = 8;

/** How often a collection and its products refer to each other collection or its products. */
function countReferences(
  collection: Product,
  members: Product[],
  byLid: Map<Product[], Product>,
): [Product, number][] {
  const counts = new Map<Product, number>();
  const holderOf = (target: Product): Product | undefined =>
    byLid.get(target.versions) ??
    (target.home && byLid.get(target.home.versions)) ??
    target.parents.map((parent) => byLid.get(parent.versions)).find(Boolean);
  const count = ({ targets }: Product): void => {
    for (const target of targets) {
      const holder = target && holderOf(target);
      if (holder && holder.versions !== collection.versions)
        counts.set(holder, (counts.get(holder) ?? 0) + 1);
    }
  };
  count(collection);
  members.forEach(count);
  return [...counts].sort((a, b) => b[1] - a[1]);
}

/** A bundle, its collections, and beside each the collections that it refers to. */
export function bundleGraph(planner: Planner, bundle: Product): GraphNode[] {
  const collections = directContents(bundle).filter(isCollection);
  if (collections.length === 0) return [];
  const byLid = new Map(collections.map((collection) => [collection.versions, collection]));
  const nodes = [centreNode('Bundle', planner.link(bundle))];
  const rightOf = (parent: number, relation: string): Parameters<typeof productNode>[0] => ({
    parent,
    side: 1,
    incoming: false,
    relation,
  });
  for (const collection of collections.slice(0, COLLECTIONS_SHOWN)) {
    const members = directContents(collection);
    const parent =
      nodes.push(
        productNode(rightOf(0, counted(members.length, 'product')), planner.link(collection)),
      ) - 1;
    const references = countReferences(collection, members, byLid);
    for (const [target, count] of references.slice(0, TARGETS_SHOWN)) {
      nodes.push({
        ...productNode(rightOf(parent, `${counted(count, 'reference')} to`), planner.link(target)),
        kind: 'count',
      });
    }
    if (references.length > TARGETS_SHOWN)
      nodes.push(
        countNode(rightOf(parent, 'References to'), references.length, TARGETS_SHOWN, '#members'),
      );
  }
  if (collections.length > COLLECTIONS_SHOWN)
    nodes.push(
      countNode(rightOf(0, 'Collections'), collections.length, COLLECTIONS_SHOWN, '#members'),
    );
  return nodes;
}
