import { listDirectory } from '../addresses/pages.ts';
import { isLatest, type Product } from '../catalogue/model.ts';
import { crumbsTo } from './folders.ts';
import type { ProductInput } from './inputs.ts';
import { listAddress, publishList } from './lists.ts';
import type { Planner } from './planner.ts';
import { productList } from './product-lists.ts';

const ALL_SHOWN = 12;
const NEIGHBOURS_SHOWN = 4;

/** The versions of a LID stand in a row in the catalogue. */
const placeAmongVersions = ({ index, versions }: Product): number =>
  index - (versions[0]?.index ?? index);

export const versionBefore = (product: Product): Product | undefined =>
  product.versions[placeAmongVersions(product) - 1];

/** Of many versions, a page links the first, the latest and its neighbours, and a list of all. */
export function versionsInput(
  planner: Planner,
  product: Product,
): Pick<ProductInput, 'versions' | 'allVersions'> {
  const { versions } = product;
  if (versions.length <= ALL_SHOWN)
    return {
      versions: versions.length > 1 ? versions.map(planner.link) : [],
      allVersions: undefined,
    };
  const [first = product, latest = product] = [versions[0], versions.at(-1)];
  const at = placeAmongVersions(product);
  const near = versions.slice(Math.max(0, at - NEIGHBOURS_SHOWN), at + NEIGHBOURS_SHOWN + 1);
  const directory = listDirectory(planner.stem(latest), 'versions');
  if (isLatest(product)) {
    const crumbs = crumbsTo(planner, latest);
    publishList(planner, {
      directory,
      heading: 'Versions',
      crumbs,
      ...productList(planner, versions),
    });
  }
  return {
    versions: [...new Set([first, ...near, latest])].map(planner.link),
    allVersions: { page: listAddress(planner.site, directory), count: versions.length },
  };
}
