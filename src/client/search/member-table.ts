import { html, type Content } from '../../markup/html.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import type { SearchEngine } from '../../search/engine.ts';
import { fromSteps } from '../../search/format.ts';
import type { SearchState } from '../../search/state.ts';
import { fold, wordsOf } from '../../search/words.ts';
import { siteRoot } from '../site-data.ts';
import { pagingOf, type Paging } from './pager.ts';

const MEMBERS_PER_PAGE = 100;

export interface MemberTable {
  total: number;
  paging: Paging;
  table: Content;
}

/** One page of the members that match. Those that are not in this copy come last. */
export async function memberTable(engine: SearchEngine, state: SearchState): Promise<MemberTable> {
  const { products, scope, kindOf } = await engine.search(state);
  const words = wordsOf(state.q);
  const absent = (scope?.listed.absent ?? []).filter(
    (ref) => (words.length > 0 || !state.q) && words.every((word) => fold(ref).includes(word)),
  );
  const secondary = new Set(fromSteps(scope?.listed.secondary ?? []));
  const total = products.length + absent.length;
  const paging = pagingOf(total, state.page, MEMBERS_PER_PAGE);
  const present = await Promise.all(
    products.slice(paging.first, paging.end).map(async (product) => {
      const [lid, vid, title, className, page, start] = await engine.store.row(product);
      return html`<tr><td><a href="${siteRoot()}${page}">${title || lid}</a><br><code>${lidvidOf({ lid, vid })}</code></td><td>${kindOf(className)}</td><td>${start}</td><td>${secondary.has(product) && 'secondary'}</td></tr>`;
    }),
  );
  const missing = absent
    .slice(Math.max(0, paging.first - products.length), Math.max(0, paging.end - products.length))
    .map(
      (ref) =>
        html`<tr><td><code>${ref}</code></td><td></td><td></td><td>not in this archive</td></tr>`,
    );
  const table = html`<table class="products"><thead><tr><th>Product</th><th>Class</th><th>Start</th><th>Note</th></tr></thead><tbody>${present}${missing}</tbody></table>`;
  return { total, paging, table };
}
