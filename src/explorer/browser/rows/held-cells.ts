import { formatCount } from '../../../markup/quantities.ts';
import type { Block, ShownCell, ShownRow, SortRequest } from '../../protocol.ts';
import type { Job } from '../job.ts';
import { contains, type Place } from './selection.ts';

/** Rows and columns that are read beyond each edge of the screen. */
const MARGIN = { rows: 40, columns: 8 };

/** The cells around those on show. No others are kept. */
export class HeldCells {
  private block: Block | undefined;
  private asked: Block | undefined;
  private rows: ShownRow[] = [];
  private readonly job: Job;
  private readonly onArrival: (rowsInFile: number) => void;

  constructor(job: Job, onArrival: HeldCells['onArrival']) {
    this.job = job;
    this.onArrival = onArrival;
  }

  rowAt(place: number): ShownRow | undefined {
    return this.block && this.rows[place - this.block.firstRow];
  }

  cellAt({ row, column }: Place): ShownCell | undefined {
    return this.block && this.rowAt(row)?.cells[column - this.block.firstColumn];
  }

  forget(): void {
    this.job.stop();
    this.block = undefined;
    this.asked = undefined;
  }

  /** Has these cells read, unless they are here or on their way. Sorted rows cost a read each. */
  want(shown: Block, sort: SortRequest | undefined): void {
    if (contains(this.asked, shown)) return;
    const margin = sort ? MARGIN.rows / 8 : MARGIN.rows;
    const firstRow = Math.max(0, shown.firstRow - margin);
    const firstColumn = Math.max(0, shown.firstColumn - MARGIN.columns);
    const block = {
      firstRow,
      rows: shown.rows + 2 * margin,
      firstColumn,
      columns: shown.columns + 2 * MARGIN.columns,
    };
    this.asked = block;
    void this.job.run(`Finding row ${formatCount(shown.firstRow + 1)}`, async (ask) => {
      const { rows, present } = await ask('cells', { ...block, sort });
      this.rows = rows;
      this.block = block;
      this.onArrival(present);
    });
  }
}
