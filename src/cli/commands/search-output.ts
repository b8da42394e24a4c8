import { counted, formatCount } from '../../markup/quantities.ts';
import { UserError } from '../../pds4/user-error.ts';
import { openPortalOrSite } from '../../portal/search/terminal.ts';
import { readColumns, type ChosenColumn } from '../../search/downloads/chosen-columns.ts';
import { csvLines } from '../../search/downloads/hit-table.ts';
import type { Results, Searcher } from '../../search/engine/searcher.ts';
import { PARAMETERS, readState } from '../../search/engine/state.ts';
import { exactnessOf } from '../../search/keywords/reading.ts';
import { hitLines, hitRecord } from '../../search/terminal/hit-records.ts';
import { explaining } from '../../search/terminal/open.ts';
import { noticesOf } from '../../search/terminal/search-site.ts';
import { queryOf } from '../../search/terminal/typed-query.ts';
import { printLines } from '../terminal.ts';

type Format = 'text' | 'json' | 'csv' | 'parquet';

export interface SearchFlags {
  limit?: number;
  filter?: URLSearchParams;
  columns?: string;
  format?: Format;
  json?: boolean;
}

interface Found {
  searcher: Searcher;
  results: Results;
  products: number[];
  columns: ChosenColumn[];
}

const HITS_LISTED = 20;
const HITS_AT_ONCE = 500;

const write = (content: string | Uint8Array): Promise<unknown> =>
  new Promise((resolve) => process.stdout.write(content, resolve));

async function printHits({ results, products, columns }: Found, format: Format): Promise<void> {
  for (let first = 0; first < products.length; first += HITS_AT_ONCE) {
    const lines = products.slice(first, first + HITS_AT_ONCE).map(async (product) => {
      const hit = await results.hit(product);
      if (format === 'text') return hitLines(hit, product, columns);
      return JSON.stringify(hitRecord(results, hit, product, columns));
    });
    await printLines((await Promise.all(lines)).flat());
  }
}

async function print(found: Found, format: Format): Promise<void> {
  const { searcher, products, columns } = found;
  if (format === 'parquet') {
    const { parquetOf } = await import('../../search/terminal/parquet.ts');
    await write(await parquetOf(searcher, products, columns));
  } else if (format === 'csv') {
    for await (const lines of csvLines(searcher, products, columns)) {
      // A file gets the text as it is. A terminal must not obey any of it.
      if (process.stdout.isTTY) await printLines(lines.map((line) => line.slice(0, -2)));
      else await write(lines.join(''));
    }
  } else await printHits(found, format);
}

function formatOf({ format, json }: SearchFlags): Format {
  if (json && format && format !== 'json') {
    throw new UserError(`Give either --json or --format ${format}, not both.`);
  }
  if (format === 'parquet' && process.stdout.isTTY) {
    throw new UserError('Parquet is not text. Send it to a file: --format parquet > hits.parquet');
  }
  return format ?? (json ? 'json' : 'text');
}

function ignoredFilters(parameters: URLSearchParams): string[] {
  return [...new Set(parameters.keys())]
    .filter((name) => !PARAMETERS.includes(name))
    .map(
      (name) =>
        `There is no filter "${name}", so it was ignored. A condition on an attribute goes in the query.`,
    );
}

export async function runSearch(site: string, words: string[], flags: SearchFlags): Promise<void> {
  const format = formatOf(flags);
  const parameters = new URLSearchParams(flags.filter);
  if (flags.columns) parameters.append('columns', flags.columns);
  const searcher = await openPortalOrSite(site);
  await explaining(site, async () => {
    const state = readState(parameters);
    if (words.length > 0) state.q = await queryOf(searcher, words);
    const results = await searcher.search(state);
    const isTable = format === 'csv' || format === 'parquet';
    const products = results.products.slice(0, flags.limit ?? (isTable ? Infinity : HITS_LISTED));
    const { columns, notices } = await readColumns(searcher, state.columns, products);
    if (notices.length > 0) throw new UserError(notices.join(' '));
    await print({ searcher, results, products, columns }, format);

    const total = results.products.length;
    const shown = products.length < total ? `${formatCount(products.length)} of ` : '';
    const isExact = exactnessOf(results.reading) === 'exact';
    const remarks = [
      ...ignoredFilters(parameters),
      ...noticesOf(results),
      ...(isExact ? [] : ['Add --filter match=exact to search as typed.']),
      `${shown}${counted(total, 'hit')}.`,
    ];
    await printLines(remarks, process.stderr);
  });
}
