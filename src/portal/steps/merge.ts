import { existsSync, readdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { parseIdentifier } from '../../pds4/identifiers.ts';
import { readMarker } from '../../output/marker.ts';
import type { WriteFile } from '../../output/output.ts';
import { SiteDirectory } from '../../output/site-directory.ts';
import { SiteWriter } from '../../output/site-writer.ts';
import { UserError } from '../../pds4/user-error.ts';
import type { RunOptions } from '../../settings/options.ts';
import { isSiteName } from '../holdings/site-names.ts';
import { Survey } from '../links/survey-file.ts';
import { writePortalPages } from '../page/write-pages.ts';
import { planFile, siteNames, siteOut, siteWork, type Plan } from '../run/plan.ts';
import { writeRoutingIndex } from '../search/indexing/routing-index.ts';
import { buildWork } from './site-input.ts';
import { readSummaries } from './summary.ts';
import { PORTAL_ROOT, type Done } from './task.ts';

const remove = (path: string): void => rmSync(path, { recursive: true, force: true });

/** Removes the sites of bundles that have left the holdings, each in one step, and says which. */
function removeWithdrawn(plan: Plan): string[] {
  const kept = new Set(siteNames(plan));
  const withdrawn = readdirSync(plan.out)
    .filter((name) => isSiteName(name) && !kept.has(name) && readMarker(siteOut(plan, name)))
    .sort();
  const bin = join(siteWork(plan, PORTAL_ROOT), 'withdrawn');
  remove(bin);
  for (const name of withdrawn) {
    renameSync(siteOut(plan, name), bin);
    remove(bin);
  }
  for (const name of readdirSync(siteWork(plan, ''))) {
    if (name !== PORTAL_ROOT && !kept.has(name)) remove(siteWork(plan, name));
  }
  return withdrawn.map((name) => `${name} is removed, since the holdings no longer have it.`);
}

/** The introductions and publications of the settings that no site had a place for. */
function unplacedAdditions(plan: Plan): string[] {
  const { introductions = {}, publications = {} } = plan.settings;
  const additions = [...Object.entries(introductions), ...Object.entries(publications)];
  if (additions.length === 0) return [];
  const containers = new Set(
    siteNames(plan).flatMap((name) => Survey.open(plan, name)?.index.containers),
  );
  return additions
    .filter(([ref]) => !containers.has(parseIdentifier(ref).lid.toLowerCase()))
    .map(
      ([ref, file]) => `${file} is not shown: the holdings have no bundle or collection ${ref}.`,
    );
}

/** Writes the portal's own pages and its routing index, from what the sites have published. */
export async function mergePortal(plan: Plan, { signal }: RunOptions): Promise<Done> {
  const summaries = readSummaries(plan);
  const directory = new SiteDirectory(plan.out, plan.holdings, buildWork(plan, PORTAL_ROOT));
  try {
    await directory.open();
    const writer = new SiteWriter(directory.stage);
    const write: WriteFile = (path, content) => writer.write(path, content);
    await writePortalPages(plan, summaries, write);
    await writeRoutingIndex(
      plan.out,
      summaries.map(({ name }) => name),
      write,
      signal,
    );
    signal?.throwIfAborted();
    if (!existsSync(planFile(plan))) throw new UserError('A later run has taken over.');
    directory.publish({ linkedArchives: [], followSymlinks: !!plan.settings.followSymlinks });
  } finally {
    directory.close();
  }
  return { status: 'made', warnings: [...removeWithdrawn(plan), ...unplacedAdditions(plan)] };
}
