import { html, type Content, type Markup } from '../markup/html.ts';
import { formatCount } from '../markup/quantities.ts';
import type { ListInput, ListLayout, ListStart, Row } from '../plan/inputs.ts';
import { listAddress } from '../plan/lists.ts';
import { describeClass } from '../vocabulary/product-classes.ts';
import type { Page } from './page.ts';

function table(kind: string, headings: Content[], rows: Markup[]): Markup {
  const cells = headings.map((heading) => heading && html`<th scope="col">${heading}</th>`);
  return html`<table class="${kind}"><thead><tr>${cells}</tr></thead><tbody>${rows}</tbody></table>`;
}

const linked = (page: Page, address: string, text: Content): Content =>
  address ? html`<a href="${page.href(address)}">${text}</a>` : text;

const toSecond = (time: string): string => time.replace('T', ' ').replace(/[.Z].*/, '');

function productTable(page: Page, rows: Row[]): Markup {
  const [times, notes] = [4, 5].map((column) => rows.some((row) => row[column]));
  const kinds = rows.some(([, , , kind]) => kind && kind !== 'Product_Collection');
  const body = rows.map(([address, title, id, kind, time, note]) => {
    const name = title
      ? html`${linked(page, address, title)} <code>${id}</code>`
      : html`<code>${linked(page, address, id)}</code>`;
    return html`<tr><td>${name}</td>${kinds && html`<td>${kind && describeClass(kind).name}</td>`}${times && html`<td class="time">${toSecond(time)}</td>`}${notes && html`<td>${note}</td>`}</tr>`;
  });
  return table('products', ['Product', kinds && 'Class', times && 'Start', notes && 'Note'], body);
}

const LAYOUTS: Record<ListLayout, (page: Page, rows: Row[]) => Markup> = {
  products: productTable,
  gallery: (page, rows) =>
    html`<ul class="gallery">${rows.map(
      ([address, title, , , , , thumbnail]) =>
        html`<li><a href="${page.href(address)}"><img src="${page.href(thumbnail)}" alt="" loading="lazy"><span>${title}</span></a></li>`,
    )}</ul>`,
  subjects: (page, rows) =>
    table(
      'products',
      ['Name', 'Products'],
      rows.map(
        ([address, name, lid, , , count]) =>
          html`<tr><td>${linked(page, address, name)} <code>${lid}</code></td><td>${count}</td></tr>`,
      ),
    ),
  findings: (page, rows) =>
    table(
      'findings',
      ['File', 'Finding'],
      rows.map(
        ([address, file, , , , message]) =>
          html`<tr><td><code>${linked(page, address, file)}</code></td><td>${message}</td></tr>`,
      ),
    ),
};

/** The first rows of a list, and the way to the rest. */
export function listStart(page: Page, { layout, rows, count, more }: ListStart): Markup {
  if (rows.length === 0) return html``;
  const rest =
    more &&
    html`<p class="pager">${formatCount(rows.length)} of ${formatCount(count)} shown. <a href="${page.href(more)}">List all ${formatCount(count)}</a></p>`;
  return html`${LAYOUTS[layout](page, rows)}${rest}`;
}

/** The ends, the neighbours and steps of ten and a hundred: any page is a few links away. */
function pager(page: Page, list: ListInput): Markup {
  const { page: at, pages, directory, firstRow, rows, count } = list;
  const steps = [-1000, -100, -10, -2, -1, 0, 1, 2, 10, 100, 1000].map((step) => at + step);
  const numbers = [...new Set([1, ...steps.filter((n) => n > 1 && n < pages), pages])];
  const href = (n: number): string => page.href(listAddress(page.site, directory, n));
  const links = numbers.map((n) =>
    n === at
      ? html`<span aria-current="page">${n}</span>`
      : html`<a href="${href(n)}" aria-label="Page ${n}">${n}</a>`,
  );
  return html`<nav class="pager" aria-label="Pages"><span>${formatCount(firstRow + 1)} to ${formatCount(firstRow + rows.length)} of ${formatCount(count)}</span>${at > 1 && html`<a href="${href(at - 1)}" rel="prev">Previous</a>`}${pages > 1 && links}${at < pages && html`<a href="${href(at + 1)}" rel="next">Next</a>`}</nav>`;
}

export function listPageContent(page: Page, list: ListInput): Markup {
  return html`${LAYOUTS[list.layout](page, list.rows)}${pager(page, list)}`;
}
