import { join } from 'node:path';
import type { ArchiveRoot } from '../../archive/roots.ts';
import type { Settings } from '../../settings/schema.ts';
import type { SiteSource } from '../holdings/sites.ts';
import { readRecord } from './files.ts';

/** Each step starts when all tasks of the one before it have ended, well or badly. */
export const STEPS = ['survey', 'build', 'merge'] as const;
export type Step = (typeof STEPS)[number];

/** All that the tasks of one run are told. It reaches them as a file, never as arguments. */
export interface Plan {
  /** Names the run's directory and its jobs. */
  id: string;
  /** The portal's real path, and the directory beside it for all that is not published. */
  out: string;
  work: string;
  holdings: ArchiveRoot[];
  settings: Settings & { out: string };
  labelsOnly: boolean;
  title: string;
  /** The links that the settings add to every header, from the portal's root. */
  navigation: { text: string; url: string }[];
  /** The largest first. A task of `survey` or `build` is known by its site's place here. */
  sites: SiteSource[];
  /** The sites whose bundle's label can no longer be read. They stay as they are. */
  frozen: SiteSource[];
}

export interface Task {
  step: Step;
  index: number;
}

/** What a task leaves when it ends by itself. One that was killed leaves none. */
export interface Outcome {
  status: 'made' | 'current' | 'failed';
  /** Why it failed. */
  cause?: string;
  warnings?: string[];
  seconds: number;
  peakBytes: number;
}

export const runsDirectory = (work: string): string => join(work, 'runs');
export const runDirectory = ({ work, id }: Plan): string => join(runsDirectory(work), id);
export const planFile = (plan: Plan): string => join(runDirectory(plan), 'plan.json');
export const siteWork = ({ work }: Plan, name: string): string => join(work, 'sites', name);
export const siteOut = ({ out }: Plan, name: string): string => join(out, name);

/** The names of all the portal's sites, in the order that decides between them. */
export const siteNames = ({ sites, frozen }: Plan): string[] =>
  [...sites, ...frozen].map(({ name }) => name).sort();

export const taskName = (plan: Plan, { step, index }: Task): string =>
  step === 'merge' ? step : `${step}-${plan.sites[index]?.name}`;

export const outcomeFile = (plan: Plan, task: Task): string =>
  join(runDirectory(plan), `${taskName(plan, task)}.json`);

export const outcomeOf = (plan: Plan, task: Task): Outcome | undefined =>
  readRecord<Outcome>(outcomeFile(plan, task));

export const tasksOf = (plan: Plan, step: Step): Task[] =>
  step === 'merge' ? [{ step, index: 0 }] : plan.sites.map((_, index) => ({ step, index }));
