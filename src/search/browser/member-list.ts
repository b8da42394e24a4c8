import { html, type Content } from '../../markup/html.ts';
import { counted } from '../../markup/quantities.ts';
import { readState } from '../engine/state.ts';
import { readingNotices } from '../keywords/reading.ts';
import { AddressBar } from './address-bar.ts';
import { fill, find, followedLink } from './dom.ts';
import { explain, openEngine } from './engine.ts';
import { memberTable } from './member-table.ts';
import { pager } from './pager.ts';
import { Runner } from './runner.ts';

/** Filters and sorts all the members of a bundle or collection, in place of its first page. */
export class MemberList {
  private readonly container: string;
  private readonly columns: string;
  private readonly form: HTMLFormElement;
  private readonly box: HTMLInputElement;
  private readonly order: HTMLSelectElement;
  private readonly paged: HTMLElement;
  /** The list as it was built, which returns when the filter is cleared. */
  private readonly original: Node[];
  private readonly status = document.createElement('p');
  private readonly runner = new Runner((isCurrent) => this.update(isCurrent));
  private readonly addressBar = new AddressBar(() => void this.adopt(location.search));
  private page = 1;
  private isTyping = false;

  constructor(element: HTMLElement) {
    this.container = element.dataset.members ?? '';
    this.columns = element.dataset.columns ?? '';
    this.form = find(element, 'form.member-filter');
    this.box = find(this.form, '[name="q"]');
    this.order = find(this.form, '[name="sort"]');
    this.paged = find(element, '.paged');
    this.original = [...this.paged.childNodes];
  }

  start(): void {
    const { form, box, order, paged, status } = this;
    Object.assign(status, { className: 'member-status muted', role: 'status', tabIndex: -1 });
    paged.before(status);
    box.addEventListener('input', () => {
      [this.page, this.isTyping] = [1, true];
      delete paged.dataset.total;
      this.runner.afterPause();
    });
    const commit = (event?: Event): void => {
      event?.preventDefault();
      [this.page, this.isTyping] = [1, false];
      this.addressBar.record(this.parameters(1), false);
      void this.runner.now();
    };
    order.addEventListener('change', commit);
    form.addEventListener('submit', commit);
    paged.addEventListener('click', (event) => {
      const link = followedLink(event, 'a[data-state]');
      if (!link) return;
      this.addressBar.record(new URLSearchParams(link.search), false);
      void this.adopt(link.search).then(() => status.focus());
    });
    // This script loads on first use, so the controls may be ahead of the URL.
    const inUrl = new URLSearchParams(location.search);
    if (inUrl.has('filter') || inUrl.has('sort')) void this.adopt(location.search);
    else if (box.value || order.value) {
      this.isTyping = true;
      void this.runner.now();
    }
  }

  /** The URL's other parameters stay: the viewer of packed pages has its own. */
  private parameters(page: number): URLSearchParams {
    const parameters = new URLSearchParams(location.search);
    const own = { filter: this.box.value, sort: this.order.value, page: page > 1 ? `${page}` : '' };
    for (const [name, value] of Object.entries(own)) {
      if (value) parameters.set(name, value);
      else parameters.delete(name);
    }
    return parameters;
  }

  private adopt(query: string): Promise<void> {
    const parameters = new URLSearchParams(query);
    const { sort, page } = readState(parameters);
    this.box.value = parameters.get('filter') ?? '';
    this.order.value = sort === 'relevance' ? '' : sort;
    [this.page, this.isTyping] = [page, false];
    return this.runner.now();
  }

  private async update(isCurrent: () => boolean): Promise<void> {
    const { paged, status } = this;
    if (this.isTyping) this.addressBar.record(this.parameters(1), true);
    delete paged.dataset.total;
    const [q, sort] = [this.box.value.trim(), this.order.value];
    if (!q && !sort) {
      status.textContent = '';
      paged.replaceChildren(...this.original);
      return;
    }
    const show = (total: number, message: string, content: Content): void => {
      if (!isCurrent()) return;
      status.textContent = message;
      fill(paged, content);
      paged.dataset.total = String(total);
    };
    try {
      const asked = {
        q,
        sort,
        page: `${this.page}`,
        in: this.container,
        of: 'members',
        columns: this.columns,
        versions: 'all',
      };
      const state = readState(new URLSearchParams(asked));
      const { total, paging, reading, table } = await memberTable(await openEngine(), state);
      const links = pager(paging, (page) => `?${this.parameters(page)}`);
      const amount = total === 0 ? 'No members' : counted(total, 'member');
      const summary = q ? `${amount} for “${q}”` : amount;
      const message = [summary, readingNotices(reading).join(' ')].filter(Boolean).join('. ');
      show(total, message, total > 0 && html`${table}${links}`);
    } catch (error) {
      show(0, explain(error), '');
    }
  }
}
