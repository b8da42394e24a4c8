import { DataError } from '../../data/data-error.ts';
import type { Field } from '../../data/fields.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import { readRecords, unreadableMessage } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import type { Cell } from '../../data/values.ts';
import { html, type Markup } from '../../markup/html.ts';
import { counted, shorten } from '../../markup/quantities.ts';
import { value, type Element } from '../../pds4/element.ts';
import type { ObjectPreview, PreviewProblem } from '../contract.ts';
import { constantWords, formatValue } from '../format-value.ts';
import { scrollRegion } from '../scroll-region.ts';
import { spread } from '../spread.ts';
import { chooseColumns, columnHeading, NARROW } from './columns.ts';
import { columnPlot, groupPlot } from './plots.ts';

const ROWS = { narrow: 20, wide: 10 };
const LONGEST_TEXT = 200;
/** Undeclared stand-ins for a value. They are no sign that the label describes other bytes. */
const PLACEHOLDER = /^(n\/?a|unk(nown)?|null|none|nil|missing|indef|[-*?._]+)$/i;

/** A copy, because a slice of a string keeps the whole of it in memory. */
function clipped(text: string): string {
  return text.length <= LONGEST_TEXT ? text : Buffer.from(shorten(text, LONGEST_TEXT)).toString();
}

function dataCell(cell: Cell, { scalar }: Field): Markup {
  const { kind } = scalar.type;
  if (cell.special) {
    const stored = clipped(cell.text ?? formatValue(cell.stored, scalar));
    return html`<td class="special" title="Stored as ${stored}">${constantWords(cell.special)}</td>`;
  }
  if (cell.unreadable) {
    return html`<td class="unreadable" title="Not ${scalar.dataType}">${clipped(cell.text ?? '')}</td>`;
  }
  // A real number as written keeps its significant zeros.
  const written = kind === 'real' && !scalar.scaling ? cell.text : undefined;
  const text = clipped(written ?? formatValue(cell.value, scalar));
  return kind === 'string' ? html`<td class="text">${text}</td>` : html`<td>${text}</td>`;
}

/** The first rows of a table, and plots of it. Throws a `DataError`. */
export function previewTable(
  layout: TableLayout,
  bytes: FileBytes,
  objects: Element[],
): ObjectPreview {
  if (layout.records === 0) return { content: html`<p class="muted">The table has no rows.</p>` };
  const { columns, omitted } = chooseColumns(layout.fields);
  const shown = Math.min(layout.records, columns.length <= NARROW ? ROWS.narrow : ROWS.wide);
  let problem: PreviewProblem | undefined;
  let [numbers, unreadable, special] = [0, 0, 0];
  const rows: Markup[] = [];
  for (const record of readRecords(layout, bytes, spread(shown, shown))) {
    const cells = columns.map(({ field, nth }) => {
      const cell = record.cell(field, nth);
      if (cell.special) special++;
      if (cell.stored !== null && typeof cell.stored !== 'string') numbers++;
      if (cell.unreadable) {
        if (!PLACEHOLDER.test(cell.text ?? '')) unreadable++;
        problem ??= {
          line: field.element.line,
          message: unreadableMessage(field, record.row, cell),
        };
      }
      return dataCell(cell, field);
    });
    rows.push(html`<tr><th scope="row">${record.row + 1}</th>${cells}</tr>`);
  }
  // Then the label does not describe these bytes, and the values that do parse are accidents.
  if (problem && unreadable > numbers) throw new DataError(problem.message, problem.line);

  const all = counted(layout.records, 'row');
  const extent = shown < layout.records ? `The first ${shown} of ${all}.` : `${shown} of ${all}.`;
  const constants = special > 0 && ' Words in italics stand for special constants.';
  const name = value(layout.element, 'name') || value(layout.element, 'local_identifier');
  const table = html`<table class="preview"><thead><tr><th scope="col">#</th>${columns.map(columnHeading)}</tr></thead><tbody>${rows}</tbody></table>`;
  const region = scrollRegion(`First rows of ${name || 'the table'}`, table);
  const notice = problem && html`<p class="notice">${problem.message}</p>`;
  const plots = [groupPlot(layout, bytes), columnPlot(layout, bytes, objects)];
  const content = html`<figure class="rows">${region}<figcaption>${extent}${omitted}${constants}</figcaption></figure>${notice}${plots}`;
  return problem ? { content, problem } : { content };
}
