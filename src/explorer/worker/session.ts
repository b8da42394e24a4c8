import { latin1 } from '../../pds4/encoding.ts';
import { isLfsPointer } from '../../pds4/lfs-pointer.ts';
import type { Input, Method, Opened, OpenRequest, Output } from '../protocol.ts';
import { Sheet } from '../sheet.ts';
import { ArrayReader } from './array-reader.ts';
import { blobFile, type DataFile } from './data-file.ts';
import { DelimitedRows } from './delimited-rows.ts';
import { fixedRows } from './fixed-rows.ts';
import { openRemote, type Remote } from './remote-file.ts';
import { SheetReader } from './sheet-reader.ts';
import type { Task } from './task.ts';

export type Session = {
  [Name in Method]: (input: Input<Name>, task: Task) => Promise<Output<Name>>;
};

function opened<Reader>(reader: Reader | undefined): Reader {
  if (!reader) throw new Error('No such data is open.');
  return reader;
}

/** Any bytes can be read as numbers, so these stand-ins would otherwise pass for data. */
async function refuseStandIn(file: DataFile, task: Task): Promise<void> {
  const start = latin1(await file.read(0, Math.min(file.size, 100), task.signal));
  if (isLfsPointer(start)) throw new Error('The file is a Git LFS pointer, not the data itself.');
  if (/^\s*<(!doctype )?html/i.test(start))
    throw new Error('The file is a web page, not the data.');
}

/** Everything that the worker does for one table or array. */
export function startSession(): Session {
  let sheets: SheetReader | undefined;
  let arrays: ArrayReader | undefined;

  async function open(request: OpenRequest, task: Task): Promise<Opened> {
    const sheet = new Sheet(request.described.object);
    const source: Remote =
      typeof request.file === 'string'
        ? await openRemote(request.file, request.mostDownloaded, task)
        : { file: blobFile(request.file), downloaded: false };
    if (!source.file) return { status: 'too-large', size: source.size };
    const { file, downloaded } = source;
    await refuseStandIn(file, task);
    const { layout, array } = sheet;
    const rows =
      layout.format === 'delimited'
        ? await DelimitedRows.open(layout, file, task)
        : fixedRows(layout, file);
    sheets = new SheetReader(sheet, rows, file);
    arrays = array && new ArrayReader(array, file, request.described);
    return { status: 'open', size: file.size, rows: rows.present, downloaded };
  }

  return {
    open,
    cells: (block, task) => opened(sheets).cells(block, task),
    sort: async (request, task) => (await opened(sheets).orderOf(request, task)).length,
    firstPlot: (_, task) => opened(sheets).firstPlot(task),
    plot: (request, task) => opened(sheets).plotter.series(request, task),
    rowPlot: (request, task) => opened(sheets).plotter.rowSeries(request, task),
    blockCsv: (block, task) => opened(sheets).blockCsv(block, task),
    plotCsv: (request, task) => opened(sheets).plotCsv(request, task),
    region: (request, task) => opened(arrays).region(request, task),
    axisValues: (axis, task) => opened(arrays).axisValues(axis, task),
    numbers: (elements, task) => opened(arrays).numbers(elements, task),
    element: (element, task) => opened(arrays).element(element, task),
  };
}
