import { listDirectory } from '../addresses/pages.ts';
import type { Product } from '../catalogue/model.ts';
import { centreNode, countNode, productNode, type GraphNode } from '../graph/model.ts';
import { listAddress, productRow, publishList, rowsOf } from './lists.ts';
import type { Planner } from './planner.ts';

const STEPS = 4;
const PER_STEP = 5;
/** From this many on, a product's sources or derived products get a paged list. */
const LONG_LIST = 30;

const SIDES = [
  { side: -1, name: 'sources', heading: 'Sources', relation: 'Source' },
  { side: 1, name: 'derived', heading: 'Products made from it', relation: 'Made from it' },
] as const;
type Side = (typeof SIDES)[number];

function everyNeighbour(
  planner: Planner,
  product: Product,
  { name }: Side,
  isCentre: boolean,
): string {
  if ((product[name]?.length ?? 0) >= LONG_LIST)
    return listAddress(planner.site, listDirectory(planner.stem(product), name));
  return `${isCentre ? '' : planner.pageOf(product)}#references`;
}

function follow(planner: Planner, centre: Product, direction: Side, nodes: GraphNode[]): void {
  const { side, name } = direction;
  const incoming = side < 0;
  const seen = new Set([centre]);
  let column = new Map([[centre, 0]]);
  for (let step = 1; step <= STEPS + 1 && column.size > 0; step++) {
    const next = new Map<Product, number>();
    for (const [from, parent] of column) {
      const neighbours = from[name] ?? [];
      let drawn = 0;
      // Looking no further keeps a product with a million descendants cheap for each of them.
      for (const product of neighbours.slice(0, LONG_LIST)) {
        const shared = nodes[next.get(product) ?? -1];
        if (shared) (shared.alsoFrom ??= []).push(parent);
        else if (!seen.has(product)) {
          if (step > STEPS || next.size >= PER_STEP) continue;
          const relation = product.levels.join(', ') || direction.relation;
          next.set(
            product,
            nodes.push(productNode({ parent, side, incoming, relation }, planner.link(product))) -
              1,
          );
          seen.add(product);
        }
        drawn++;
      }
      if (drawn === neighbours.length) continue;
      const href = everyNeighbour(planner, from, direction, from === centre);
      nodes.push(
        countNode(
          { parent, side, incoming, relation: direction.relation },
          neighbours.length,
          drawn,
          href,
        ),
      );
    }
    column = next;
  }
}

/** A product's sources to the left and what was made from it to the right, several steps deep. */
export function lineageOf(planner: Planner, product: Product): GraphNode[] {
  if (!product.sources && !product.derived) return [];
  const self = planner.link(product);
  const nodes = [centreNode(product.levels.join(', ') || 'This product', self)];
  for (const direction of SIDES) {
    follow(planner, product, direction, nodes);
    const all = product[direction.name] ?? [];
    if (all.length < LONG_LIST) continue;
    publishList(planner, {
      directory: listDirectory(planner.stem(product), direction.name),
      heading: direction.heading,
      crumbs: [self],
      layout: 'products',
      ...rowsOf(all, (other) => productRow(planner, other)),
    });
  }
  return nodes;
}
