import { listDirectory } from '../addresses/pages.ts';
import { allContents } from '../catalogue/hierarchy.ts';
import {
  isBundle,
  isContainer,
  isLatest,
  type Catalogue,
  type Product,
} from '../catalogue/model.ts';
import { sampled, summariseContents } from './contents.ts';
import type { HomeInput, ListStart } from './inputs.ts';
import { galleryRow, productRow, rowsOf, startList } from './lists.ts';
import type { Planner } from './planner.ts';

const BUNDLES_SHOWN = 100;
const OTHERS_SHOWN = 50;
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
  const list = rowsOf(ordered, (product) => productRow(planner, product));
  return startList(
    planner,
    {
      directory: listDirectory('site', 'others'),
      heading: 'Products outside any bundle',
      crumbs: [],
      layout: 'products',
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
  const rows = sampled(
    products.filter((product) => planner.thumbnails.has(product)),
    IMAGES_SHOWN,
  ).map((product) => galleryRow(planner, product));
  return {
    kind: 'home',
    bundles: bundles.map((bundle) => ({
      link: planner.link(bundle),
      description: bundle.container?.citation.description ?? '',
      count: allContents(bundle).filter((product) => !isContainer(product)).length,
    })),
    others: topProducts(planner, bundles),
    summary: summariseContents(planner, products, true),
    gallery: { layout: 'gallery', count: rows.length, rows, more: undefined },
  };
}
