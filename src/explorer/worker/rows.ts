import type { TableRecord } from '../../data/records.ts';
import type { Column } from '../../previews/tables/columns.ts';
import type { Task } from './task.ts';

/** Row numbers in ascending order, which need not be held in memory. */
export interface RowList {
  count: number;
  at(index: number): number;
}

export function rowRange(first: number, count: number): RowList {
  return { count, at: (index) => first + index };
}

/** `record` is a sentence if the row cannot be read. */
export type VisitRow = (record: TableRecord | string, row: number) => void;

export interface RowReader {
  /** The rows that the file holds, as far as is known. Later rows are never visited. */
  readonly present: number;
  /** Only the cells of `columns` may be asked of a record, and only during its visit. */
  read(rows: RowList, columns: Column[], task: Task, visit: VisitRow): Promise<void>;
}
