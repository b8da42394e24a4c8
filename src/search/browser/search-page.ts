import { INDEX_PENDING } from '../../client/site-data.ts';
import type { Results, Searcher } from '../engine/searcher.ts';
import { readState, writeState, type SearchState } from '../engine/state.ts';
import { parseDate } from '../engine/time-range.ts';
import { AddressBar } from './address-bar.ts';
import { enableArrowKeys } from './arrow-keys.ts';
import { find, followedLink } from './dom.ts';
import { download } from './downloads.ts';
import { explain } from './engine.ts';
import { AttributePanel } from './filters/attribute-panel.ts';
import { Picker } from './filters/picker.ts';
import type { PageControl } from './page-control.ts';
import { ResultsView } from './results-view.ts';
import { Runner } from './runner.ts';

/** Where search.css puts the filters beside the hits. */
const WIDE = '(min-width: 52rem)';

const stateOf = (query: string): SearchState => readState(new URLSearchParams(query));

/** Ties the controls of search.html, its URL and a searcher together. */
class SearchPage implements PageControl {
  state = stateOf(location.search);
  private readonly open: () => Promise<Searcher>;
  private opened: Promise<Searcher> | undefined;
  private readonly form: HTMLFormElement;
  private readonly view: ResultsView;
  private readonly panel: AttributePanel;
  private readonly runner = new Runner((isCurrent) => this.search(isCurrent));
  private readonly addressBar = new AddressBar(() => void this.adopt(stateOf(location.search)));
  private isTyping = false;
  private products: number[] = [];

  constructor(form: HTMLFormElement, open: () => Promise<Searcher>) {
    this.open = open;
    this.form = form;
    this.view = new ResultsView(form, this);
    this.panel = new AttributePanel(find(form, '#attribute-filters'), this);
  }

  start(): void {
    const { form } = this;
    const box = this.control('q');
    find<HTMLDetailsElement>(form, '#filters').open = matchMedia(WIDE).matches;
    box.addEventListener('input', () => this.type({ q: box.value, exact: false }));
    for (const end of ['from', 'to'] as const) {
      this.control(end).addEventListener('input', () => {
        const date = this.control(end).value.trim();
        if (!date || parseDate(date)) this.type({ [end]: date });
      });
    }
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      void this.go(this.controlValues());
    });
    form.addEventListener('change', ({ target }) => this.changed(target as HTMLInputElement));
    form.addEventListener('click', (event) => void this.click(event));
    addEventListener(INDEX_PENDING, () => this.view.showPending());
    const picker = new Picker(find(document, '#attribute-picker'), this);
    find(form, '#add-filter').addEventListener('click', () => {
      picker.open('filter', (name, condition) => void this.panel.add(name, condition));
    });
    find(form, '#add-column').addEventListener('click', () => {
      picker.open('column', (name) => void this.go({ columns: [...this.view.columns, name] }));
    });
    enableArrowKeys(box, this.view.list, () => this.runner.settled());
    if (!location.search) box.focus();
    void this.adopt(this.state);
  }

  searcher(): Promise<Searcher> {
    this.opened ??= this.open();
    return this.opened;
  }

  go(change: Partial<SearchState>): Promise<void> {
    const state = { ...this.state, page: 1, ...change };
    this.addressBar.record(writeState(state), false);
    return this.adopt(state);
  }

  async hits(): Promise<number[]> {
    await this.runner.settled();
    return this.products;
  }

  private control(name: string): HTMLInputElement {
    return find(this.form, `[name="${name}"]`);
  }

  private controlValues(): Partial<SearchState> {
    return {
      q: this.control('q').value,
      from: this.control('from').value.trim(),
      to: this.control('to').value.trim(),
      allVersions: this.control('versions').checked,
      sort: this.control('sort').value,
    };
  }

  private changed(input: HTMLInputElement): void {
    const { name } = input;
    if (input.closest('#facets')) {
      const facets = this.view.facets.changedBy(input, this.state.facets);
      void this.go({ ...this.controlValues(), facets });
    } else if (name === 'sort' || name === 'versions') {
      void this.go(this.controlValues());
    } else if (name === 'q' || name === 'from' || name === 'to') {
      // A field also reports a change when a click leaves it. Redrawing then would lose the click.
      if (input.value.trim() === this.state[name].trim()) this.addressBar.endTyping();
      else void this.go(this.controlValues());
    }
  }

  private type(change: Partial<SearchState>): void {
    this.state = { ...this.state, ...change, page: 1 };
    this.isTyping = true;
    this.view.showBusy();
    this.runner.afterPause();
  }

  /** Takes a state, and sets the controls to it. */
  private adopt(state: SearchState): Promise<void> {
    this.state = state;
    this.isTyping = false;
    for (const name of ['q', 'from', 'to'] as const) this.control(name).value = state[name];
    this.control('versions').checked = state.allVersions;
    this.view.showChoices(state);
    return this.runner.now();
  }

  private async click(event: MouseEvent): Promise<void> {
    const link = followedLink(event, 'a[data-state]');
    const button = (event.target as Element).closest<HTMLButtonElement>('[data-download]');
    if (button) await this.download(button);
    if (!link) return;
    const key = link.dataset.state;
    await this.go(stateOf(link.search));
    // The link has gone with the old results, and the focus with it.
    const links = [...this.form.querySelectorAll<HTMLElement>('a[data-state]')];
    (links.find((other) => key && other.dataset.state === key) ?? this.view.status).focus();
  }

  private async download(button: HTMLButtonElement): Promise<void> {
    const { textContent } = button;
    if (button.ariaDisabled) return;
    Object.assign(button, { ariaDisabled: 'true', textContent: 'Preparing…' });
    try {
      const products = await (button.closest('#cart') ? this.view.cart.products() : this.hits());
      const kind = button.dataset.download ?? '';
      await download(kind, await this.searcher(), products, this.view.columns);
    } catch (error) {
      this.view.showProblem(explain(error));
    } finally {
      Object.assign(button, { ariaDisabled: null, textContent });
    }
  }

  private async search(isCurrent: () => boolean): Promise<void> {
    const { state, view } = this;
    if (this.isTyping) this.addressBar.record(writeState(state), true);
    view.showBusy();
    this.panel.showBusy();
    let results: Results | undefined;
    try {
      const searcher = await this.searcher();
      const isAwaited = (): boolean => isCurrent() && !results;
      // Whatever fails here fails again with the whole results, and is reported then.
      const onPartial = (partial: Results): void =>
        void view
          .show(state, { ...partial, isPartial: true, isGrowing: true }, isAwaited)
          .catch(() => undefined);
      results = await searcher.search(state, { onPartial });
      if (!isCurrent()) return;
      this.products = results.products;
      await view.show(state, results, isCurrent);
    } catch (error) {
      if (!isCurrent()) return;
      this.products = [];
      view.showFailure(state, explain(error));
    }
    await this.panel.show(state, isCurrent).catch((error) => view.showProblem(explain(error)));
  }
}

/** Brings search.html to life, if this is that page. */
export function startSearchPage(open: () => Promise<Searcher>): void {
  const form = document.querySelector<HTMLFormElement>('form.search-page');
  if (form) new SearchPage(form, open).start();
}
