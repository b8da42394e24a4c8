import { escapeText, html, type Markup } from '../../markup/html.ts';
import type { ColumnHeading, MarkedCell, TablePreview } from '../../previews/model.ts';
import { oncePerList } from '../../previews/once.ts';
import type { FieldRow } from '../../previews/tables/field-list.ts';

// These are strings because nearly every page has them. As Astro markup, the 112 cells of a small
// table were measured to add two fifths to the cost of its whole preview.

/** Wrapped to the width of its values, a longer name would make the heading very tall. */
const LONG_NAME = 24;
const DEEPEST_INDENT = 4;

function headingCell({ name, unit, isText }: ColumnHeading): Markup {
  const classes = `${isText ? 'text' : ''} ${name.length > LONG_NAME ? 'long' : ''}`.trim();
  const style = classes && html` class="${classes}"`;
  return html`<th scope="col"${style}>${name}${unit && html` <span class="unit">${unit}</span>`}</th>`;
}

export const headingCells = oncePerList(
  (columns: ColumnHeading[]) => html`<th scope="col">#</th>${columns.map(headingCell)}`,
);

function valueCell(cell: string | MarkedCell, column: ColumnHeading | undefined): string {
  if (typeof cell !== 'string') {
    return html`<td class="${cell.mark}" title="${cell.note}">${cell.text}</td>`.markup;
  }
  return `${column?.isText ? '<td class="text">' : '<td>'}${escapeText(cell)}</td>`;
}

export function valueRows(columns: ColumnHeading[], rows: TablePreview['rows']): Markup {
  const lines = rows.map((row, index) => {
    const cells = row.map((cell, column) => valueCell(cell, columns[column]));
    return `<tr><th scope="row">${index + 1}</th>${cells.join('')}</tr>`;
  });
  return { markup: lines.join('') };
}

/** The end tags are left out, as HTML allows, since every page with a table has these rows. */
export const fieldRows = oncePerList((fields: FieldRow[]): Markup => {
  const rows = fields.map(({ name, depth, type, unit, description, storage }) => {
    const indent = depth > 0 && html` class="depth-${Math.min(depth, DEEPEST_INDENT)}"`;
    const notes = storage && html` <span class="muted">${storage}</span>`;
    return html`<tr><th scope="row"${indent}>${name}<td>${type}<td>${unit}<td>${description}${notes}`;
  });
  return html`${rows}`;
});
