import { saveFile } from '../../client/save-file.ts';
import { CSV_START } from '../../exports/csv.ts';
import { readColumns } from '../downloads/chosen-columns.ts';
import { fileListLines, filesOf, scriptLines } from '../downloads/hit-files.ts';
import { csvLines } from '../downloads/hit-table.ts';
import type { Searcher } from '../engine/searcher.ts';

/** `kind` is what a button's `data-download` holds: `table`, `files` or `script`. */
export async function download(
  kind: string,
  searcher: Searcher,
  products: readonly number[],
  columnNames: readonly string[],
): Promise<void> {
  if (kind === 'table') {
    const { columns } = await readColumns(searcher, columnNames, products);
    const parts = [CSV_START];
    for await (const lines of csvLines(searcher, products, columns)) parts.push(lines.join(''));
    return saveFile('search-results.csv', parts, 'text/csv');
  }
  const files = await filesOf(searcher, products, location.href);
  if (kind === 'script') saveFile('search-files.sh', scriptLines(files), 'text/x-shellscript');
  else saveFile('search-files.txt', fileListLines(files), 'text/plain');
}
