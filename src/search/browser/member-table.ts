import { html, type Content } from '../../markup/html.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import type { SearchEngine } from '../engine/engine.ts';
import { fromSteps } from '../store/format.ts';
import type { SearchState } from '../engine/state.ts';
import { fold, wordsOf } from '../keywords/words.ts';
import { siteRoot } from '../../client/site-data.ts';
import { cellText, readColumns } from '../downloads/chosen-columns.ts';
import type { Reading } from '../keywords/reading.ts';
import { plainLabel, shortTime } from './filters/labels.ts';
import { pagingOf, type Paging } from './pager.ts';

const MEMBERS_PER_PAGE = 100;

export interface MemberTable {
  total: number;
  paging: Paging;
  reading: Reading;
  table: Content;
}

/** What the table shows of one member, by heading. */
type Cells = Map<string, Content>;

/** The same table as the built page has, less its empty columns. */
function tableOf(headings: string[], rows: Cells[]): Content {
  const shown = headings.filter((heading) => rows.some((row) => row.get(heading)));
  const head = shown.map((heading) => html`<th scope="col">${heading}</th>`);
  const cell = (row: Cells, heading: string): Content =>
    html`<td${heading === 'Start' && html` class="time"`}>${row.get(heading)}</td>`;
  const body = rows.map((row) => html`<tr>${shown.map((heading) => cell(row, heading))}</tr>`);
  const table = html`<table class="products"><thead><tr>${head}</tr></thead><tbody>${body}</tbody></table>`;
  return html`<div class="scroll">${table}</div>`;
}

/** One page of the members that match. Those that are not in this copy come last. */
export async function memberTable(engine: SearchEngine, state: SearchState): Promise<MemberTable> {
  const { products, scope, kindOf, reading } = await engine.search(state);
  const words = wordsOf(state.q);
  const absent = (scope?.listed.absent ?? []).filter(
    (ref) => (words.length > 0 || !state.q) && words.every((word) => fold(ref).includes(word)),
  );
  const secondary = new Set(fromSteps(scope?.listed.secondary ?? []));
  const total = products.length + absent.length;
  const paging = pagingOf(total, state.page, MEMBERS_PER_PAGE);
  const shown = products.slice(paging.first, paging.end);
  const [rows, { columns }] = await Promise.all([
    engine.rows(shown),
    readColumns(engine, state.columns, shown),
  ]);
  const isOneClass = rows.every(({ className }) => className === rows[0]?.className);
  const present = rows.map((row, i): Cells => {
    const product = shown[i] ?? 0;
    const link = html`<a href="${siteRoot()}${row.page}">${row.title || row.lid}</a>`;
    return new Map([
      ...columns.map((one): [string, Content] => [plainLabel(one.name), cellText(one, product)]),
      ['Product', html`${link} <code>${lidvidOf(row)}</code>`],
      ['Class', !isOneClass && kindOf(row.className)],
      ['Start', shortTime(row.start)],
      ['Note', secondary.has(product) && 'secondary'],
    ]);
  });
  const missing = absent
    .slice(Math.max(0, paging.first - products.length), Math.max(0, paging.end - products.length))
    .map(
      (ref): Cells =>
        new Map<string, Content>([
          ['Product', html`<code>${ref}</code>`],
          ['Note', 'not in this archive'],
        ]),
    );
  const labels = columns.map(({ name }) => plainLabel(name));
  const headings = [...new Set(['Product', 'Class', 'Start', ...labels, 'Note'])];
  return { total, paging, reading, table: tableOf(headings, [...present, ...missing]) };
}
