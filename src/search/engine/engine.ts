import { fromRoot } from '../../addresses/links.ts';
import type { AttributeInfo } from '../../attributes/info.ts';
import { readCells, sampleCells } from '../conditions/cells.ts';
import { evaluateCondition } from '../conditions/evaluate.ts';
import { findTextValues, matchTextValues } from '../conditions/text-values.ts';
import { unknownNameNotice } from '../conditions/unknown-name.ts';
import type { AttributeSearch } from '../keywords/attribute-search.ts';
import { describeHit } from '../keywords/excerpt.ts';
import { findIdentifier } from '../keywords/identifier.ts';
import { matchQuery } from '../keywords/match.ts';
import { PassageIndex } from '../keywords/passage-index.ts';
import { basicScores, byRelevance, relevanceOf } from '../keywords/relevance.ts';
import { tally } from '../keywords/scores.ts';
import { ColumnReader } from '../store/column-reader.ts';
import { facetEntries, readFacetTable } from '../store/facet-table.ts';
import type { FacetTable } from '../store/format.ts';
import type { PlacedFootprint } from '../store/places.ts';
import type { Row } from '../store/rows.ts';
import type { Store } from '../store/store.ts';
import { FacetFilter } from './facets.ts';
import { readScope, restrictionsOf, shownVersions, type Scope } from './narrow.ts';
import { inStoredOrder, orderByAttribute, storedOrderKeys } from './order.ts';
import { readFootprints } from './places.ts';
import type {
  Cells,
  ProductRow,
  Results,
  SampledAttribute,
  Searcher,
  SearchOptions,
} from './searcher.ts';
import { sift, suggest } from './sift.ts';
import { isNamedSort, type SearchState } from './state.ts';

export interface SiteResults extends Results {
  scope: Scope | undefined;
  /** A product class in plain words. */
  kindOf: (className: string) => string;
  /** For a portal, which ranks the hits of several sites as one. */
  ranking: { best(): number; basicScores(): Map<number, number>; keys(crowd: number): number[] };
}

const TOO_OLD =
  'An earlier release built this site, so conditions were searched as words. Build it again to use them.';

type Ordered = Pick<Results, 'products' | 'sortKeys' | 'notices'>;

/** Searches one site, for the browser and the terminal alike. */
export class SearchEngine implements Searcher {
  readonly store: Store;
  private readonly base: string;
  private readonly index: PassageIndex;
  private reader: Promise<ColumnReader> | undefined;

  /** `base` is the way to the site from the page that searches it: `''`, or it ends in a slash. */
  constructor(store: Store, base = '') {
    this.store = store;
    this.base = base;
    this.index = new PassageIndex(store);
  }

  async search(state: SearchState, options: SearchOptions = {}): Promise<SiteResults> {
    const { store, index } = this;
    const attributes = this.attributeSearch(options.attributes);
    const [table, match, restrictions] = await Promise.all([
      readFacetTable(store),
      matchQuery(store, index, state.q, { exact: state.exact, ...options.keywords, attributes }),
      restrictionsOf(store, state),
    ]);
    const scope = await readScope(store, table, state);
    if (scope) restrictions.push(scope);
    if (!state.allVersions) restrictions.push(shownVersions(table, match.scores, scope));
    const filter = new FacetFilter(table, state.facets);
    const { hits, hitsByProfile, failures } = sift(match.scores, table, filter, restrictions);
    const ordered = await this.order(hits, state.sort, table, match.scores);
    const remarks = restrictions.flatMap(({ remark }) => remark?.(hits) ?? []);
    const classes = facetEntries(table, 'class');
    const kindOf = (className: string): string =>
      classes.find(({ value }) => value === className)?.label ?? className;
    return {
      ...ordered,
      kindOf,
      ranking: {
        best: () => tally(match.scores).best,
        basicScores: () => basicScores(table, hits, match.scores),
        keys: (crowd) => {
          const relevance = relevanceOf(table, hits, match.scores, crowd);
          return ordered.products.map((product) => -relevance(product));
        },
      },
      facets: filter.count(hitsByProfile),
      scope,
      within: scope?.title,
      reading: match.reading,
      notices: [...new Set([...match.notices, ...ordered.notices, ...remarks])],
      suggestions: hits.length === 0 ? suggest(state, match, restrictions, failures) : [],
      hit: async (product) => {
        const row = await store.rowOf(product);
        return {
          row: this.addressed(row),
          kind: kindOf(row.className),
          superseded: !table.profiles[table.profileOf[product] ?? 0]?.latest,
          ...(await describeHit(store, index, match, product, row)),
        };
      },
    };
  }

  async attributes(): Promise<readonly AttributeInfo[]> {
    return (await this.columns()).attributes;
  }

  async rows(products: readonly number[]): Promise<ProductRow[]> {
    return (await this.store.rowsOf(products)).map((row) => this.addressed(row));
  }

  async find(lidvid: string): Promise<number | undefined> {
    return (await findIdentifier(this.store, lidvid)).product;
  }

  async cells(name: string, products: readonly number[]): Promise<Cells> {
    return readCells(await this.columns(), name, products);
  }

  async sample(products: readonly number[]): Promise<SampledAttribute[]> {
    return sampleCells(await this.columns(), products);
  }

  async findValues(typed: string): Promise<{ path: string; value: string }[]> {
    return findTextValues(this.store, await this.columns(), typed);
  }

  footprints(products: readonly number[]): Promise<PlacedFootprint[]> {
    const isWanted = new Uint8Array(this.store.manifest.count);
    for (const product of products) isWanted[product] = 1;
    return readFootprints(this.store, ({ product }) => isWanted[product] === 1);
  }

  /** A failed load is tried again by the next search. */
  private columns(): Promise<ColumnReader> {
    this.reader ??= ColumnReader.open(this.store);
    this.reader.catch(() => (this.reader = undefined));
    return this.reader;
  }

  private attributeSearch(known: SearchOptions['attributes']): AttributeSearch {
    const { store } = this;
    return {
      condition: async (condition) => {
        const reader = await this.columns();
        const { count } = store.manifest;
        if (store.manifest.format < 2 && !known) return { holds: undefined, notices: [TOO_OLD] };
        return evaluateCondition(reader, count, condition, known ?? reader.attributes);
      },
      textValues: (words) => matchTextValues(store, () => this.columns(), words),
    };
  }

  private async order(
    hits: number[],
    sort: string,
    table: FacetTable,
    scores: Float32Array,
  ): Promise<Ordered> {
    if (isNamedSort(sort) && sort !== 'relevance') {
      const products = await inStoredOrder(this.store, hits, sort);
      return { products, notices: [], sortKeys: () => storedOrderKeys(this.store, products, sort) };
    }
    const byAttribute = isNamedSort(sort) ? undefined : await orderByAttribute(this, hits, sort);
    const products = byAttribute ?? byRelevance(table, hits, scores);
    const notices =
      isNamedSort(sort) || byAttribute
        ? []
        : [
            unknownNameNotice(
              await this.attributes(),
              sort.replace(/^-/, ''),
              'the hits are in order of relevance',
            ),
          ];
    const sortKeys = async (): Promise<number[]> => {
      const relevance = relevanceOf(table, hits, scores);
      return products.map((product) => -relevance(product));
    };
    return { products, notices, sortKeys };
  }

  private addressed(row: Row): ProductRow {
    const dataBase = this.store.manifest.dataBases?.[row.root];
    return {
      ...row,
      page: this.base + row.page,
      thumbnail: row.thumbnail && fromRoot(this.base, row.thumbnail),
      dataBase: dataBase === undefined ? undefined : fromRoot(this.base, dataBase),
    };
  }
}
