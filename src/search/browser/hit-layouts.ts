import { html, type Content } from '../../markup/html.ts';
import { shorten } from '../../markup/quantities.ts';
import { lidvidOf } from '../../pds4/identifiers.ts';
import { cellText, splitByEntry, type ChosenColumn } from '../downloads/chosen-columns.ts';
import type { Hit } from '../engine/searcher.ts';
import type { SearchState } from '../engine/state.ts';
import { addressOf } from './filter-links.ts';
import { plainLabel, shortTime } from './filters/labels.ts';
import { hitSummary } from './hit-view.ts';

export type NumberedHit = Hit & { product: number };

const LONGEST_CELL = 160;
/** A longer list in a table would push everything else out of sight. */
const MOST_ENTRY_COLUMNS = 8;

/** The hit's link describes the box. A name with the title in it would be read out twice. */
function cartBox({ row, product }: NumberedHit): Content {
  const data = html`data-cart="${lidvidOf(row)}" data-size="${row.size ?? 0}"`;
  return html`<input type="checkbox" ${data} aria-label="In the cart" title="In the cart" aria-describedby="hit-${product}">`;
}

function valueList({ product }: NumberedHit, columns: ChosenColumn[]): Content {
  const pairs = columns
    .filter(({ values }) => values.has(product))
    .map((column) => {
      const text = shorten(cellText(column, product), LONGEST_CELL);
      return html`<div><dt>${plainLabel(column.name)}</dt><dd>${text}</dd></div>`;
    });
  return pairs.length > 0 && html`<dl class="hit-values">${pairs}</dl>`;
}

const picture = ({ row }: Hit): Content =>
  row.thumbnail && html`<img src="${row.thumbnail}" alt="" loading="lazy">`;

export function listItem(hit: NumberedHit, columns: ChosenColumn[]): Content {
  const text = html`<div><div id="hit-${hit.product}">${hitSummary(hit)}</div>${valueList(hit, columns)}</div>`;
  return html`<li>${text}${picture(hit)}${cartBox(hit)}</li>`;
}

export function galleryItem(hit: NumberedHit, columns: ChosenColumn[]): Content {
  const { page, title, lid } = hit.row;
  const image = picture(hit) || html`<span class="no-picture" aria-hidden="true">No picture</span>`;
  const link = html`<a id="hit-${hit.product}" href="${page}">${image}${title || lid}</a>`;
  return html`<li>${link}${valueList(hit, columns)}${cartBox(hit)}</li>`;
}

/** A heading whose link sorts by its column, and then the other way. */
function sortHeading(state: SearchState, text: Content, orders: string[], more?: Content): Content {
  const [ascending = '', descending = ascending] = orders;
  const direction = ['ascending', 'descending'][orders.indexOf(state.sort)];
  const address = addressOf(state, { sort: state.sort === ascending ? descending : ascending });
  const link = html`<a data-state="sort ${ascending}" href="${address}">${text}</a>`;
  return html`<th scope="col"${direction && html` aria-sort="${direction}"`}>${link}${more}</th>`;
}

function columnHeading(state: SearchState, part: ChosenColumn, chosenName: string): Content {
  const { name, unit } = part;
  const address = addressOf(state, { columns: state.columns.filter((one) => one !== chosenName) });
  const remove = html` <a class="search-remove" data-state href="${address}" aria-label="Remove the column ${chosenName}">×</a>`;
  const text = html`<span title="${name}">${plainLabel(name)}${unit && ` (${unit})`}</span>`;
  return sortHeading(state, text, [name, `-${name}`], remove);
}

export function hitTable(state: SearchState, hits: NumberedHit[], chosen: ChosenColumn[]): Content {
  const columns = chosen.flatMap((column) => {
    const parts = splitByEntry(column);
    const shown = parts.length > MOST_ENTRY_COLUMNS ? [column] : parts;
    return shown.map((part) => ({ part, chosenName: column.name }));
  });
  const headings = [
    html`<th scope="col"><span class="visually-hidden">Cart</span></th>`,
    sortHeading(state, 'Product', ['title']),
    sortHeading(state, 'Start (UTC)', ['time', 'newest']),
    columns.map(({ part, chosenName }) => columnHeading(state, part, chosenName)),
  ];
  const rows = hits.map((hit) => {
    const { page, title, lid, start } = hit.row;
    const cells = columns.map(({ part }) => {
      const text = shorten(cellText(part, hit.product, part.unit), LONGEST_CELL);
      return html`<td class="value-${part.kind}">${text}</td>`;
    });
    const link = html`<a id="hit-${hit.product}" href="${page}">${title || lid}</a>`;
    const time = shortTime(start);
    return html`<tr><td>${cartBox(hit)}</td><th scope="row">${link}</th><td class="value-time">${time}</td>${cells}</tr>`;
  });
  return html`<table><thead><tr>${headings}</tr></thead><tbody>${rows}</tbody></table>`;
}
