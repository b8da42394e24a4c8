import { html, type Content } from '../../markup/html.ts';
import { formatCount } from '../../markup/quantities.ts';

export interface Paging {
  page: number;
  pages: number;
  /** The position of the page's first item, and of the one after its last. */
  first: number;
  end: number;
}

/** A page past the end means the last one. */
export function pagingOf(total: number, wanted: number, size: number): Paging {
  const pages = Math.max(1, Math.ceil(total / size));
  const page = Math.min(wanted, pages);
  return { page, pages, first: (page - 1) * size, end: Math.min(total, page * size) };
}

export function pager({ page, pages }: Paging, addressOf: (page: number) => string): Content {
  if (pages === 1) return '';
  const link = (to: number, text: string): Content =>
    html`<a data-state href="${addressOf(to)}">${text}</a>`;
  return html`<nav class="pager" aria-label="Pages of results">${[
    page > 2 && link(1, 'First'),
    page > 1 && link(page - 1, 'Previous'),
    html`<span>Page ${formatCount(page)} of ${formatCount(pages)}</span>`,
    page < pages && link(page + 1, 'Next'),
    page < pages - 1 && link(pages, 'Last'),
  ]}</nav>`;
}
