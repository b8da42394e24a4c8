import { DelimitedLines, LONGEST_RECORD } from '../../data/delimited-lines.ts';
import { lineFormat, type LineFormat } from '../../data/line-format.ts';
import { delimitedRecord, type Bookmark } from '../../data/records.ts';
import type { DelimitedLayout } from '../../data/table-layout.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { countPassing } from '../bisect.ts';
import type { Column } from '../../previews/tables/columns.ts';
import { PieceWindow, type DataFile } from './data-file.ts';
import type { RowList, RowReader, VisitRow } from './rows.ts';
import { LARGEST_READ } from './scattered.ts';
import type { Task } from './task.ts';

/** The bytes between two bookmarks. The index of a 1 GB file then has 30,000 entries. */
const BOOKMARK_DISTANCE = 32_768;
/** The reader looks this far to each side of a table's offset, to learn its line ends. */
const HEAD = 200_000;

/**
 * The rows of a delimited table, which can be found only by counting lines. Every read leaves
 * bookmarks, so that no line has to be counted twice.
 */
export class DelimitedRows implements RowReader {
  present: number;
  private readonly layout: DelimitedLayout;
  private readonly file: DataFile;
  private readonly format: LineFormat;
  private readonly bookmarks: [Bookmark, ...Bookmark[]];

  static async open(layout: DelimitedLayout, file: DataFile, task: Task): Promise<DelimitedRows> {
    const start = Math.min(file.size, Math.max(0, layout.offset - HEAD));
    const end = Math.min(file.size, layout.offset + HEAD);
    const bytes = await file.read(start, end, task.signal);
    const format = lineFormat(layout, new PieceWindow({ start, bytes }, end));
    return new DelimitedRows(layout, file, format);
  }

  private constructor(layout: DelimitedLayout, file: DataFile, format: LineFormat) {
    this.layout = layout;
    this.file = file;
    this.format = format;
    this.present = layout.records;
    this.bookmarks = [{ row: 0, position: format.start }];
  }

  async read(rows: RowList, _columns: Column[], task: Task, visit: VisitRow): Promise<void> {
    if (rows.count === 0) return;
    const firstRow = this.bookmarkFor(rows.at(0)).row;
    const lastRow = rows.at(rows.count - 1);
    let next = 0;
    let place = this.bookmarks[0];
    let least = 0;
    while (next < rows.count && rows.at(next) < this.present) {
      const bookmark = this.bookmarkFor(rows.at(next));
      if (bookmark.row > place.row) place = bookmark;
      const length = Math.max(least, this.lengthToRead(place, rows, next));
      const reached = await this.walk(place, length, task, (lines, row) => {
        if (row !== rows.at(next)) return true;
        const record = delimitedRecord(this.layout, lines, row);
        visit(typeof record === 'number' ? this.wrongCount(record) : record, row);
        return ++next < rows.count && rows.at(next) < this.present;
      });
      least = reached.position === place.position ? length * 4 : 0;
      place = reached;
      task.progress((place.row - firstRow) / (lastRow + 1 - firstRow));
    }
  }

  private bookmarksUpTo(row: number): number {
    const { bookmarks } = this;
    return countPassing(bookmarks.length, (index) => (bookmarks[index]?.row ?? 0) <= row);
  }

  private bookmarkFor(row: number): Bookmark {
    return this.bookmarks[this.bookmarksUpTo(row) - 1] ?? this.bookmarks[0];
  }

  /** Enough for the wanted rows that lie near, by the table's mean length of a record. */
  private lengthToRead(from: Bookmark, rows: RowList, next: number): number {
    const meanLength = Math.max(1, (this.file.size - this.layout.offset) / this.layout.records);
    const farthest = from.row + LARGEST_READ / meanLength;
    const near = countPassing(rows.count, (index) => rows.at(index) < farthest);
    if (near <= next) return LARGEST_READ;
    return Math.ceil((rows.at(near - 1) + 1 - from.row) * meanLength) + BOOKMARK_DISTANCE;
  }

  /** Visits the whole lines in one read, while `visit` says so. Gives the place that it reached. */
  private async walk(
    from: Bookmark,
    length: number,
    task: Task,
    visit: (lines: DelimitedLines, row: number) => boolean,
  ): Promise<Bookmark> {
    const { file, layout, bookmarks } = this;
    const start = Math.min(file.size, from.position);
    const end = Math.min(file.size, start + length);
    const bytes = await file.read(start, end, task.signal);
    task.signal.throwIfAborted();
    // To the reader, the file ends where this piece does.
    const lines = new DelimitedLines(layout, new PieceWindow({ start, bytes }, end), this.format);
    lines.position = from.position;

    let { row, position } = from;
    for (let wanted = true; wanted;) {
      const found = lines.next();
      if (found === 'long') {
        const record = `Record ${formatCount(row + 1)}`;
        throw new Error(`${record} has no line end within ${counted(LONGEST_RECORD, 'byte')}.`);
      }
      if (found === 'end' && end === file.size) this.present = Math.min(row, this.present);
      const isCut = lines.position > end && end < file.size;
      if (found === 'end' || isCut) break;
      position = lines.position;
      if (!lines.isRecord) continue;
      wanted = visit(lines, row++);
      if (position >= (bookmarks.at(-1)?.position ?? 0) + BOOKMARK_DISTANCE) {
        bookmarks.push({ row, position });
      }
    }
    return { row, position };
  }

  private wrongCount(values: number): string {
    const { columns } = this.layout;
    return `This record has ${counted(values, 'value')}, but the label describes ${columns}.`;
  }
}
