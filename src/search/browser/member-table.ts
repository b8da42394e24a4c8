import { html, type Content } from '../../markup/html.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import type { SearchEngine } from '../engine/engine.ts';
import { fromSteps } from '../store/format.ts';
import type { SearchState } from '../engine/state.ts';
import { fold, wordsOf } from '../keywords/words.ts';
import { siteRoot } from '../../client/site-data.ts';
import { pagingOf, type Paging } from './pager.ts';

const MEMBERS_PER_PAGE = 100;

export interface MemberTable {
  total: number;
  paging: Paging;
  table: Content;
}

type Cells = [product: Content, kind: string, start: string, note: string];

/** The same table as the built page has, less its empty columns. */
function tableOf(rows: Cells[]): Content {
  const columns = ['Product', 'Class', 'Start', 'Note']
    .map((heading, at) => ({ heading, at }))
    .filter(({ at }) => rows.some((row) => row[at]));
  const head = columns.map(({ heading }) => html`<th scope="col">${heading}</th>`);
  const body = rows.map(
    (row) =>
      html`<tr>${columns.map(({ heading, at }) => html`<td${heading === 'Start' && html` class="time"`}>${row[at]}</td>`)}</tr>`,
  );
  return html`<table class="products"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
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
    products.slice(paging.first, paging.end).map(async (product): Promise<Cells> => {
      const { lid, vid, title, className, page, start } = await engine.store.rowOf(product);
      return [
        html`<a href="${siteRoot()}${page}">${title || lid}</a> <code>${lidvidOf({ lid, vid })}</code>`,
        kindOf(className),
        start.replace('T', ' ').replace(/(\.\d+)?Z?$/, ''),
        secondary.has(product) ? 'secondary' : '',
      ];
    }),
  );
  const missing = absent
    .slice(Math.max(0, paging.first - products.length), Math.max(0, paging.end - products.length))
    .map((ref): Cells => [html`<code>${ref}</code>`, '', '', 'not in this archive']);
  const table = tableOf([...present, ...missing]);
  return { total, paging, table };
}
