import { attributeOf } from '../../attributes/model.ts';
import { evenSample } from '../../attributes/variety.ts';
import { append } from '../../collections.ts';
import type {
  Cells,
  ProductRow,
  Results,
  SampledAttribute,
  Searcher,
  SearchOptions,
} from '../../search/engine/searcher.ts';
import type { SearchState } from '../../search/engine/state.ts';
import { searchWords } from '../../search/keywords/words.ts';
import { eachLoading } from '../../search/store/key-blocks.ts';
import type { PlacedFootprint } from '../../search/store/places.ts';
import type { PortalAttribute } from './format.ts';
import { locate } from './identifiers.ts';
import { OpenSites, type OpenSite } from './open-sites.ts';
import { searchPortal } from './portal-search.ts';
import { withKeys } from './route-query.ts';
import type { RoutingIndex } from './routing-index.ts';

/** Offers of filters and values need not be complete, so they draw on a few sites only. */
const SITES_SAMPLED = 8;

function joined(parts: Cells[]): Cells {
  return {
    products: parts.flatMap(({ products }) => products),
    values: parts.flatMap(({ values }) => values),
  };
}

const shifted = ({ products, values }: Cells, { offset }: OpenSite): Cells => ({
  products: products.map((product) => product + offset),
  values,
});

/** Searches the sites of a portal as one, for the browser and the terminal alike. */
export class PortalSearcher implements Searcher {
  private readonly index: RoutingIndex;
  private readonly sites: OpenSites;
  private readonly mostHits: number;
  private shownSearches = 0;

  constructor(index: RoutingIndex, mostHits = Infinity) {
    this.index = index;
    this.sites = new OpenSites(index);
    this.mostHits = mostHits;
  }

  search(state: SearchState, options: SearchOptions = {}): Promise<Results> {
    const { index, sites, mostHits } = this;
    // Only the search whose hits the page shows listens for partial results.
    const turn = options.onPartial && ++this.shownSearches;
    const isSuperseded = (): boolean => !!turn && turn !== this.shownSearches;
    return searchPortal({ index, sites, mostHits, isSuperseded, searcher: this }, state, options);
  }

  attributes(): Promise<readonly PortalAttribute[]> {
    return this.index.attributes();
  }

  async rows(products: readonly number[]): Promise<ProductRow[]> {
    const rows = new Map<number, ProductRow>();
    await this.bySite(products, async ({ engine, offset }, own) => {
      (await engine.rows(own)).forEach((row, at) => rows.set((own[at] ?? 0) + offset, row));
    });
    return products.map((product) => rows.get(product) as ProductRow);
  }

  async find(lidvid: string): Promise<number | undefined> {
    const { product } = await locate(this.index, lidvid);
    return product && (await this.sites.open(product.site)).offset + product.product;
  }

  async cells(name: string, products: readonly number[]): Promise<Cells> {
    const parts = await this.bySite(products, async (site, own) =>
      shifted(await site.engine.cells(name, own), site),
    );
    return joined(parts);
  }

  async sample(products: readonly number[]): Promise<SampledAttribute[]> {
    const byPath = new Map<string, Cells[]>();
    let size = 0;
    const sampled = evenSample(this.sites.split(products), SITES_SAMPLED).map(
      async ([site, own]) => ({
        site,
        attributes: await site.engine.sample(own),
        pathOf: await this.pathsOf(site),
      }),
    );
    for (const { site, attributes, pathOf } of await Promise.all(sampled)) {
      size += attributes[0]?.size ?? 0;
      for (const { path, cells } of attributes) append(byPath, pathOf(path), shifted(cells, site));
    }
    return Array.from(byPath, ([path, parts]) => ({ path, size, cells: joined(parts) }));
  }

  async findValues(typed: string): Promise<{ path: string; value: string }[]> {
    const keys = searchWords(typed).map((key) => ({ key, asPrefix: key.length > 1 }));
    const sites = evenSample([...(await withKeys(this.index, keys))], SITES_SAMPLED);
    const found = sites.map(async (number) => {
      const site = await this.sites.open(number);
      const pathOf = await this.pathsOf(site);
      const values = await site.engine.findValues(typed);
      return values.map(({ path, value }) => ({ path: pathOf(path), value }));
    });
    const all = (await Promise.all(found)).flat();
    return [...new Map(all.map((one) => [`${one.path}\n${one.value}`, one])).values()];
  }

  async footprints(products: readonly number[]): Promise<PlacedFootprint[]> {
    const parts = await this.bySite(products, async ({ engine, offset }, own) =>
      (await engine.footprints(own)).map((one) => ({ ...one, product: one.product + offset })),
    );
    return parts.flat();
  }

  /** Each site's part of some work on products, in the order of the sites. */
  private async bySite<Part>(
    products: readonly number[],
    work: (site: OpenSite, own: number[]) => Promise<Part>,
  ): Promise<Part[]> {
    const parts: Part[] = [];
    await eachLoading(this.sites.split(products).entries(), async ([at, [site, own]]) => {
      parts[at] = await work(site, own);
    });
    return parts;
  }

  /** Turns a site's path of an attribute into the portal's. Labels may give a dictionary any prefix. */
  private async pathsOf({ engine }: OpenSite): Promise<(path: string) => string> {
    const [own, all] = await Promise.all([engine.attributes(), this.attributes()]);
    const byKey = new Map(all.map(({ steps, path }) => [attributeOf(steps).key, path]));
    const paths = new Map(own.map(({ steps, path }) => [path, byKey.get(attributeOf(steps).key)]));
    return (path) => paths.get(path) ?? path;
  }
}
