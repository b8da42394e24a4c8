import { html } from '../../markup/html.ts';
import { counted, shorten } from '../../markup/quantities.ts';
import { readColumns, type ChosenColumn } from '../downloads/chosen-columns.ts';
import type { Results } from '../engine/searcher.ts';
import { isNamedSort, SORTS, type SearchState, type View } from '../engine/state.ts';
import { hasConditions } from '../filters/query-filters.ts';
import { suggestedColumns } from '../filters/suggested-columns.ts';
import { exactnessOf } from '../keywords/reading.ts';
import { Cart, CART_CAPACITY } from './cart.ts';
import { fill, find } from './dom.ts';
import { FacetPanel } from './facet-panel.ts';
import { addressOf, chosenFilters, suggestionList, viewLinks } from './filter-links.ts';
import { plainLabel } from './filters/labels.ts';
import { galleryItem, hitTable, listItem, type NumberedHit } from './hit-layouts.ts';
import { MapView } from './map/map-view.ts';
import type { PageControl } from './page-control.ts';
import { pager, pagingOf } from './pager.ts';
import { readingNotice } from './query-notices.ts';

/** `isGrowing` is set while the search that gave them still runs. */
type Shown = Results & { isGrowing?: boolean };

const QUERY_SHOWN = 80;
const HITS_PER_PAGE: Record<View, number> = { list: 20, table: 50, gallery: 48, map: 20 };

/** Everything on the search page that depends on the outcome of a search. */
export class ResultsView {
  readonly list: HTMLOListElement;
  readonly status: HTMLElement;
  readonly facets: FacetPanel;
  readonly cart: Cart;
  /** The columns that show. A table for which none were chosen picks its own. */
  columns: string[] = [];
  private readonly form: HTMLFormElement;
  private readonly page: PageControl;
  private readonly map: MapView;
  private readonly siteTitle = document.title;

  constructor(form: HTMLFormElement, page: PageControl) {
    this.form = form;
    this.page = page;
    this.list = find(form, '#results');
    this.status = find(form, '#search-status');
    this.facets = new FacetPanel(find(form, '#facets'));
    this.cart = new Cart(form, page);
    this.map = new MapView(find(form, '#search-map'), page);
  }

  showBusy(): void {
    delete this.list.dataset.total;
    this.list.setAttribute('aria-busy', 'true');
    this.status.textContent ||= 'Searching…';
  }

  showPending(): void {
    const text =
      'The search index is still being made. The hits will show as soon as it is complete.';
    if (this.status.textContent !== text) this.status.textContent = text;
  }

  /** The list of orders: the named ones, and both directions of each chosen column. */
  showChoices({ sort, columns }: SearchState): void {
    const names = new Set(isNamedSort(sort) ? columns : [...columns, sort.replace(/^-/, '')]);
    const byAttribute = [...names].flatMap((name) => [
      [name, `${plainLabel(name)}, ascending`],
      [`-${name}`, `${plainLabel(name)}, descending`],
    ]);
    const select = find<HTMLSelectElement>(this.form, '[name="sort"]');
    const orders = [...Object.entries(SORTS), ...byAttribute];
    fill(
      select,
      orders.map(([value, text]) => html`<option value="${value}">${text}</option>`),
    );
    select.value = sort;
  }

  /** Loads all that a page of hits needs, and then shows it at once if it is still wanted. */
  async show(state: SearchState, results: Shown, isWanted: () => boolean): Promise<void> {
    const searcher = await this.page.searcher();
    const { products } = results;
    const paging = pagingOf(products.length, state.page, HITS_PER_PAGE[state.view]);
    const shown = products.slice(paging.first, paging.end);
    const picksOwn = state.view === 'table' && state.columns.length === 0;
    const names = picksOwn ? await suggestedColumns(searcher, state.q, products) : state.columns;
    const [hits, { columns, notices }, footprints] = await Promise.all([
      Promise.all(shown.map(async (product) => ({ ...(await results.hit(product)), product }))),
      readColumns(searcher, names, shown),
      state.view === 'map' ? this.map.load(state, results) : undefined,
    ]);
    if (!isWanted()) return;
    this.columns = names;
    this.showSummary(state, results, notices);
    this.showHits({ ...state, columns: names }, hits, columns);
    this.map.show(state, footprints);
    this.list.start = paging.first + 1;
    fill(
      this.part('pager'),
      pager(paging, (page) => addressOf(state, { page })),
    );
    this.facets.show(results.facets);
    if (results.isGrowing) return;
    this.list.dataset.match = exactnessOf(results.reading);
    this.finish(products.length);
    if (results.isPartial) delete this.list.dataset.total;
  }

  showFailure(state: SearchState, message: string): void {
    this.status.textContent = 'No products';
    this.showProblem(message);
    fill(this.part('chosen'), chosenFilters(state, undefined));
    fill(this.part('pager'), '');
    this.showHits(state, [], []);
    if (state.view !== 'map') this.map.show(state, undefined);
    this.facets.show(undefined);
    this.finish(0);
  }

  showProblem(message: string): void {
    fill(this.part('notices'), html`<p class="notice">${message}</p>`);
  }

  private part(name: string): HTMLElement {
    return find(this.form, `#search-${name}`);
  }

  private showSummary(state: SearchState, results: Shown, moreNotices: string[]): void {
    const total = results.products.length;
    const query = shorten(state.q.trim(), QUERY_SHOWN);
    const amount = total === 0 ? 'No products' : counted(total, 'product');
    const partial = results.isPartial ? ', or more' : '';
    const growing = results.isGrowing ? ' so far; still searching…' : partial;
    // Conditions are long, and the filters already show them.
    const asked = query && !hasConditions(state.q) ? ` for “${query}”` : '';
    this.status.textContent = amount + asked + growing;
    document.title = query ? `${query} · ${this.siteTitle}` : this.siteTitle;
    const notices = [...results.notices, ...moreNotices];
    const isDeadEnd =
      !results.isPartial && total + notices.length + results.suggestions.length === 0;
    fill(this.part('notices'), [
      readingNotice(results.reading, state.q, addressOf(state, { exact: true })),
      notices.map((text) => html`<p class="notice">${text}</p>`),
      suggestionList(state, results),
      isDeadEnd && html`<p>Check the spelling, or try a more general word.</p>`,
    ]);
    fill(this.part('chosen'), chosenFilters(state, results));
  }

  private showHits(state: SearchState, hits: NumberedHit[], columns: ChosenColumn[]): void {
    const isTable = state.view === 'table';
    const item = state.view === 'gallery' ? galleryItem : listItem;
    fill(this.part('views'), viewLinks(this.page.state));
    fill(this.list, !isTable && hits.map((hit) => item(hit, columns)));
    this.list.dataset.view = state.view;
    this.part('table').hidden = !isTable || hits.length === 0;
    fill(this.part('table'), isTable && hitTable(state, hits, columns));
    find(this.form, '#add-column').hidden = !isTable;
    this.cart.show();
  }

  private finish(total: number): void {
    this.part('downloads').hidden = total === 0;
    find(this.form, '#cart-all').hidden = total > CART_CAPACITY;
    this.list.removeAttribute('aria-busy');
    this.list.dataset.total = String(total);
  }
}
