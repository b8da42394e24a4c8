import { readState, writeState, type SearchState } from '../engine/state.ts';
import { parseDate } from '../engine/time-range.ts';
import { AddressBar } from './address-bar.ts';
import { enableArrowKeys } from './arrow-keys.ts';
import { find, followedLink } from './dom.ts';
import { saveFileList, saveHitTable } from './downloads.ts';
import { explain, openEngine } from './engine.ts';
import { pagingOf } from './pager.ts';
import { ResultsView } from './results-view.ts';
import { Runner } from './runner.ts';

const HITS_PER_PAGE = 20;
/** Where search.css puts the filters beside the hits. */
const WIDE = '(min-width: 52rem)';

const stateOf = (query: string): SearchState => readState(new URLSearchParams(query));

/** Ties the controls of search.html, its URL and the engine together. */
export class SearchPage {
  private readonly form: HTMLFormElement;
  private readonly view: ResultsView;
  private readonly runner = new Runner((isCurrent) => this.search(isCurrent));
  private readonly addressBar = new AddressBar(() => void this.adopt(stateOf(location.search)));
  private state = stateOf(location.search);
  private isTyping = false;
  private products: number[] = [];

  constructor(form: HTMLFormElement) {
    this.form = form;
    this.view = new ResultsView(form);
  }

  private control(name: string): HTMLInputElement {
    return find(this.form, `[name="${name}"]`);
  }

  start(): void {
    const { form } = this;
    const box = this.control('q');
    find<HTMLDetailsElement>(form, '#filters').open = matchMedia(WIDE).matches;
    box.addEventListener('input', () => this.type({ q: box.value }));
    for (const end of ['from', 'to'] as const) {
      this.control(end).addEventListener('input', () => {
        const date = this.control(end).value.trim();
        if (!date || parseDate(date)) this.type({ [end]: date });
      });
    }
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      this.readControls(this.state.facets);
    });
    form.addEventListener('change', (event) => {
      const input = event.target as HTMLInputElement;
      const { facets } = this.state;
      if (input.closest('#facets')) this.readControls(this.view.facets.changedBy(input, facets));
      else if (input.type !== 'text' && input !== box) this.readControls(facets);
      // A field also reports a change when a click leaves it. Redrawing then would lose the click.
      else if (input.value.trim() !== this.state[input.name as 'q' | 'from' | 'to'].trim()) {
        this.readControls(facets);
      } else this.addressBar.endTyping();
    });
    form.addEventListener('click', (event) => void this.click(event));
    enableArrowKeys(box, this.view.list, () => this.runner.settled());
    if (!location.search) box.focus();
    void this.adopt(this.state);
  }

  private type(change: Partial<SearchState>): void {
    this.state = { ...this.state, ...change, page: 1 };
    this.isTyping = true;
    this.view.showBusy();
    this.runner.afterPause();
  }

  private readControls(facets: SearchState['facets']): void {
    this.state = {
      ...this.state,
      facets,
      q: this.control('q').value,
      from: this.control('from').value.trim(),
      to: this.control('to').value.trim(),
      allVersions: this.control('versions').checked,
      sort: this.control('sort').value,
      page: 1,
    };
    this.isTyping = false;
    this.addressBar.record(writeState(this.state), false);
    void this.runner.now();
  }

  /** Takes a state that came from a URL, and sets the controls to it. */
  private adopt(state: SearchState): Promise<void> {
    [this.state, this.isTyping] = [state, false];
    for (const name of ['q', 'from', 'to', 'sort'] as const) this.control(name).value = state[name];
    this.control('versions').checked = state.allVersions;
    return this.runner.now();
  }

  private async click(event: MouseEvent): Promise<void> {
    const link = followedLink(event, 'a[data-state]');
    const button = (event.target as Element).closest<HTMLButtonElement>('[data-download]');
    if (button) await this.download(button);
    if (!link) return;
    const state = stateOf(link.search);
    this.addressBar.record(writeState(state), false);
    await this.adopt(state);
    // The link has gone with the old results, and the focus with it.
    this.view.status.focus();
  }

  private async download(button: HTMLButtonElement): Promise<void> {
    const { textContent } = button;
    if (button.ariaDisabled) return;
    Object.assign(button, { ariaDisabled: 'true', textContent: 'Preparing…' });
    try {
      await this.runner.settled();
      const save = button.dataset.download === 'table' ? saveHitTable : saveFileList;
      await save((await openEngine()).store, this.products);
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
    try {
      const results = await (await openEngine()).search(state);
      if (!isCurrent()) return;
      const paging = pagingOf(results.products.length, state.page, HITS_PER_PAGE);
      const shown = results.products.slice(paging.first, paging.end);
      const hits = await Promise.all(shown.map((product) => results.hit(product)));
      if (!isCurrent()) return;
      this.products = results.products;
      view.show(state, results, paging, hits);
    } catch (error) {
      if (isCurrent()) view.showFailure(state, explain(error));
    }
  }
}
