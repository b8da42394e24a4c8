import type { ByteWindow } from '../../data/byte-window.ts';
import { readRecords } from '../../data/records.ts';
import type { TableLayout } from '../../data/table-layout.ts';
import { chooseX } from './choose-x.ts';
import { chooseY } from './choose-y.ts';
import type { Column } from './columns.ts';
import { candidatesOf, type TableSource } from './series.ts';

/** The columns that a preview would draw, judged from the first rows alone. */
export function firstPlot(
  layout: TableLayout,
  bytes: ByteWindow,
  rows: number,
): { x: Column | undefined; y: Column[] } {
  const sample: TableSource['sample'] = (wanted) => ({
    records: readRecords(layout, bytes, Array(Math.min(layout.records, rows, wanted)).keys()),
    estimated: false,
  });
  const table = { layout, bytes, sample, title: '', bins: undefined };
  const candidates = candidatesOf(layout.fields);
  const { natural, weak } = chooseX(table, candidates);
  const x = natural ?? weak;
  return {
    x,
    y: chooseY(
      table,
      candidates.filter(({ field }) => field !== x?.field),
    ),
  };
}
