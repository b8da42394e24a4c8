import { listDirectory } from '../addresses/pages.ts';
import {
  isBundle,
  isContainer,
  isLatest,
  type Catalogue,
  type Product,
} from '../catalogue/model.ts';
import { collectionList, containerRow } from './collections.ts';
import { sampled, summariseContents } from './contents.ts';
import { topFolders } from './folder-input.ts';
import type { HomeInput } from './inputs.ts';
import { startList } from './lists.ts';
import { withThumbnails } from './pictures.ts';
import type { Planner } from './planner.ts';
import { tellingList } from './member-list.ts';
import { galleryRows } from './product-lists.ts';
import type { ListStart } from './rows.ts';

/** The collections of all the bundles together that the home page has room for. */
const COLLECTIONS_SHOWN = 30;
const BUNDLES_SHOWN = 100;
const OTHERS_SHOWN = 25;
const IMAGES_SHOWN = 12;

/** The bundle, or lone collection, whose page is the home page. */
export function homeProduct({ products, roots }: Catalogue): Product | undefined {
  const containers = products.filter(isContainer);
  const [root, ...otherRoots] = roots;
  const named = otherRoots.length === 0 && containers.find(({ label }) => label === root?.named);
  if (named) return named;
  const bundles = containers.filter(isBundle);
  const tops = (bundles.length > 0 ? bundles : containers).filter(isLatest);
  return tops.length === 1 ? tops[0] : undefined;
}

/** What no other page leads down to: all that has no parent, bar the versions of `shown`. */
export function topProducts(planner: Planner, shown: Product[]): ListStart {
  const covered = new Set(shown.map(({ versions }) => versions));
  const tops = planner.catalogue.products.filter(
    (product) => !product.home && !covered.has(product.versions),
  );
  const ordered = [...tops.filter(isContainer), ...tops.filter((product) => !isContainer(product))];
  const list = tellingList(planner, ordered);
  return startList(
    planner,
    {
      directory: listDirectory('site', 'others'),
      heading: 'Products outside any bundle',
      crumbs: [],
      ...list,
    },
    OTHERS_SHOWN,
  );
}

export function homeInput(planner: Planner): HomeInput {
  const { products } = planner.catalogue;
  const bundles = products
    .filter((product) => isBundle(product) && isLatest(product))
    .slice(0, BUNDLES_SHOWN);
  const rows = galleryRows(planner, sampled(withThumbnails(planner, products), IMAGES_SHOWN));
  const entries = bundles.reduce((sum, { members }) => sum + (members?.length ?? 0), 0);
  const shown =
    entries <= COLLECTIONS_SHOWN ? entries : Math.floor(COLLECTIONS_SHOWN / bundles.length);
  return {
    kind: 'home',
    bundles: bundles.map((bundle) => {
      const collections = collectionList(planner, bundle);
      const more = collections.count > shown ? `${planner.pageOf(bundle)}#members` : undefined;
      return {
        row: containerRow(planner, bundle, 400),
        citation: bundle.container?.citation,
        collections: { ...collections.slice(0, shown), count: collections.count, more },
      };
    }),
    folders: topFolders(planner, undefined),
    others: topProducts(planner, bundles),
    summary: summariseContents(planner, products, true),
    gallery: { layout: 'gallery', count: rows.length, rows, more: undefined },
  };
}
