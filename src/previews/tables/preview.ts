import type { Problem } from '../../checks/data/faults.ts';
import { fieldOverlaps } from '../../checks/layout/overlaps.ts';
import type { ByteWindow } from '../../data/byte-window.ts';
import { DataError } from '../../data/data-error.ts';
import { readRecords, unreadableMessage } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { child, numberValue, value } from '../../pds4/element.ts';
import { sentences } from '../model.ts';
import type { MarkedCell, ObjectPreview, Plot, TablePreview } from '../model.ts';
import type { ObjectSource } from '../source.ts';
import { spectralBins } from '../spectral.ts';
import { spread } from '../spread.ts';
import { shownCell } from './cells.ts';
import { NARROW, shownColumns, type Column } from './columns.ts';
import { tablePlots } from './plots.ts';
import { sampleTable } from './sample.ts';
import type { TableSource } from './series.ts';

const ROWS = { narrow: 20, wide: 10 };
/** Undeclared stand-ins for a value. They are no sign that the label describes other bytes. */
const PLACEHOLDER = /^(n\/?a|unk(nown)?|null|none|nil|missing|indef|[-*?._]+)$/i;

interface FirstRows {
  rows: TablePreview['rows'];
  marks: Set<MarkedCell['mark']>;
  /** The first value that is not of its field's type. */
  problem: Problem | undefined;
}

function firstRows(layout: TableLayout, bytes: ByteWindow, columns: Column[]): FirstRows {
  const count = Math.min(layout.records, columns.length <= NARROW ? ROWS.narrow : ROWS.wide);
  const rows: FirstRows['rows'] = [];
  const marks: FirstRows['marks'] = new Set();
  let problem: Problem | undefined;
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
  if (problem && unreadable > numbers) throw new DataError(problem.message, problem.line ?? 0);
  return { rows, marks, problem };
}

/**
 * The rows of a character table whose file was cut after a whole record, as sample archives are.
 * Their line ends prove that the label describes them, which nothing does for other short tables.
 */
export function presentRows(layout: TableLayout, fileSize: number): TableLayout {
  const length = fileSize - layout.offset;
  if (layout.format !== 'character' || length <= 0 || length >= layout.length) return layout;
  const records = length / layout.recordLength;
  return Number.isInteger(records) ? { ...layout, records, length } : layout;
}

/** Where the rows on show may mislead, because the label and the file disagree. */
function layoutNotices(layout: TableLayout, declared: number, rowsBeyond: number): string[] {
  const notices: string[] = [];
  const promised = `the ${counted(declared, 'row')} that the label declares`;
  if (layout.records < declared) {
    notices.push(`The file is cut short: it holds ${formatCount(layout.records)} of ${promised}.`);
  }
  if (rowsBeyond > 0) {
    const follow = counted(rowsBeyond, 'more row follows', 'more rows follow');
    notices.push(`${follow} ${promised}. Only declared rows are shown.`);
  }
  const [overlap] =
    layout.format === 'delimited' ? [] : fieldOverlaps(layout.fields, layout.recordLength);
  if (overlap) {
    const names = `"${overlap.earlier.name}" and "${overlap.later.name}"`;
    notices.push(`The fields ${names} overlap in the label, so their values may be wrong.`);
  }
  return notices;
}

/** One bad record among sound ones costs the plots alone. */
async function plotsOrFault(table: TableSource): Promise<{ plots: Plot[]; fault?: Problem }> {
  try {
    return { plots: await tablePlots(table) };
  } catch (error) {
    if (!(error instanceof DataError)) throw error;
    // This throws if the last record is bad too, as it is where a file is cut or has lost its alignment.
    readRecords(table.layout, table.bytes, [table.layout.records - 1]).next();
    const message = `No plot. ${error.message}`;
    return { plots: [], fault: { code: 'preview-failed', line: error.line, message } };
  }
}

/** The first rows of a table, and plots of it. Throws a `DataError`. */
export async function previewTable(
  { label, objects, bytes }: ObjectSource,
  layout: TableLayout,
  rowsBeyond: number,
): Promise<ObjectPreview> {
  const declared = numberValue(layout.element, 'records') ?? 0;
  const notices = layoutNotices(layout, declared, rowsBeyond);
  if (declared === 0) return { notices: rowsBeyond > 0 ? notices : ['The table has no rows.'] };
  const { columns, headings, omitted } = shownColumns(layout.fields);
  const { rows, marks, problem } = firstRows(layout, bytes, columns);
  const extent = `${rows.length} of ${counted(declared, 'row')}.`;
  const caption = sentences(
    rows.length < declared ? `The first ${extent}` : extent,
    omitted,
    marks.has('special') && 'Words in italics stand for special constants.',
    marks.has('out-of-range') &&
      'Values marked † lie outside the valid range that the label gives, and are not plotted.',
  );
  const { plots, fault } = await plotsOrFault({
    layout,
    bytes,
    sample: (wanted) => sampleTable(layout, bytes, objects, wanted),
    title: value(child(label, 'Identification_Area'), 'title'),
    bins: spectralBins(label, layout.element),
  });
  const problems = [problem, fault].filter((one) => one !== undefined);
  return {
    preview: { kind: 'table', columns: headings, rows, caption, plots },
    notices: [...notices, ...problems.map(({ message }) => message)],
    problems,
  };
}
