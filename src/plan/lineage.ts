import { listDirectory } from '../addresses/pages.ts';
import type { Product } from '../catalogue/model.ts';
import { countNode, GraphBuilder, productNode, type Graph } from '../graph/model.ts';
import { lidvidOf } from '../pds4/identifiers.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import { lineageDirection } from '../vocabulary/relations.ts';
import { crumbsTo } from './folders.ts';
import { listAddress, publishList } from './lists.ts';
import type { Planner } from './planner.ts';
import { productList } from './product-lists.ts';

const STEPS = 4;
const PER_STEP = 5;
/**
 * From this many on, a product's sources or derived products get a paged list. Looking no further
 * than this keeps a product with a million descendants cheap for each of them.
 */
const LONG_LIST = 30;
export const SOURCE_OF = 'source of';

const HEADINGS = { sources: 'Sources', derived: 'Products made from it' };
type Side = keyof typeof HEADINGS;
const SIDES: Side[] = ['sources', 'derived'];

const firstOn = (product: Product, side: Side): Product[] =>
  product[side]?.slice(0, LONG_LIST) ?? [];
const captionOf = (product: Product): string =>
  product.levels.join(', ') || describeClass(product.class).name;

/** The products to draw on one side of the centre, nearest first. */
function reach(centre: Product, side: Side): Set<Product> {
  const reached = new Set([centre]);
  let column = [centre];
  for (let step = 0; step < STEPS && column.length > 0; step++) {
    const next = new Set(column.flatMap((product) => firstOn(product, side)));
    column = [...next].filter((product) => !reached.has(product)).slice(0, PER_STEP);
    for (const product of column) reached.add(product);
  }
  return reached;
}

/** Links a product to its drawn neighbours on one side, and tells how many those are. */
function linkNeighbours(builder: GraphBuilder, product: Product, side: Side): number {
  const drawn = firstOn(product, side)
    .map(lidvidOf)
    .filter((id) => builder.has(id));
  for (const id of drawn) linkOn(builder, lidvidOf(product), side, id);
  return drawn.length;
}

function linkOn(builder: GraphBuilder, id: string, side: Side, neighbour: string): void {
  if (side === 'sources') builder.link(neighbour, id, SOURCE_OF);
  else builder.link(id, neighbour, SOURCE_OF);
}

function everyNeighbour(planner: Planner, product: Product, side: Side, isCentre: boolean): string {
  if ((product[side]?.length ?? 0) >= LONG_LIST)
    return listAddress(planner.site, listDirectory(planner.stem(product), side));
  return `${isCentre ? '' : planner.pageOf(product)}#references`;
}

/** In a portal, raw and calibrated data often lie in two sites. Those of the other are leaves. */
function addForeign(
  { catalogue: { elsewhere } }: Planner,
  centre: Product,
  builder: GraphBuilder,
): void {
  if (!elsewhere) return;
  const referred = centre.references.flatMap(({ type, ref }, i) => {
    const direction = !centre.targets[i] && lineageDirection(type);
    const other = direction && elsewhere.resolve(ref);
    return other ? [{ other, isSource: direction === 'source' }] : [];
  });
  const referring = elsewhere.referrersOf(centre).flatMap(({ type, first }) => {
    const direction = lineageDirection(type);
    return direction ? first.map((other) => ({ other, isSource: direction === 'derived' })) : [];
  });
  for (const { other, isSource } of [
    ...referred.slice(0, PER_STEP),
    ...referring.slice(0, PER_STEP),
  ]) {
    builder.add(productNode(other, 'In another bundle'));
    linkOn(builder, lidvidOf(centre), isSource ? 'sources' : 'derived', other.id);
  }
}

function publishNeighbours(planner: Planner, product: Product, side: Side): void {
  const all = product[side] ?? [];
  if (all.length < LONG_LIST) return;
  publishList(planner, {
    directory: listDirectory(planner.stem(product), side),
    heading: HEADINGS[side],
    crumbs: crumbsTo(planner, product),
    ...productList(planner, all),
  });
}

/** What a product was made from and what was made from it, several steps deep. */
export function lineageOf(planner: Planner, centre: Product): Graph | undefined {
  if (!centre.sources && !centre.derived && !planner.catalogue.elsewhere) return undefined;
  const builder = new GraphBuilder();
  const sides = SIDES.map((side) => ({ side, products: reach(centre, side) }));
  for (const { products } of sides)
    for (const product of products)
      builder.add(productNode(planner.link(product), captionOf(product), product === centre));
  for (const { side, products } of sides) {
    for (const product of products) {
      // A drawn product may also feed, or draw on, one on the other side of the centre.
      linkNeighbours(builder, product, side === 'sources' ? 'derived' : 'sources');
      const drawn = linkNeighbours(builder, product, side);
      const total = product[side]?.length ?? 0;
      if (drawn === total) continue;
      const id = lidvidOf(product);
      const href = everyNeighbour(planner, product, side, product === centre);
      builder.add(countNode(`${side} of ${id}`, total, drawn, href));
      linkOn(builder, id, side, `${side} of ${id}`);
    }
    publishNeighbours(planner, centre, side);
  }
  addForeign(planner, centre, builder);
  return builder.graph.edges.length > 0 ? builder.graph : undefined;
}
