import { Argument, type Command } from 'commander';
import { SEVERITIES } from '../../findings/finding.ts';
import { counted, formatCount } from '../../markup/quantities.ts';
import { STEPS, type Step } from '../../portal/run/plan.ts';
import type { PortalResult } from '../../portal/run/result.ts';
import type { PortalOptions } from '../../portal/run/run-portal.ts';
import { exitWith, reading, wholeNumber, withSiteFlags } from '../arguments.ts';
import { attended, INTERRUPTED } from '../attended.ts';
import { DATA_ADVICE } from '../reports.ts';
import { formatDuration, printLines } from '../terminal.ts';

const NAMES_SHOWN = 10;

type Flags = PortalOptions & { strict?: boolean; dictionary?: string[]; sbatchOption?: string[] };

function* failureLines({ failures, sites }: PortalResult): Generator<string> {
  for (const { site, cause, log } of failures) {
    const isKept = sites.some(({ name }) => name === site);
    const state = isKept ? 'keeps its last good site' : 'has no site yet';
    yield site ? `${site} failed, and ${state}. ${cause}` : `The sites are not merged. ${cause}`;
    if (log) yield `  Log: ${log}`;
  }
}

function listed(names: string[]): string {
  const rest = names.length - NAMES_SHOWN;
  return (
    names.slice(0, NAMES_SHOWN).join(', ') + (rest > 0 ? ` and ${formatCount(rest)} more` : '')
  );
}

function* summaryLines(result: PortalResult): Generator<string> {
  const { sites, built, current, failures, settings } = result;
  const total = (of: (site: (typeof sites)[number]) => number): number =>
    sites.reduce((sum, site) => sum + of(site), 0);
  const products = counted(
    total((site) => site.products),
    'product',
  );
  yield `The portal has ${products} in ${counted(
    total((site) => site.bundles.length),
    'bundle',
  )}.`;
  const took = `in ${formatDuration(process.uptime())}`;
  yield `Built ${counted(built.length, 'site')} ${took}; ${formatCount(current.length)} unchanged.`;
  if (built.length > 0 && current.length > 0) yield `Built: ${listed(built)}.`;
  const findings = SEVERITIES.map((one) =>
    counted(
      total((site) => site.findings[one]),
      one,
    ),
  );
  yield `${findings.join(', ')}: the home page gives each bundle's health.`;
  if (settings.copyData) yield DATA_ADVICE.copied;
  else if (settings.dataUrl) yield DATA_ADVICE.url;
  else yield DATA_ADVICE[settings.baseUrl ? 'unlinked' : 'in-place'];
  if (failures.length > 0) {
    const names = failures.map(({ site = 'the merge' }) => site);
    yield `Failed: ${names.join(', ')}. Running the command again does only what is left.`;
  }
  if (failures.every(({ site }) => site)) yield `Open ${result.index}`;
}

async function portal(holdings: string[], flags: Flags): Promise<number> {
  const { strict, dictionary: dictionaries, sbatchOption: sbatchOptions, ...options } = flags;
  const { buildPortal } = await import('../../portal/run/run-portal.ts');
  const result = await attended((run) =>
    buildPortal(holdings, { ...options, dictionaries, sbatchOptions, ...run }),
  );
  if (!result) {
    await printLines(['Stopped. Running the command again does what is left.'], process.stderr);
    return INTERRUPTED;
  }
  await printLines([...result.warnings, ...failureLines(result)], process.stderr);
  await printLines(summaryLines(result));
  const hasErrors = result.sites.some(({ findings }) => findings.error > 0);
  return result.failures.length > 0 || (strict && hasErrors) ? 1 : 0;
}

async function task(plan: string, step: Step, jobs: number, index: number): Promise<number> {
  const { runTask } = await import('../../portal/steps/task.ts');
  const outcome = await attended((run) => runTask(plan, { step, index }, { ...run, jobs }));
  await printLines([`${step} ${index}: ${outcome?.cause ?? outcome?.status ?? 'stopped'}`]);
  if (!outcome) return INTERRUPTED;
  return outcome.status === 'failed' ? 1 : 0;
}

export function addPortal(program: Command): void {
  withSiteFlags(
    reading(program, 'portal', 'build a site for each bundle, and one portal over them'),
  )
    .usage('[options] <holdings...>')
    .option('--out <dir>', 'where to put the portal (default: "site")')
    .option('--slurm', 'submit the work to Slurm with sbatch, and wait for it')
    .option(
      '--sbatch-option <option>',
      'an option for sbatch, as in --sbatch-option=--time=2:00:00; may be repeated',
      (option: string, earlier: string[] = []) => [...earlier, option],
    )
    .action(async (holdings, flags) => exitWith(await portal(holdings, flags)));

  // Both runners start their tasks through this. It is no interface for users.
  program
    .command('portal-task', { hidden: true })
    .argument('<plan>')
    .addArgument(new Argument('<step>').choices(STEPS))
    .argument('<threads>', '', wholeNumber(1))
    .argument('<first>', '', wholeNumber(0))
    .argument('<offset>', '', wholeNumber(0))
    .action(async (plan, step, threads, first, offset) =>
      exitWith(await task(plan, step, threads, first + offset)),
    );
}
