import { objectKind } from '../data/description.ts';
import type { Element } from '../pds4/element.ts';

/** All that a button says. The object's description is read from the label on the page. */
export interface ExploreTarget {
  /** The object's place among all the objects of the label's files, from 0. */
  number: number;
  /** The link to the data file, where the site has one. */
  href: string | undefined;
}

/** Only tables and arrays can be explored. An inventory is shown as its collection's members. */
export function exploreTarget(
  object: Element,
  number: number,
  href: string | undefined,
): ExploreTarget | undefined {
  const kind = objectKind(object);
  const isData = (kind === 'table' || kind === 'array') && object.name !== 'Inventory';
  return isData ? { number, href } : undefined;
}
