import type { Scalar } from '../../../data/scalar.ts';
import { collapse, value } from '../../../pds4/element.ts';
import { html, type Markup } from '../../../markup/html.ts';
import type { Block, ShownCell, SortRequest } from '../../protocol.ts';
import { columnName } from '../../../previews/tables/columns.ts';
import type { Sheet } from '../../sheet.ts';
import type { HeldCells } from './held-cells.ts';
import { blockBetween, contains, type Place } from './selection.ts';

export const ACTIVE_CELL = 'explorer-active-cell';

export interface Screen {
  sheet: Sheet;
  held: HeldCells;
  shown: Block;
  selected: Block;
  active: Place;
  sort: SortRequest | undefined;
}

const count = (first: number, length: number): number[] =>
  Array.from({ length }, (_, offset) => first + offset);

/** A value with its unit and what is known about it, for a line of text. */
export function cellWords({ text, mark, note }: ShownCell, { unit, type }: Scalar): string {
  const hasUnit = unit && text && type.kind !== 'time' && (!mark || mark === 'out-of-range');
  return `${text || 'empty'}${hasUnit ? ` ${unit}` : ''}${note ? ` (${note})` : ''}`;
}

function heading({ sheet, sort }: Screen, index: number): Markup {
  const column = sheet.column(index);
  const { type, unit } = column.field.scalar;
  const name = columnName(column);
  const direction = sort?.descending ? 'descending' : 'ascending';
  const sorted = sort?.column === index && html`aria-sort="${direction}"`;
  const content = html`<span>${name}</span><small>${unit}</small>`;
  const title = `Sort by ${name}. ${collapse(value(column.field.element, 'description'))}`;
  const place = html`aria-colindex="${index + 2}" data-column="${index}"`;
  return html`<th scope="col" class="${type.kind}" ${place} title="${title}" ${sorted}>${content}</th>`;
}

function cell({ sheet, held, selected, active }: Screen, place: Place): Markup {
  const { text = '', mark = '', note } = held.cellAt(place) ?? {};
  const { kind } = sheet.column(place.column).field.scalar.type;
  const isActive = place.row === active.row && place.column === active.column;
  const attributes = [
    html`class="${kind} ${mark}" aria-colindex="${place.column + 2}" data-column="${place.column}"`,
    html` aria-selected="${String(contains(selected, blockBetween(place, place)))}"`,
    isActive && html` id="${ACTIVE_CELL}"`,
    note && html` title="${note}"`,
  ];
  return html`<td ${attributes}>${text}</td>`;
}

function line(screen: Screen, columns: number[], place: number): Markup {
  const { sheet, held, sort } = screen;
  const read = held.rowAt(place);
  const name = read || !sort ? sheet.rowName(read?.row ?? place) : '…';
  const cells = read?.fault
    ? html`<td class="string unreadable" colspan="${columns.length}" title="${read.fault}">${read.fault}</td>`
    : columns.map((column) => cell(screen, { row: place, column }));
  return html`<tr aria-rowindex="${place + 2}" data-row="${place}"><th scope="row" aria-colindex="1">${name}</th>${cells}</tr>`;
}

/** The part of a table that is on the screen. */
export function gridMarkup(screen: Screen): Markup {
  const { sheet, shown } = screen;
  const columns = count(shown.firstColumn, shown.columns);
  const corner = html`<th scope="col" aria-colindex="1"><span>${sheet.rowTitle}</span></th>`;
  const headings = columns.map((column) => heading(screen, column));
  const lines = count(shown.firstRow, shown.rows).map((row) => line(screen, columns, row));
  return html`<thead><tr aria-rowindex="1">${corner}${headings}</tr></thead><tbody>${lines}</tbody>`;
}
