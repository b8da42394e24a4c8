// Which bundles and collections a product's page offers for citing.
import { hash } from 'node:crypto';
import { ancestorsOf } from '../catalogue/hierarchy.ts';
import type { Product } from '../catalogue/model.ts';
import { givesCredit, isValidDoi } from '../pds4/citation.ts';
import type { LabelPlace, Link } from './inputs.ts';
import { placeOf, type Planner } from './planner.ts';

export type CitedPlace = LabelPlace & { link: Link };

/** The nearest that credits someone, or else has a citation at all; then the nearest with a DOI. */
function citedAmong(ancestors: Product[]): Product[] {
  const credited =
    ancestors.findLast(({ container }) => container && givesCredit(container.citation)) ??
    ancestors.findLast(({ container }) => container?.citation.own);
  const registered = ancestors.findLast(({ container }) =>
    isValidDoi(container?.citation.doi ?? ''),
  );
  return [...new Set([credited, registered])].filter((product) => product !== undefined);
}

/** Stamped by the citation alone, so that a longer inventory does not change every member's page. */
function citedPlace(planner: Planner, cited: Product): CitedPlace {
  const stamp = hash('sha1', JSON.stringify(cited.container?.citation), 'base64');
  return { ...placeOf(cited), stamp, link: planner.link(cited) };
}

/** All the members of a collection share one answer. */
const placesByHome = new WeakMap<Product, CitedPlace[]>();

/** Nearest first. */
export function citedOf(planner: Planner, product: Product): CitedPlace[] {
  const { home } = product;
  if (!home) return [];
  let places = placesByHome.get(home);
  if (!places) {
    places = citedAmong(ancestorsOf(product)).map((cited) => citedPlace(planner, cited));
    placesByHome.set(home, places);
  }
  return places;
}
