import { html } from '../../../markup/html.ts';
import { counted, formatCount } from '../../../markup/quantities.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import type { SortRequest } from '../../protocol.ts';
import { columnName } from '../../../previews/tables/columns.ts';
import type { Sheet } from '../../sheet.ts';
import { ColumnChooser } from '../column-chooser.ts';
import { control } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import { offerCopying } from './copy.ts';
import { listenToGrid } from './grid-input.ts';
import { cellWords } from './grid-markup.ts';
import { Grid } from './grid.ts';
import { fillSaveForm } from './save-form.ts';

const MARKUP = html`<div class="tools">
    <form><label><span class="go"></span> <input name="row" type="number" min="1" required></label> <button>Go</button></form>
    <span class="column"></span>
    <button name="sort" title="Sort by the column of the active cell (S)">Sort</button>
    <button name="save" aria-expanded="false">Save CSV…</button>
  </div>
  <div class="tools save" hidden></div>
  <div class="grid"></div>
  <p class="readout" tabindex="0"></p>
  <p class="coverage" role="status"></p>`;

function activeCellWords({ held, active, selected }: Grid, sheet: Sheet): string {
  const [row, cell] = [held.rowAt(active.row), held.cellAt(active)];
  if (!row) return '';
  const place = `${sheet.rowTitle} ${sheet.rowName(row.row)}`;
  if (!cell) return row.fault ? `${place}: ${row.fault}` : '';
  const column = sheet.column(active.column);
  const words = `${place}, ${columnName(column)}: ${cellWords(cell, column.field.scalar)}`;
  if (selected.rows * selected.columns === 1) return words;
  return `${words} · ${counted(selected.rows, 'row')} × ${counted(selected.columns, 'column')} selected`;
}

function coverageWords({ sort, rows, rowsInFile }: Grid, sheet: Sheet): string {
  const { records } = sheet.layout;
  const sentences = [];
  if (rowsInFile < records) {
    sentences.push(`The file ends after ${formatCount(rowsInFile)} of ${counted(records, 'row')}.`);
  }
  if (sort) {
    const name = columnName(sheet.column(sort.column));
    const direction = sort.descending ? 'descending' : 'ascending';
    sentences.push(`All ${counted(rowsInFile, 'row')} are sorted by ${name}, ${direction}.`);
    if (rows < rowsInFile) sentences.push(`Only the first ${formatCount(rows)} are shown.`);
  }
  return sentences.join(' ');
}

/** Ascending, then descending, then the file's own order. */
function nextSort(sort: SortRequest | undefined, column: number): SortRequest | undefined {
  if (sort?.column !== column) return { column, descending: false };
  return sort.descending ? undefined : { column, descending: true };
}

/** Every row of a table, or every value of an array. */
export function startRows(panel: HTMLElement, exploration: Exploration): void {
  const { sheet, newJob } = exploration;
  fill(panel, MARKUP);
  const grid = new Grid(find(panel, '.grid'), exploration);
  const [sorting, saving] = [newJob(), newJob()];
  const [saveForm, saveButton] = [find(panel, '.save'), control(panel, 'save')];

  const sortBy = (column: number): void => {
    const sort = nextSort(grid.sort, column);
    void sorting.run(`Sorting by ${columnName(sheet.column(column))}`, async (ask) => {
      const rows = sort ? await ask('sort', sort) : grid.rowsInFile;
      grid.active = { row: 0, column };
      grid.reorder(sort, rows);
    });
  };
  listenToGrid(grid, sheet.columns, sortBy);
  offerCopying(grid, newJob());
  control(panel, 'sort').onclick = () => sortBy(grid.active.column);

  const chooser = new ColumnChooser(find(panel, '.column'), 'Column', sheet);
  chooser.onChange = () => grid.goTo({ row: grid.active.row, column: chooser.column });
  find(panel, 'form').onsubmit = (event) => {
    event.preventDefault();
    const row = control(panel, 'row').valueAsNumber - 1;
    grid.down.moveTo(row - Math.floor(grid.page / 2));
    grid.goTo({ row, column: grid.active.column });
    grid.table.focus({ preventScroll: true });
  };
  saveButton.onclick = () => {
    saveForm.hidden = !saveForm.hidden;
    saveButton.setAttribute('aria-expanded', String(!saveForm.hidden));
  };

  const [readout, coverage] = [find(panel, '.readout'), find(panel, '.coverage')];
  let offered = '';
  grid.onChange = () => {
    readout.textContent = activeCellWords(grid, sheet);
    find(panel, '.go').textContent = grid.sort ? 'Go to sorted row' : 'Go to row';
    const words = coverageWords(grid, sheet);
    if (coverage.textContent !== words) coverage.textContent = words;
    // Scrolling must not undo what has been typed into the form.
    const offer = JSON.stringify([grid.selected, grid.active, grid.rows, grid.sort]);
    if (offer === offered) return;
    offered = offer;
    chooser.column = grid.active.column;
    fillSaveForm(saveForm, grid, exploration, saving);
  };
  grid.onChange();
}
