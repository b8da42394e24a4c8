import { html, type Content } from '../../markup/html.ts';
import type { Hit } from '../engine/searcher.ts';
import type { Marked } from '../keywords/marks.ts';
import { quotedList } from '../keywords/reading.ts';
import { pdfAddress, type DocumentQuote } from '../documents/quote-document.ts';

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

/** A site that does not link its data can only name the page. */
function pdfPassage(pdf: DocumentQuote, dataBase: string | undefined): Content {
  const place = `${pdf.path.replace(/.*\//, '')}, page ${pdf.page}`;
  const source =
    dataBase === undefined ? place : html`<a href="${pdfAddress(dataBase, pdf)}">${place}</a>`;
  return html`<p class="hit-pdf">${source}: ${marked(pdf.passage)}</p>`;
}

/** Why the product is a hit, where its title does not show that. */
function reasons({ row, excerpt, attribute, pdf, relatives = [], missing = [] }: Hit): Content {
  return [
    excerpt.length > 0 &&
      excerpt !== pdf?.passage &&
      html`<p class="hit-excerpt">${marked(excerpt)}</p>`,
    pdf && pdfPassage(pdf, row.dataBase),
    attribute &&
      html`<p class="hit-attribute"><code>${attribute.name}</code>: ${marked(attribute.value)}</p>`,
    relatives.length > 0 &&
      html`<p class="hit-related muted">Related to ${relatives.join('; ')}</p>`,
    missing.length > 0 && html`<p class="hit-missing muted">Lacks ${quotedList(missing)}</p>`,
  ];
}

/** The product's link comes first. */
export function hitSummary(hit: Hit): Content {
  const { row, title, id, kind, superseded } = hit;
  const facts = [kind, timeSpan(row.start, row.stop), row.place.join(' › ')];
  return html`<div>${[
    html`<a href="${row.page}">${row.title ? marked(title) : row.lid}</a>`,
    superseded && html` <span class="badge">Superseded</span>`,
    html`<p class="hit-id">${marked(id)}</p>`,
    reasons(hit),
    html`<p class="hit-place muted">${facts.filter(Boolean).join(' · ')}</p>`,
  ]}</div>`;
}
