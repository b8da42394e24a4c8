import type { Command } from 'commander';
import { sortedFindings } from '../../catalogue/products.ts';
import { isError } from '../../findings/finding.ts';
import { counted } from '../../markup/quantities.ts';
import type { ReadOptions } from '../../pipeline/read-catalogue.ts';
import { exitWith, reading } from '../arguments.ts';
import { attended, INTERRUPTED } from '../attended.ts';
import { findingLines, findingTotals } from '../reports.ts';
import { jsonLines, printLines } from '../terminal.ts';

async function check(
  archives: string[],
  { json, all, ...options }: ReadOptions & { json?: boolean; all?: boolean },
): Promise<number> {
  const { readCatalogue } = await import('../../pipeline/read-catalogue.ts');
  const catalogue = await attended((run) => readCatalogue(archives, { ...options, ...run }));
  if (!catalogue) return INTERRUPTED;
  const findings = sortedFindings(catalogue);
  await printLines(json ? jsonLines(findings) : findingLines(findings, all ? Infinity : 10));
  const totals = `Checked ${counted(catalogue.products.length, 'product')}: ${findingTotals(findings)}.`;
  await printLines([totals], json ? process.stderr : process.stdout);
  return findings.some(isError) ? 1 : 0;
}

export function addCheck(program: Command): void {
  reading(program, 'check', 'report what is wrong with an archive; exit with 1 on errors')
    .option('--data', 'also read every table and array, and check its records and values')
    .option('--schemas <dir>', 'also check labels against the XML Schemas in a directory')
    .option('--checksums', 'also compare files with their MD5 checksums')
    .option('--all', 'list every finding, not the first ten of each kind')
    .option('--json', 'print one JSON object for each finding')
    .action(async (archives, options) => exitWith(await check(archives, options)));
}
