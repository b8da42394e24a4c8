import { randomBytes } from 'node:crypto';
import { lstatSync } from 'node:fs';
import { basename, join } from 'node:path';
import { exclusionTest } from '../../archive/exclusions.ts';
import { noLabels } from '../../scan/scan.ts';
import type { RunOptions } from '../../settings/options.ts';
import { glanceAt } from '../holdings/glance.ts';
import { sitesOf, type SiteSource } from '../holdings/sites.ts';
import { Walk } from '../holdings/walk.ts';
import { navigationOf } from '../page/texts.ts';
import { readRecord, writeRecord } from './files.ts';
import type { Plan } from './plan.ts';

export type Setup = Pick<Plan, 'out' | 'work' | 'holdings' | 'settings'>;

function isThereButBroken(label: string): boolean {
  try {
    return !!lstatSync(label, { throwIfNoEntry: false }) && glanceAt(label).kind !== 'bundle';
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ENOTDIR';
  }
}

/** The LID that each bundle label had when the last run read it, by the label's path. */
type KnownLabels = Record<string, string>;

/**
 * The bundle labels of the last run that are still there but cannot be read. To take their bundles
 * for withdrawn would let one damaged file, or a disk that is away, remove a whole site.
 */
function damagedLabels(record: string): Map<string, string> {
  const known = Object.entries(readRecord<KnownLabels>(record) ?? {});
  return new Map(known.filter(([label]) => isThereButBroken(label)));
}

/** Finds the bundles, and decides what the tasks of this run are. */
export async function makePlan(
  setup: Setup,
  { labelsOnly = false, signal, onProgress }: RunOptions,
  warn: (message: string) => void,
): Promise<Plan> {
  const { out, work, holdings, settings } = setup;
  const navigation = await navigationOf(settings);
  const record = join(work, 'bundle-labels.json');
  const damaged = damagedLabels(record);
  const walk = new Walk(holdings, {
    followSymlinks: !!settings.followSymlinks,
    isExcluded: exclusionTest(settings.exclude ?? []),
    skip: [out, work],
    damaged,
    signal,
    warn,
  });
  onProgress?.({ stage: 'Finding bundles', done: 0, total: 0 });
  await walk.run();
  const found = sitesOf(walk.territories);
  if (found.length === 0) throw noLabels(holdings);
  writeRecord<KnownLabels>(
    record,
    Object.fromEntries(walk.territories.flatMap(({ bundles }) => [...bundles])),
  );
  const isFrozen = ({ bundleLabels }: SiteSource): boolean =>
    bundleLabels.length > 0 && bundleLabels.every((label) => damaged.has(label));
  const onlyHolding = holdings.length === 1 ? basename(holdings[0]?.path ?? '') : '';
  return {
    ...setup,
    id: randomBytes(6).toString('hex'),
    title: settings.title ?? (onlyHolding || 'Planetary data holdings'),
    labelsOnly,
    navigation,
    sites: found.filter((site) => !isFrozen(site)).sort((a, b) => b.labels - a.labels),
    frozen: found.filter(isFrozen),
  };
}
