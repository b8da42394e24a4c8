import { formatCount } from '../../../markup/quantities.ts';
import type { Job } from '../job.ts';
import type { Grid } from './grid.ts';

const MOST_COPIED = 100_000;

/** Ctrl+C copies one cell as its text, and a larger selection as CSV with a heading. */
export function offerCopying(grid: Grid, job: Job): void {
  grid.table.addEventListener('keydown', ({ key, ctrlKey, metaKey }) => {
    if (key !== 'c' || !(ctrlKey || metaKey)) return;
    const { selected, sort } = grid;
    const cells = selected.rows * selected.columns;
    void job.run('Copying', async (ask) => {
      if (!navigator.clipboard) throw new Error('A page can copy only over HTTPS or from a disk.');
      if (cells > MOST_COPIED) {
        throw new Error(`Over ${formatCount(MOST_COPIED)} cells are selected. Save them instead.`);
      }
      const text =
        cells === 1
          ? (await ask('cells', { ...selected, sort })).rows[0]?.cells[0]?.text
          : await (await ask('blockCsv', { ...selected, sort })).text();
      await navigator.clipboard.writeText(text ?? '');
    });
  });
}
