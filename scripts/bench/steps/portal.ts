import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import type { Outcome } from '../../../src/portal/run/plan.ts';
import { launchBrowser } from '../../../tests/support/browser.ts';
import { sizeBelow } from '../files.ts';
import { CLI, measure, median, removeSite } from '../measure.ts';
import { deliver, generateHoldings, PRODUCTS_PER_BUNDLE, RARE_WORD } from '../portal/holdings.ts';
import { count, duration, log, size, type Row } from '../report.ts';
import type { Workspace } from '../workspace.ts';
import { timeSearch } from './search.ts';

const RUNS = 5;
const COMMON_WORD = 'calibrated';

/** What the tasks of one step recorded of themselves in the last run. */
function outcomesOf(work: string, step: string): Outcome[] {
  const run = join(work, 'runs', readdirSync(join(work, 'runs'))[0] ?? '');
  return readdirSync(run)
    .filter((name) => name.startsWith(step) && name.endsWith('.json'))
    .map((name) => JSON.parse(readFileSync(join(run, name), 'utf8')) as Outcome);
}

const secondsOf = (outcomes: Outcome[]): number =>
  outcomes.reduce((sum, { seconds }) => sum + seconds, 0);

function stepRows(work: string): Row[] {
  const steps = ['survey', 'build', 'merge'].map((step) => ({
    step,
    tasks: outcomesOf(work, step),
  }));
  const total = secondsOf(steps.flatMap(({ tasks }) => tasks));
  return steps.map(({ step, tasks }) => ({
    name: `Portal: ${step}, all its tasks`,
    seconds: secondsOf(tasks),
    memory: Math.max(...tasks.map(({ peakBytes }) => peakBytes)),
    notes: [
      `${((100 * secondsOf(tasks)) / total).toFixed(1)}% of the work`,
      'memory of the largest',
    ],
  }));
}

async function searchRows(portal: string): Promise<Row[]> {
  const browser = await launchBrowser();
  try {
    const rows: Row[] = [];
    for (const word of [RARE_WORD, COMMON_WORD]) {
      const { seconds, total } = await median(RUNS, 'seconds', () =>
        timeSearch(browser, portal, word),
      );
      const notes = [`${count(total)} found`, `median of ${RUNS}`];
      rows.push({ name: `Portal: search for "${word}"`, seconds, notes });
    }
    return rows;
  } finally {
    await browser.close();
  }
}

/** One bundle for each thousand of `--products`, without previews. */
export default async function portal({ options, directory }: Workspace): Promise<Row[]> {
  const bundles = Math.max(2, Math.round(options.products / PRODUCTS_PER_BUNDLE));
  const holdings = join(directory, 'bench-holdings');
  const out = join(directory, 'bench-portal');
  const work = join(directory, '.bench-portal.pds4-cache');
  const args = [
    'portal',
    holdings,
    '--out',
    out,
    '--no-previews',
    ...(options.pack ? ['--pack'] : []),
  ];
  try {
    log(`Generating ${count(bundles)} bundles`);
    generateHoldings(holdings, bundles, options.seed);
    removeSite(out);
    log('Building the portal');
    const first = await measure(CLI, args);
    const steps = stepRows(work);
    const [published, cached, routing] = [out, work, join(out, 'search')].map((path) =>
      sizeBelow(path),
    );
    const searches = await searchRows(out);
    log('Building the portal after a delivery');
    deliver(holdings, bundles - 1, options.seed);
    const again = await measure(CLI, args);
    const rebuilt = outcomesOf(work, 'build').filter(({ status }) => status === 'made');
    const notes = [
      `${count(published?.files ?? 0)} files of ${size(published?.bytes)}`,
      `routing index ${size(routing?.bytes)}`,
      `caches ${size(cached?.bytes)}`,
    ];
    const name = `Portal of ${count(bundles)} bundles, ${count(bundles * PRODUCTS_PER_BUNDLE)} observations`;
    return [
      { name, ...first, notes },
      ...steps,
      ...searches,
      {
        name: 'Portal after a delivery to one bundle',
        ...again,
        notes: [`${rebuilt.length} rebuilt, in ${duration(secondsOf(rebuilt))}`],
      },
    ];
  } finally {
    removeSite(out);
    rmSync(holdings, { recursive: true, force: true });
  }
}
