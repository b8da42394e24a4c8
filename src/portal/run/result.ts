import { join } from 'node:path';
import { HOME } from '../../addresses/pages.ts';
import { readSummaries, type NamedSummary } from '../steps/summary.ts';
import { outcomeOf, STEPS, tasksOf, type Plan, type Task } from './plan.ts';
import type { Ending } from './runner.ts';

export interface Failure {
  /** The site's directory, or `undefined` for the portal's own pages. */
  site: string | undefined;
  cause: string;
  log: string | undefined;
}

export interface PortalResult {
  index: string;
  settings: Plan['settings'];
  /** Every site that the portal now has. */
  sites: NamedSummary[];
  /** The sites that this run built, and those that it found up to date. */
  built: string[];
  current: string[];
  failures: Failure[];
  warnings: string[];
}

const DOING = { survey: 'read its labels', build: 'built it', merge: 'merged them' };

export function resultOf(
  plan: Plan,
  endingOf: (task: Task) => Ending,
  early: string[],
): PortalResult {
  const outcomes = STEPS.flatMap((step) =>
    tasksOf(plan, step).map((task) => ({
      task,
      site: step === 'merge' ? undefined : plan.sites[task.index]?.name,
      outcome: outcomeOf(plan, task),
    })),
  );
  const failures = new Map<string | undefined, Failure>();
  for (const { name, bundleLabels } of plan.frozen) {
    const cause = `Its label ${bundleLabels[0]} cannot be read as a bundle's. Mend or remove it.`;
    failures.set(name, { site: name, cause, log: undefined });
  }
  for (const { task, site, outcome } of outcomes) {
    if (failures.has(site) || (outcome && outcome.status !== 'failed')) continue;
    const { log, how = 'did not finish' } = endingOf(task);
    const cause = outcome?.cause ?? `The task that ${DOING[task.step]} ${how}.`;
    failures.set(site, { site, cause, log });
  }
  const sitesThatAre = (status: string): string[] =>
    outcomes
      .filter(({ task, outcome }) => task.step === 'build' && outcome?.status === status)
      .map(({ site = '' }) => site)
      .sort();
  return {
    index: join(plan.settings.out, HOME),
    settings: plan.settings,
    sites: readSummaries(plan),
    built: sitesThatAre('made'),
    current: sitesThatAre('current'),
    failures: [...failures.values()],
    warnings: [
      ...new Set([...early, ...outcomes.flatMap(({ outcome }) => outcome?.warnings ?? [])]),
    ],
  };
}
