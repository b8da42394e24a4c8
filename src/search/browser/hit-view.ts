import { html, type Content } from '../../markup/html.ts';
import type { Hit } from '../engine/engine.ts';
import type { Marked } from '../keywords/marks.ts';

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

/** The product's link comes first in the item. */
export function hitItem({ row, title, id, excerpt, kind, superseded }: Hit): Content {
  const [lid, , hasTitle, , page, start, stop, place, thumbnail] = row;
  const facts = [kind, timeSpan(start, stop), place.join(' › ')].filter(Boolean).join(' · ');
  return html`<li><div>${[
    html`<a href="${page}">${hasTitle ? marked(title) : lid}</a>`,
    superseded && html` <span class="badge">Superseded</span>`,
    html`<p class="hit-id">${marked(id)}</p>`,
    excerpt.length > 0 && html`<p class="hit-excerpt">${marked(excerpt)}</p>`,
    html`<p class="hit-place muted">${facts}</p>`,
  ]}</div>${thumbnail && html`<img src="${thumbnail}" alt="" loading="lazy">`}</li>`;
}
