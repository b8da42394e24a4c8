import { directContents } from '../catalogue/hierarchy.ts';
import { isContainer, type Product } from '../catalogue/model.ts';
import { compareTimes } from '../pds4/times.ts';
import { compareNames } from '../vocabulary/name-order.ts';
import type { ProductInput } from './inputs.ts';
import { remembered, type Planner } from './planner.ts';

/** A collection, or `undefined` for the products that belong to nothing. */
export type Owner = Product | undefined;

/** By time, with those that have none last, and then by name. */
export function compareProducts(planner: Planner, a: Product, b: Product): number {
  const [first, second] = [planner.period(a), planner.period(b)];
  const byTime =
    first && second
      ? first.from - second.from || (a.start === b.start ? 0 : compareTimes(a.start, b.start))
      : Number(!first) - Number(!second);
  return byTime || compareNames(a.lid, b.lid) || a.index - b.index;
}

/** The products that an owner holds, in the order in which a reader steps through them. */
export const orderedMembers = remembered((planner, owner: Owner): Product[] => {
  const held = owner
    ? directContents(owner)
    : planner.catalogue.products.filter(({ home }) => !home);
  return held
    .filter((product) => !isContainer(product))
    .sort((a, b) => compareProducts(planner, a, b));
});

/** Each product's place among its home's members, counted from 1. One array serves every home. */
const placesOf = remembered<void, Int32Array>(
  ({ catalogue }) => new Int32Array(catalogue.products.length),
);

const placeMembers = remembered((planner, owner: Owner): Int32Array => {
  const places = placesOf(planner);
  orderedMembers(planner, owner).forEach((product, at) => {
    if (product.home === owner) places[product.index] = at + 1;
  });
  return places;
});

export function neighboursOf(planner: Planner, product: Product): ProductInput['neighbours'] {
  const place = isContainer(product) ? 0 : placeMembers(planner, product.home)[product.index];
  if (!place) return { previous: undefined, next: undefined };
  const members = orderedMembers(planner, product.home);
  const [previous, next] = [members[place - 2], members[place]];
  return { previous: previous && planner.link(previous), next: next && planner.link(next) };
}
