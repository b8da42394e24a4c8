import type { TableRecord } from '../../data/records.ts';
import type { OrderedBlock, Output, PlotRequest, ShownRow, SortRequest } from '../protocol.ts';
import type { Column } from '../../previews/tables/columns.ts';
import type { Sheet } from '../sheet.ts';
import { shownCell } from './cell-text.ts';
import { CsvFile } from './csv-file.ts';
import type { DataFile } from './data-file.ts';
import { chooseColumns } from './first-plot.ts';
import { Plotter } from './plotter.ts';
import { rowRange, type RowReader } from './rows.ts';
import { mostSorted, sortRows } from './sort.ts';
import { partOf, type Task } from './task.ts';

/** Sorted rows are saved in batches of this many cells, each read in the file's order. */
const BATCH_CELLS = 1_000_000;

/** Answers the requests about rows and columns. */
export class SheetReader {
  readonly plotter: Plotter;
  private readonly sheet: Sheet;
  private readonly reader: RowReader;
  private readonly file: DataFile;
  /** The row at each place, in the order that was last asked for. */
  private sorted: (SortRequest & { order: Float64Array }) | undefined;

  constructor(sheet: Sheet, reader: RowReader, file: DataFile) {
    this.sheet = sheet;
    this.reader = reader;
    this.file = file;
    this.plotter = new Plotter(sheet, reader);
  }

  async cells(block: OrderedBlock, task: Task): Promise<Output<'cells'>> {
    const columns = this.sheet.columnsFrom(block.firstColumn, block.columns);
    const show = (record: TableRecord | string, row: number): ShownRow => {
      if (typeof record === 'string') return { row, cells: [], fault: record };
      const cells = columns.map(({ field, nth }) =>
        shownCell(record.cell(field, nth), field.scalar),
      );
      return { row, cells };
    };
    const rows = await this.inOrder(block, columns, task, show);
    return { rows, present: this.reader.present };
  }

  firstPlot(task: Task): Promise<PlotRequest> {
    return chooseColumns(this.sheet, this.file, this.reader.present, task);
  }

  async orderOf(sort: SortRequest, task: Task): Promise<Float64Array> {
    const { sorted } = this;
    if (sorted?.column === sort.column && sorted.descending === sort.descending)
      return sorted.order;
    const column = this.sheet.column(sort.column);
    const most = mostSorted(column.field, this.file.size / this.reader.present);
    const order = await sortRows(this.reader, column, { ...sort, most }, task);
    this.sorted = { ...sort, order };
    return order;
  }

  async blockCsv(block: OrderedBlock, task: Task): Promise<Blob> {
    const columns = this.sheet.columnsFrom(block.firstColumn, block.columns);
    const csv = new CsvFile(columns);
    if (!block.sort) {
      const rows = rowRange(block.firstRow, block.rows);
      await this.reader.read(rows, columns, task, (record, row) =>
        csv.add(csv.lineOf(record, row)),
      );
      return csv.finish();
    }
    const size = Math.ceil(BATCH_CELLS / Math.max(4, columns.length));
    const batches = Math.ceil(block.rows / size);
    for (let batch = 0; batch < batches; batch++) {
      const firstRow = block.firstRow + batch * size;
      const rows = Math.min(size, block.rows - batch * size);
      const lines = await this.inOrder(
        { ...block, firstRow, rows },
        columns,
        partOf(task, batch, batches),
        (record, row) => csv.lineOf(record, row),
      );
      for (const line of lines) csv.add(line);
    }
    return csv.finish();
  }

  async plotCsv(request: PlotRequest, task: Task): Promise<Blob> {
    const csv = new CsvFile(this.sheet.columnsFrom(0, this.sheet.columns));
    await this.plotter.visitRows(request, task, (record) =>
      csv.add(csv.lineOf(record, record.row)),
    );
    return csv.finish();
  }

  /** Makes something of each row of a block, in the block's order. */
  private async inOrder<Made>(
    { firstRow, rows: count, sort }: OrderedBlock,
    columns: Column[],
    task: Task,
    make: (record: TableRecord | string, row: number) => Made,
  ): Promise<Made[]> {
    const wanted = sort
      ? (await this.orderOf(sort, task)).subarray(firstRow, firstRow + count)
      : Float64Array.from({ length: count }, (_, offset) => firstRow + offset);
    const ascending = wanted.slice().sort();
    const rows = { count: ascending.length, at: (index: number) => ascending[index] ?? 0 };
    const made = new Map<number, Made>();
    await this.reader.read(rows, columns, task, (record, row) => made.set(row, make(record, row)));
    return Array.from(wanted).flatMap((row) => made.get(row) ?? []);
  }
}
