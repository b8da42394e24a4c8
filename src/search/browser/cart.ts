import { html } from '../../markup/html.ts';
import { counted, formatBytes, formatCount } from '../../markup/quantities.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import { fill, find } from './dom.ts';
import type { PageControl } from './page-control.ts';

const PRODUCTS_LISTED = 50;
/** Browsers store a few megabytes for a site. All hits download without a cart. */
export const CART_CAPACITY = 10_000;

/** Each catalogue on a host or a disk has a cart of its own. */
const storageKey = (): string => `pds4-catalogue cart ${location.pathname.replace(/[^/]*$/, '')}`;

/** The size of each product in bytes, by LIDVID. */
type Items = Map<string, number>;

function stored(): Items | undefined {
  try {
    const pairs = JSON.parse(localStorage.getItem(storageKey()) ?? '[]') as [unknown, unknown][];
    return new Map(pairs.map(([lidvid, size]) => [String(lidvid), Number(size) || 0]));
  } catch {
    return undefined;
  }
}

/** The ticked products. They are kept by LIDVID, so they outlast searches, visits and rebuilds. */
export class Cart {
  private readonly form: HTMLFormElement;
  private readonly element: HTMLDetailsElement;
  private readonly page: PageControl;
  private items: Items = stored() ?? new Map();
  private isKept = true;

  constructor(form: HTMLFormElement, page: PageControl) {
    this.form = form;
    this.element = find(form, '#cart');
    this.page = page;
    form.addEventListener('change', ({ target }) => {
      const { dataset, checked } = target as HTMLInputElement;
      if (!dataset.cart) return;
      if (checked) this.items.set(dataset.cart, Number(dataset.size) || 0);
      else this.items.delete(dataset.cart);
      // The list stays as it is while a box in it has the focus.
      this.save(!this.element.contains(target as Node));
    });
    find(form, '#cart-all').addEventListener('click', () => void this.addAllHits());
    find(form, '#cart-empty').addEventListener('click', () => {
      this.items.clear();
      this.save(true);
      find(form, '#search-status').focus();
    });
    this.element.addEventListener('toggle', () => void this.showList());
    addEventListener('storage', () => {
      this.items = stored() ?? this.items;
      this.show();
    });
    this.show();
  }

  /** In the order in which they were ticked, less those that the site no longer has. */
  async products(most = Infinity): Promise<number[]> {
    const searcher = await this.page.searcher();
    const lidvids = [...this.items.keys()].slice(0, most);
    const found = await Promise.all(lidvids.map((lidvid) => searcher.find(lidvid)));
    return found.filter((product) => product !== undefined);
  }

  /** Brings the total and every cart box on the page up to date. */
  show(): void {
    const { items, element } = this;
    const bytes = [...items.values()].reduce((sum, size) => sum + size, 0);
    const total = `Cart: ${counted(items.size, 'product')}, ${formatBytes(bytes)}`;
    const warning = this.isKept ? '' : ' (this browser will forget it when the page closes)';
    find(element, '#cart-total').textContent = total + warning;
    element.hidden = items.size === 0 && !(element.open && element.matches(':focus-within'));
    for (const box of this.form.querySelectorAll<HTMLInputElement>('[data-cart]')) {
      box.checked = items.has(box.dataset.cart ?? '');
    }
  }

  private save(withList: boolean): void {
    try {
      localStorage.setItem(storageKey(), JSON.stringify([...this.items]));
      this.isKept = true;
    } catch {
      this.isKept = false;
    }
    if (withList && this.items.size === 0) this.element.open = false;
    this.show();
    if (withList) void this.showList();
  }

  private async addAllHits(): Promise<void> {
    const rows = await (await this.page.searcher()).rows(await this.page.hits());
    for (const row of rows) this.items.set(lidvidOf(row), row.size ?? 0);
    this.save(true);
  }

  private async showList(): Promise<void> {
    if (!this.element.open) return;
    const rows = await (await this.page.searcher()).rows(await this.products(PRODUCTS_LISTED));
    const items = rows.map(({ lid, vid, title, page, size = 0 }) => {
      const name = title || lid;
      const box = html`<input type="checkbox" data-cart="${lidvidOf({ lid, vid })}" data-size="${size}" aria-label="Keep ${name}">`;
      return html`<li>${box} <a href="${page}">${name}</a> <span class="muted">${formatBytes(size)}</span></li>`;
    });
    const more = this.items.size - PRODUCTS_LISTED;
    fill(find(this.element, 'ul'), [
      items,
      more > 0 && html`<li>and ${formatCount(more)} more</li>`,
    ]);
    this.show();
  }
}
