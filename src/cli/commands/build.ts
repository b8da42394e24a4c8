import type { Command } from 'commander';
import { isError } from '../../findings/finding.ts';
import type { BuildOptions } from '../../settings/options.ts';
import { exitWith, reading, withSiteFlags } from '../arguments.ts';
import { attended, INTERRUPTED } from '../attended.ts';
import { buildSummary, findingLines } from '../reports.ts';
import { printLines } from '../terminal.ts';

async function build(
  archives: string[],
  { strict, dictionary, ...options }: BuildOptions & { strict?: boolean; dictionary?: string[] },
): Promise<number> {
  const { buildSite } = await import('../../pipeline/build-site.ts');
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

export function addBuild(program: Command): void {
  withSiteFlags(reading(program, 'build', 'build the site of an archive'))
    .option('--out <dir>', 'where to put the site (default: "site")')
    .action(async (archives, options) => exitWith(await build(archives, options)));
}
