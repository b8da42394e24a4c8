import { DataError } from '../../data/data-error.ts';
import type { FileBytes } from '../../data/file-bytes.ts';
import { readRecords, unreadableMessage } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { counted } from '../../markup/quantities.ts';
import type { Element } from '../../pds4/element.ts';
import { sentences } from '../model.ts';
import type { MarkedCell, ObjectPreview, PreviewProblem, TablePreview } from '../model.ts';
import { spread } from '../spread.ts';
import { shownCell } from './cells.ts';
import { chooseColumns, columnHeading, NARROW, type Column } from './columns.ts';
import { columnPlot, groupPlot } from './plots.ts';

const ROWS = { narrow: 20, wide: 10 };
/** Undeclared stand-ins for a value. They are no sign that the label describes other bytes. */
const PLACEHOLDER = /^(n\/?a|unk(nown)?|null|none|nil|missing|indef|[-*?._]+)$/i;

interface FirstRows {
  rows: TablePreview['rows'];
  marks: Set<MarkedCell['mark']>;
  /** The first value that is not of its field's type. */
  problem: PreviewProblem | undefined;
}

function firstRows(layout: TableLayout, bytes: FileBytes, columns: Column[]): FirstRows {
  const count = Math.min(layout.records, columns.length <= NARROW ? ROWS.narrow : ROWS.wide);
  const rows: FirstRows['rows'] = [];
  const marks: FirstRows['marks'] = new Set();
  let problem: PreviewProblem | undefined;
  let numbers = 0;
  let unreadable = 0;
  for (const record of readRecords(layout, bytes, spread(count, count))) {
    const row = columns.map(({ field, nth }) => {
      const cell = record.cell(field, nth);
      if (cell.stored !== null && typeof cell.stored !== 'string') numbers++;
      if (cell.unreadable) {
        if (!PLACEHOLDER.test(cell.text ?? '')) unreadable++;
        const message = unreadableMessage(field, record.row, cell);
        problem ??= { code: 'preview-failed', line: field.element.line, message };
      }
      const shown = shownCell(cell, field.scalar);
      if (typeof shown !== 'string') marks.add(shown.mark);
      return shown;
    });
    rows.push(row);
  }
  // Then the label does not describe these bytes, and the values that do parse are accidents.
  if (problem && unreadable > numbers) throw new DataError(problem.message, problem.line);
  return { rows, marks, problem };
}

/** The first rows of a table, and plots of it. Throws a `DataError`. */
export function previewTable(
  layout: TableLayout,
  bytes: FileBytes,
  objects: Element[],
): ObjectPreview {
  if (layout.records === 0) return { notices: ['The table has no rows.'] };
  const { columns, omitted } = chooseColumns(layout.fields);
  const { rows, marks, problem } = firstRows(layout, bytes, columns);
  const extent = `${rows.length} of ${counted(layout.records, 'row')}.`;
  const caption = sentences(
    rows.length < layout.records ? `The first ${extent}` : extent,
    omitted,
    marks.has('special') && 'Words in italics stand for special constants.',
    marks.has('out-of-range') &&
      'Values marked † lie outside the valid range that the label gives, and are not plotted.',
  );
  const plots = [groupPlot(layout, bytes), columnPlot(layout, bytes, objects)].filter(
    (plot) => plot !== undefined,
  );
  return {
    preview: { kind: 'table', columns: columns.map(columnHeading), rows, caption, plots },
    notices: problem ? [problem.message] : [],
    problems: problem ? [problem] : [],
  };
}
