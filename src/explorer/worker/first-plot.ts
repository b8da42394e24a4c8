import { DataError } from '../../data/data-error.ts';
import { firstPlot } from '../../previews/tables/first-plot.ts';
import { ROW_NUMBER, type PlotRequest } from '../protocol.ts';
import { hasNumbers, type Sheet } from '../sheet.ts';
import type { DataFile } from './data-file.ts';
import { readOnDemand } from './on-demand.ts';
import type { Task } from './task.ts';

/** The choice rests on the first rows, because a delimited table's later ones are slow to reach. */
const SAMPLE = { rows: 1000, bytes: 1_000_000 };

/** The columns of a table to plot before the reader has chosen any, by the rules of the previews. */
export async function chooseColumns(
  sheet: Sheet,
  file: DataFile,
  present: number,
  task: Task,
): Promise<PlotRequest> {
  const { layout, firstColumns } = sheet;
  const rows = Math.min(present, SAMPLE.rows, Math.ceil((SAMPLE.bytes * present) / file.size));
  // With no length, the start of a file that is cut short can be read.
  const choosing = readOnDemand(file, task, (bytes) =>
    firstPlot({ ...layout, length: 0 }, bytes, rows),
  );
  const chosen = await choosing.catch((error: unknown) => {
    if (!(error instanceof DataError)) throw error;
  });
  if (!chosen || chosen.y.length === 0) {
    return { x: ROW_NUMBER, ys: [firstColumns[layout.fields.findIndex(hasNumbers)] ?? 0] };
  }
  const x = chosen.x ? sheet.indexOf(chosen.x) : ROW_NUMBER;
  return { x, ys: chosen.y.map((column) => sheet.indexOf(column)) };
}
