import {
  READING_LABELS,
  type BuildOptions,
  type Progress,
  type RunOptions,
} from '../build/options.ts';
import type { ReadOptions } from '../build/read-catalogue.ts';
import type { Finding } from '../catalogue/findings.ts';
import { sortedFindings } from '../catalogue/products.ts';
import { counted, formatCount } from '../markup/quantities.ts';
import { largerHeapFor, limitHeapGrowth, restartWithHeap } from './heap.ts';
import { ProgressDisplay } from './progress.ts';
import { buildSummary, findingLines, findingTotals } from './reports.ts';
import { jsonLines, printLines } from './terminal.ts';

// Each command loads only what it needs, and gives its exit code.

const INTERRUPTED = 130;
const isError = ({ severity }: Finding): boolean => severity === 'error';

/** Shows progress, and turns the first Ctrl-C into a clean stop. A second ends the process. */
async function attended<Result>(
  work: (options: Pick<RunOptions, 'signal' | 'onProgress'>) => Promise<Result>,
): Promise<Result | undefined> {
  const display = new ProgressDisplay();
  const controller = new AbortController();
  const stop = (): void =>
    controller.signal.aborted ? process.exit(INTERRUPTED) : controller.abort();
  process.on('SIGINT', stop).on('SIGTERM', stop);
  let isSized = false;
  let heap: number | undefined;
  const onProgress = (progress: Progress): void => {
    display.show(progress);
    if (isSized || progress.stage !== READING_LABELS) return;
    isSized = true;
    limitHeapGrowth(progress.total);
    heap = largerHeapFor(progress.total);
    if (heap) controller.abort();
  };
  try {
    return await work({ signal: controller.signal, onProgress });
  } catch (error) {
    if (heap) process.exit(await restartWithHeap(heap));
    if (controller.signal.aborted) return undefined;
    throw error;
  } finally {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    display.clear();
  }
}

export async function build(
  archives: string[],
  { strict, dictionary, ...options }: BuildOptions & { strict?: boolean; dictionary?: string[] },
): Promise<number> {
  const { buildSite } = await import('../build/build-site.ts');
  const result = await attended((run) =>
    buildSite(archives, { ...options, dictionaries: dictionary, ...run }),
  );
  if (!result) {
    await printLines(['Stopped. Any previous site is unchanged.'], process.stderr);
    return INTERRUPTED;
  }
  const errors = result.findings.filter(isError);
  await printLines([...findingLines(errors, 3), ...result.warnings], process.stderr);
  await printLines(buildSummary(result, process.uptime()));
  return strict && errors.length > 0 ? 1 : 0;
}

export async function check(
  archives: string[],
  { json, all, ...options }: ReadOptions & { json?: boolean; all?: boolean },
): Promise<number> {
  const { readCatalogue } = await import('../build/read-catalogue.ts');
  const catalogue = await attended((run) => readCatalogue(archives, { ...options, ...run }));
  if (!catalogue) return INTERRUPTED;
  const findings = sortedFindings(catalogue);
  await printLines(json ? jsonLines(findings) : findingLines(findings, all ? Infinity : 10));
  const totals = `Checked ${counted(catalogue.products.length, 'product')}: ${findingTotals(findings)}.`;
  await printLines([totals], json ? process.stderr : process.stdout);
  return findings.some(isError) ? 1 : 0;
}

export async function search(
  site: string,
  words: string[],
  { limit, json, filter }: { limit: number; json?: boolean; filter?: URLSearchParams },
): Promise<number> {
  const { searchSite } = await import('../search/search-site.ts');
  const { total, notices, hits } = await searchSite(site, words.join(' '), {
    limit,
    parameters: filter,
  });
  const records = hits.map(({ lid, vid, title, page }) => ({ lid, vid, title, page }));
  await printLines(
    json
      ? jsonLines(records)
      : records.flatMap(({ lid, vid, title, page }) => [title, `  ${lid}::${vid}`, `  ${page}`]),
  );
  const shown = hits.length < total ? `${formatCount(hits.length)} of ` : '';
  await printLines([...notices, `${shown}${counted(total, 'hit')}.`], process.stderr);
  return 0;
}

export async function serve(
  site: string,
  options: { port: number; host: string },
): Promise<number> {
  const { serveSite } = await import('../serve/server.ts');
  const url = await serveSite(site, options);
  await printLines([`Serving ${site} at ${url}`, 'Press Ctrl-C to stop.']);
  return 0;
}
