import { html, type Content } from '../../markup/html.ts';
import type { Hit } from '../engine/searcher.ts';
import type { Marked } from '../keywords/marks.ts';
import type { Row } from '../store/rows.ts';

type ShownHit = Omit<Hit, 'row'> & { row: Row & { dataBase?: string | undefined } };

const marked = (pieces: Marked): Content =>
  pieces.map((piece, i) => (i % 2 === 1 ? html`<mark>${piece}</mark>` : piece));

/** To the minute within one day, else to the day. */
function timeSpan(start: string, stop: string): string {
  const [[firstDay, firstTime], [lastDay]] = [
    (start || stop).split('T'),
    (stop || start).split('T'),
  ];
  if (firstDay !== lastDay) return `${firstDay} to ${lastDay}`;
  return `${firstDay} ${firstTime?.slice(0, 5) ?? ''}`.trim();
}

/** The product's link comes first. */
export function hitSummary({ row, title, id, excerpt, kind, superseded }: ShownHit): Content {
  const facts = [kind, timeSpan(row.start, row.stop), row.place.join(' › ')];
  return html`<div>${[
    html`<a href="${row.page}">${row.title ? marked(title) : row.lid}</a>`,
    superseded && html` <span class="badge">Superseded</span>`,
    html`<p class="hit-id">${marked(id)}</p>`,
    excerpt.length > 0 && html`<p class="hit-excerpt">${marked(excerpt)}</p>`,
    html`<p class="hit-place muted">${facts.filter(Boolean).join(' · ')}</p>`,
  ]}</div>`;
}

export function hitItem(hit: ShownHit): Content {
  const { thumbnail } = hit.row;
  return html`<li>${hitSummary(hit)}${thumbnail && html`<img src="${thumbnail}" alt="" loading="lazy">`}</li>`;
}
