import { chunkOf } from '../addresses/links.ts';
import {
  folderPage,
  FOLDERS_DIRECTORY,
  HOME,
  latestPage,
  listPage,
  ownerOfList,
  productPage,
} from '../addresses/pages.ts';
import { TREE_DIRECTORY } from '../addresses/tree.ts';
import { isContainer, isLatest, type Product } from '../catalogue/model.ts';
import { append } from '../collections.ts';
import { containerInput } from './container-input.ts';
import { allFolders, folderInput } from './folder-input.ts';
import { healthInput } from './health-input.ts';
import { homeInput, homeProduct, topProducts } from './home.ts';
import type { BranchInput, PageInput, TextInput, ToolInput } from './inputs.ts';
import { listInput, pageCount } from './lists.ts';
import type { PagedList } from './paged-list.ts';
import { FIXED_PATHS } from './paths.ts';
import type { Planner } from './planner.ts';
import { productInput } from './product-input.ts';
import { subjectInput, subjectsInput } from './subject-inputs.ts';
import { treeBranches } from './tree.ts';

/** A page or data script of the site. Nothing is worked out until its input is asked for. */
export interface PlannedPage {
  /** Its own path, then those of its copies. */
  addresses: string[];
  /** The file that holds it, if it is packed. Pages of one chunk are listed in a row. */
  chunk?: string | undefined;
  /** The product whose page it is. */
  product?: Product;
  input(): PageInput | BranchInput;
}

export interface SitePages {
  /** All products but bundles and collections. */
  products(): Iterable<PlannedPage>;
  /** Bundles, collections, folders, subjects, the site's own pages and the tree's branches. */
  overviews(): Iterable<PlannedPage>;
  /** The paged lists that the inputs asked for so far link to. */
  lists(): Iterable<PlannedPage>;
  /** Any one of all these, whatever was or was not planned before. */
  find(address: string): PlannedPage | undefined;
}

function ofProduct(planner: Planner, product: Product): PlannedPage {
  const path = productPage(planner.stem(product));
  const chunk = planner.isPacked(product) ? chunkOf(path, planner.site.chunks) : undefined;
  return { addresses: [path], chunk, product, input: () => productInput(planner, product) };
}

function* productPages(planner: Planner): Generator<PlannedPage> {
  const byChunk = new Map<string, Product[]>();
  for (const product of planner.catalogue.products) {
    if (isContainer(product)) continue;
    const page = ofProduct(planner, product);
    if (page.chunk) append(byChunk, page.chunk, product);
    else yield page;
  }
  for (const products of byChunk.values())
    for (const product of products) yield ofProduct(planner, product);
}

function ofContainer(planner: Planner, product: Product, isHome: boolean): PlannedPage {
  const copies = isLatest(product) ? [latestPage(product.lid)] : [];
  if (isHome) copies.push(HOME);
  const input = (): PageInput => ({
    ...productInput(planner, product),
    container: containerInput(planner, product),
    copies,
    others: isHome ? topProducts(planner, [product]) : undefined,
  });
  return { addresses: [productPage(planner.stem(product)), ...copies], product, input };
}

function* overviewPages(planner: Planner, texts: TextInput[]): Generator<PlannedPage> {
  const { catalogue, site } = planner;
  const home = homeProduct(catalogue);
  if (!home) yield { addresses: [HOME], input: () => homeInput(planner) };
  for (const product of catalogue.products)
    if (isContainer(product)) yield ofContainer(planner, product, product === home);
  for (const subject of planner.subjects())
    yield {
      addresses: [planner.subjectPage(subject)],
      input: () => subjectInput(planner, subject),
    };
  yield { addresses: [FIXED_PATHS.subjects], input: () => subjectsInput(planner) };
  yield { addresses: [FIXED_PATHS.health], input: () => healthInput(planner) };
  for (const text of texts) yield { addresses: [text.path], input: () => text };
  const tools: ToolInput['kind'][] = ['search', 'go'];
  if (site.chunks > 0) tools.push('viewer');
  if (site.baseUrl) tools.push('not-found');
  for (const kind of tools) yield { addresses: [FIXED_PATHS[kind]], input: () => ({ kind }) };
}

/** Folders and the tree's branches. They need every collection sorted, which other overviews do not. */
function* folderPages(planner: Planner): Generator<PlannedPage> {
  const { chunks } = planner.site;
  const byChunk = new Map<string | undefined, PlannedPage[]>();
  for (const folder of allFolders(planner)) {
    const path = folderPage(folder.stem);
    const chunk = chunks > 0 ? chunkOf(path, chunks) : undefined;
    append(byChunk, chunk, { addresses: [path], chunk, input: () => folderInput(planner, folder) });
  }
  for (const pages of byChunk.values()) yield* pages;
  for (const { path, nodes } of treeBranches(planner))
    yield { addresses: [path], input: () => ({ kind: 'branch', path, nodes: nodes() }) };
}

function byAddress(pages: Iterable<PlannedPage>): Map<string, PlannedPage> {
  const found = new Map<string, PlannedPage>();
  for (const page of pages) for (const address of page.addresses) found.set(address, page);
  return found;
}

function ofList({ site }: Planner, list: PagedList, page: number): PlannedPage {
  const path = listPage(list.directory, page);
  const chunk = site.chunks > 0 ? chunkOf(path, site.chunks) : undefined;
  return { addresses: [path], chunk, input: () => listInput(list, page) };
}

function* listPages(planner: Planner): Generator<PlannedPage> {
  for (const list of planner.lists.values())
    for (let page = 1; page <= pageCount(list); page++) yield ofList(planner, list, page);
}

/** Finds pages by address. Each index is made when it is first needed, so that the home page is quick. */
class PageFinder {
  private readonly planner: Planner;
  private readonly texts: TextInput[];
  private overviews: Map<string, PlannedPage> | undefined;
  private folders: Map<string, PlannedPage> | undefined;
  private productsByStem: Map<string, Product> | undefined;

  constructor(planner: Planner, texts: TextInput[]) {
    this.planner = planner;
    this.texts = texts;
  }

  find(address: string): PlannedPage | undefined {
    return this.overview(address) ?? this.product(address) ?? this.list(address);
  }

  private overview(address: string): PlannedPage | undefined {
    if (address.startsWith(FOLDERS_DIRECTORY) || address.startsWith(TREE_DIRECTORY)) {
      this.folders ??= byAddress(folderPages(this.planner));
      return this.folders.get(address);
    }
    this.overviews ??= byAddress(overviewPages(this.planner, this.texts));
    return this.overviews.get(address);
  }

  private product(address: string): PlannedPage | undefined {
    const stem = /^products\/(.+)\.html$/.exec(address)?.[1];
    if (!stem) return undefined;
    const { planner } = this;
    this.productsByStem ??= new Map(
      planner.catalogue.products.map((one) => [planner.stem(one), one]),
    );
    const product = this.productsByStem.get(stem);
    return product && ofProduct(planner, product);
  }

  /** Planning a list's owner publishes the list. */
  private list(address: string): PlannedPage | undefined {
    const wanted = ownerOfList(address);
    if (!wanted) return undefined;
    const { lists } = this.planner;
    for (const owner of wanted.owners) if (!lists.has(wanted.directory)) this.find(owner)?.input();
    const list = lists.get(wanted.directory);
    return list && wanted.page <= pageCount(list)
      ? ofList(this.planner, list, wanted.page)
      : undefined;
  }
}

/** Every page and data script of a site. */
export function sitePages(planner: Planner, texts: TextInput[]): SitePages {
  const finder = new PageFinder(planner, texts);
  return {
    products: () => productPages(planner),
    *overviews() {
      yield* overviewPages(planner, texts);
      yield* folderPages(planner);
    },
    lists: () => listPages(planner),
    find: (address) => finder.find(address),
  };
}
