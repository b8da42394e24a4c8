import { columnName } from '../../../previews/tables/columns.ts';
import type { Sheet } from '../../sheet.ts';
import { clamp } from '../controls.ts';

/** In characters. A longer value is cut short in its cell, and shown whole below the table. */
const WIDTH = { least: 6, heading: 28, most: 48, padding: 3 };

/** The widths of columns in characters. They grow to fit what has been seen, and never shrink. */
export class ColumnWidths {
  private readonly sheet: Sheet;
  private readonly longest = new Map<unknown, number>();

  constructor(sheet: Sheet) {
    this.sheet = sheet;
  }

  note(column: number, text: string): void {
    const { field } = this.sheet.column(column);
    this.longest.set(field, Math.max(text.length, this.longest.get(field) ?? 0));
  }

  of(index: number): number {
    const column = this.sheet.column(index);
    const heading = Math.max(columnName(column).length + 1, column.field.scalar.unit.length);
    const content = Math.max(Math.min(heading, WIDTH.heading), this.longest.get(column.field) ?? 0);
    return clamp(content, WIDTH.least, WIDTH.most) + WIDTH.padding;
  }

  /** How many whole columns fit in `room`, going from `start` in a direction. At least one. */
  fitting(start: number, direction: 1 | -1, room: number): number {
    let [count, used] = [0, 0];
    for (let index = start; index >= 0 && index < this.sheet.columns; index += direction) {
      used += this.of(index);
      if (used > room) break;
      count++;
    }
    return Math.max(1, count);
  }
}
