import { html } from '../../../markup/html.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import type { Block, SortRequest } from '../../protocol.ts';
import type { Sheet } from '../../sheet.ts';
import { clamp, onRestyle } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import { ColumnWidths } from './column-widths.ts';
import { ACTIVE_CELL, gridMarkup } from './grid-markup.ts';
import { HeldCells } from './held-cells.ts';
import { ScrollAxis } from './scroll-axis.ts';
import { blockBetween, type Place } from './selection.ts';

/** In multiples of the font's size. The style sheet gives the rows these heights. */
const HEIGHT = { heading: 3.5, row: 2 };
/** How far the scroll bar moves for one column. */
const COLUMN_STEP = 100;

/** A table of any size, of which only the cells on the screen exist. */
export class Grid {
  readonly table: HTMLElement;
  readonly held: HeldCells;
  readonly down: ScrollAxis;
  /** The selection lies between these two. */
  active: Place = { row: 0, column: 0 };
  anchor: Place = this.active;
  /** The rows in the order on show, and those in the file. */
  rows: number;
  rowsInFile: number;
  sort: SortRequest | undefined;
  /** The whole rows that fit on the screen. */
  page = 1;
  onChange = (): void => {};
  private readonly sheet: Sheet;
  private readonly scroller: HTMLElement;
  private readonly across: ScrollAxis;
  private readonly widths: ColumnWidths;
  /** The characters that fit beside the row numbers. */
  private room = 1;

  constructor(scroller: HTMLElement, { sheet, rows, newJob, signal }: Exploration) {
    const table = html`<table role="grid" tabindex="0" aria-label="Values" aria-multiselectable="true" aria-readonly="true" aria-colcount="${sheet.columns + 1}"></table>`;
    fill(
      scroller,
      html`<div class="extent"><div class="screen">${table}</div><i>0000000000</i></div>`,
    );
    this.sheet = sheet;
    this.scroller = scroller;
    this.table = find(scroller, 'table');
    this.rows = rows;
    this.rowsInFile = rows;
    this.down = new ScrollAxis(scroller, 'scrollTop');
    this.across = new ScrollAxis(scroller, 'scrollLeft');
    this.widths = new ColumnWidths(sheet);
    this.held = new HeldCells(newJob(), (present) => this.receive(present));
    scroller.onscroll = () => {
      if (scroller.clientHeight === 0) return;
      this.down.follow();
      this.across.follow();
      this.draw();
    };
    onRestyle(scroller, signal, () => this.layOut());
    this.layOut();
  }

  get selected(): Block {
    return blockBetween(this.anchor, this.active);
  }

  /** Makes a cell the active one, and brings it onto the screen. */
  goTo({ row, column }: Place, extend = false): void {
    this.active = {
      row: clamp(row, 0, this.rows - 1),
      column: clamp(column, 0, this.sheet.columns - 1),
    };
    if (!extend) this.anchor = this.active;
    this.revealActive();
    this.draw();
  }

  /** Shows the rows from the top, after the worker has put them in a new order. */
  reorder(sort: SortRequest | undefined, rows: number): void {
    this.sort = sort;
    this.rows = rows;
    this.held.forget();
    this.layOut();
    this.goTo({ row: 0, column: this.active.column });
  }

  draw(): void {
    const { sheet, held, selected, active, sort, table, shown } = this;
    held.want(shown, sort);
    fill(table, gridMarkup({ sheet, held, shown, selected, active, sort }));
    let total = 0;
    table.querySelectorAll<HTMLElement>('thead th').forEach((heading, index) => {
      const width = index === 0 ? this.numberWidth : this.widths.of(shown.firstColumn + index - 1);
      heading.style.width = `${width}ch`;
      total += width;
    });
    table.style.width = `${total}ch`;
    table.setAttribute('aria-rowcount', String(this.rows + 1));
    if (document.getElementById(ACTIVE_CELL))
      table.setAttribute('aria-activedescendant', ACTIVE_CELL);
    else table.removeAttribute('aria-activedescendant');
    this.onChange();
  }

  private get numberWidth(): number {
    const { sheet } = this;
    return Math.max(sheet.rowName(sheet.layout.records - 1).length, sheet.rowTitle.length) + 3;
  }

  private get shown(): Block {
    const [firstRow, firstColumn] = [this.down.first, this.across.first];
    const columns = this.widths.fitting(firstColumn, 1, this.room) + 1;
    return {
      firstRow,
      rows: Math.min(this.page + 1, this.rows - firstRow),
      firstColumn,
      columns: Math.min(columns, this.sheet.columns - firstColumn),
    };
  }

  private revealActive(): void {
    const { row, column } = this.active;
    const leftmost = column + 1 - this.widths.fitting(column, -1, this.room);
    this.down.moveTo(clamp(this.down.first, row + 1 - this.page, row));
    this.across.moveTo(clamp(this.across.first, leftmost, column));
  }

  private receive(rowsInFile: number): void {
    const { firstRow, rows, firstColumn, columns } = this.shown;
    const wasOnScreen = document.getElementById(ACTIVE_CELL) !== null;
    const { active } = this;
    const wasWhole = active.column < firstColumn + this.widths.fitting(firstColumn, 1, this.room);
    for (let row = firstRow; row < firstRow + rows; row++) {
      for (let column = firstColumn; column < firstColumn + columns; column++) {
        this.widths.note(column, this.held.cellAt({ row, column })?.text ?? '');
      }
    }
    this.rowsInFile = rowsInFile;
    this.rows = Math.min(this.rows, rowsInFile);
    this.layOut();
    // Wider columns must not push the active cell off the screen.
    const isPushed = wasOnScreen && wasWhole && active.row < firstRow + this.page;
    if (isPushed || active.row >= this.rows) this.goTo(active, active.row < this.rows);
  }

  private layOut(): void {
    const { scroller, down, across, sheet } = this;
    if (scroller.clientWidth === 0) return;
    const fontSize = parseFloat(getComputedStyle(scroller).fontSize);
    const character = find(scroller, 'i').getBoundingClientRect().width / 10;
    const [width, height] = [scroller.clientWidth, scroller.clientHeight];
    this.page = Math.max(1, Math.floor((height / fontSize - HEIGHT.heading) / HEIGHT.row));
    this.room = width / character - this.numberWidth;
    down.resize(this.rows - this.page, HEIGHT.row * fontSize);
    const lastScreen = this.widths.fitting(sheet.columns - 1, -1, this.room);
    across.resize(sheet.columns - lastScreen, COLUMN_STEP);
    const setSize = (selector: string, wide: number, high: number): void => {
      Object.assign(find(scroller, selector).style, { width: `${wide}px`, height: `${high}px` });
    };
    setSize('.screen', width, height);
    setSize('.extent', width + across.length, height + down.length);
    down.moveTo(down.first);
    across.moveTo(across.first);
    this.draw();
  }
}
