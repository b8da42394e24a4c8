import { html } from '../../markup/html.ts';
import { counted, shorten } from '../../markup/quantities.ts';
import type { Hit, Results } from '../engine/searcher.ts';
import type { SearchState } from '../engine/state.ts';
import { fill, find } from './dom.ts';
import { FacetPanel } from './facet-panel.ts';
import { addressOf, chosenFilters, suggestionList } from './filter-links.ts';
import { hitItem } from './hit-view.ts';
import { pager, type Paging } from './pager.ts';

const QUERY_SHOWN = 80;

/** Everything on the search page that depends on the outcome of a search. */
export class ResultsView {
  readonly list: HTMLOListElement;
  readonly status: HTMLElement;
  readonly facets: FacetPanel;
  private readonly form: HTMLFormElement;
  private readonly siteTitle = document.title;

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.list = find(form, '#results');
    this.status = find(form, '#search-status');
    this.facets = new FacetPanel(find(form, '#facets'));
  }

  showBusy(): void {
    delete this.list.dataset.total;
    this.list.setAttribute('aria-busy', 'true');
    this.status.textContent ||= 'Searching…';
  }

  show(state: SearchState, results: Results, paging: Paging, hits: Hit[]): void {
    const total = results.products.length;
    const query = shorten(state.q.trim(), QUERY_SHOWN);
    const amount = total === 0 ? 'No products' : counted(total, 'product');
    this.status.textContent = query ? `${amount} for “${query}”` : amount;
    document.title = query ? `${query} · ${this.siteTitle}` : this.siteTitle;
    const isDeadEnd = total + results.notices.length + results.suggestions.length === 0;
    fill(find(this.form, '#search-notices'), [
      results.notices.map((text) => html`<p class="notice">${text}</p>`),
      suggestionList(state, results),
      isDeadEnd && html`<p>Check the spelling, or try a more general word.</p>`,
    ]);
    fill(find(this.form, '#search-chosen'), chosenFilters(state, results));
    fill(this.list, hits.map(hitItem));
    this.list.start = paging.first + 1;
    fill(
      find(this.form, '#search-pager'),
      pager(paging, (page) => addressOf(state, { page })),
    );
    this.facets.show(results.facets);
    this.finish(total);
  }

  showFailure(state: SearchState, message: string): void {
    this.status.textContent = 'No products';
    this.showProblem(message);
    fill(find(this.form, '#search-chosen'), chosenFilters(state, undefined));
    fill(find(this.form, '#search-pager'), '');
    fill(this.list, '');
    this.facets.show(undefined);
    this.finish(0);
  }

  showProblem(message: string): void {
    fill(find(this.form, '#search-notices'), html`<p class="notice">${message}</p>`);
  }

  private finish(total: number): void {
    find(this.form, '#search-downloads').hidden = total === 0;
    this.list.removeAttribute('aria-busy');
    this.list.dataset.total = String(total);
  }
}
