import { saveFile } from '../../../client/save-file.ts';
import { html } from '../../../markup/html.ts';
import { counted } from '../../../markup/quantities.ts';
import { fill, find } from '../../../search/browser/dom.ts';
import { columnName } from '../../../previews/tables/columns.ts';
import { choice, control, positionBox, positionIn } from '../controls.ts';
import type { Exploration } from '../exploration.ts';
import type { Job } from '../job.ts';
import type { Grid } from './grid.ts';

/** Offers to save the selection, or all rows if it is one cell. Other rows can be typed. */
export function fillSaveForm(form: HTMLElement, grid: Grid, about: Exploration, job: Job): void {
  const { sheet, stem } = about;
  const { selected } = grid;
  const isOneCell = selected.rows * selected.columns === 1;
  const all = { all: `All ${counted(sheet.columns, 'column')}` };
  const firstName = columnName(sheet.column(selected.firstColumn));
  const some = { selected: selected.columns === 1 ? firstName : `${selected.columns} selected` };
  fill(form, [
    positionBox(grid.sort ? 'From sorted row' : 'From row', 'from', grid.rows),
    positionBox('to', 'to', grid.rows),
    choice('Columns', 'columns', isOneCell ? { ...all, ...some } : { ...some, ...all }),
    html`<button>Save</button>`,
  ]);
  const [from, to] = [control(form, 'from'), control(form, 'to')];
  from.valueAsNumber = isOneCell ? 1 : selected.firstRow + 1;
  to.valueAsNumber = isOneCell ? grid.rows : selected.firstRow + selected.rows;

  find(form, 'button').onclick = () => {
    const ends = [positionIn(from), positionIn(to)];
    const [first, last] = [Math.min(...ends), Math.max(...ends)];
    const isAll = control(form, 'columns').value === 'all';
    const block = {
      ...(isAll ? { firstColumn: 0, columns: sheet.columns } : selected),
      sort: grid.sort,
      firstRow: first,
      rows: last + 1 - first,
    };
    const name = `${stem}-${grid.sort ? 'sorted-' : ''}rows-${first + 1}-${last + 1}.csv`;
    void job.run(`Saving ${counted(block.rows, 'row')}`, async (ask) => {
      saveFile(name, [await ask('blockCsv', block)], 'text/csv');
    });
  };
}
