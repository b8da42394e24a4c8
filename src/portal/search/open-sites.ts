import { append } from '../../collections.ts';
import { SearchEngine } from '../../search/engine/engine.ts';
import { firstWhere } from '../../search/store/key-blocks.ts';
import type { RoutingIndex } from './routing-index.ts';

export interface OpenSite {
  /** Its place in the portal's manifest. */
  site: number;
  engine: SearchEngine;
  /** What is added to its products' numbers to make the portal's. */
  offset: number;
}

/** The sites whose own index has been needed so far. Only their products have numbers. */
export class OpenSites {
  private readonly index: RoutingIndex;
  /** In order of offset. */
  private readonly opened: OpenSite[] = [];
  private readonly bySite = new Map<number, OpenSite>();
  private count = 0;

  constructor(index: RoutingIndex) {
    this.index = index;
  }

  async open(site: number): Promise<OpenSite> {
    const store = await this.index.storeOf(site);
    const known = this.bySite.get(site);
    if (known) return known;
    const engine = new SearchEngine(store, this.index.baseOf(site));
    const opened = { site, engine, offset: this.count };
    this.count += store.manifest.count;
    this.opened.push(opened);
    this.bySite.set(site, opened);
    return opened;
  }

  ownerOf(product: number): OpenSite {
    const { opened } = this;
    return opened[
      firstWhere(opened.length, (at) => (opened[at]?.offset ?? 0) > product) - 1
    ] as OpenSite;
  }

  /** Each site's own numbers for some of the portal's products, in the order given. */
  split(products: readonly number[]): [OpenSite, number[]][] {
    const parts = new Map<OpenSite, number[]>();
    for (const product of products) {
      const owner = this.ownerOf(product);
      append(parts, owner, product - owner.offset);
    }
    return [...parts].sort(([a], [b]) => a.site - b.site);
  }
}
