import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { HOME } from '../addresses/pages.ts';
import { openRoots } from '../archive/roots.ts';
import { JobCache } from '../cache/job-cache.ts';
import { isBundle, isCollection, type Catalogue } from '../catalogue/model.ts';
import { sortedFindings } from '../catalogue/products.ts';
import type { Customising } from '../customise/assets.ts';
import { linksInPlace } from '../customise/site.ts';
import { realPathOf, SiteDirectory } from '../output/site-directory.ts';
import { SiteWriter } from '../output/site-writer.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import { Scan } from '../scan/scan.ts';
import { NamedFiles } from '../settings/named-files.ts';
import { settingsFor, type BuildOptions } from '../settings/options.ts';
import type { Settings } from '../settings/schema.ts';
import { inBatches } from '../workers/pool.ts';
import { Jobs } from './jobs.ts';
import { LastBuild } from './last-build.ts';
import type { PortalPart } from './part.ts';
import { planSite, type SitePlan } from './plan-site.ts';
import type { BuildResult } from './result.ts';
import { writeFindings } from './write-exports.ts';
import { writeSite } from './write-site.ts';

interface Build {
  settings: Settings & { out: string };
  options: BuildOptions;
  part: PortalPart | undefined;
  directory: SiteDirectory;
  scan: Scan;
  lastBuild: LastBuild | undefined;
}

function resultOf({ settings, planner }: SitePlan, jobs: Jobs, warnings: string[]): BuildResult {
  const { catalogue, site } = planner;
  const linked = settings.copyData ? 'copied' : settings.dataUrl ? 'url' : 'in-place';
  return {
    out: settings.out,
    index: join(settings.out, HOME),
    products: catalogue.products.length,
    bundles: catalogue.products.filter(isBundle).length,
    collections: catalogue.products.filter(isCollection).length,
    data: site.dataBases ? linked : 'unlinked',
    packed: site.chunks > 0,
    files: jobs.fileCount,
    ...jobs.counts,
    findings: sortedFindings(catalogue),
    warnings,
  };
}

async function build({
  settings,
  options,
  part,
  directory,
  scan,
  lastBuild,
}: Build): Promise<BuildResult> {
  const { work, stage } = directory;
  const warnings: string[] = [];
  const writer = new SiteWriter(stage);
  const namedFiles = new NamedFiles();
  const customising: Customising = {
    read: namedFiles.read,
    write: (path, content) => writer.write(path, content),
    warn: (message) => warnings.push(message),
  };
  const readCatalogue = (): Promise<Catalogue> =>
    scan.catalogue({ work, elsewhere: part?.elsewhere, onBatch: lastBuild?.noteLabels });
  const plan = await planSite(settings, readCatalogue, customising, part);
  const { planner, definitions } = plan;
  const { site } = planner;

  const cache = new JobCache(directory, writer);
  try {
    const setup = { site, definitions, stage, viewsOnly: !!options.viewsOnly };
    const jobs = new Jobs(scan.workers, cache, setup, join(work, 'render.json'), options);
    await writeSite(plan, { writer, cache, jobs, workers: scan.workers, work }, options);
    const result = resultOf(plan, jobs, warnings);
    writeFindings(result.findings, writer);
    await part?.finish?.(planner, writer, stage);
    const linkedArchives = (linksInPlace(settings) && site.dataBases) || [];
    directory.publish({ linkedArchives, followSymlinks: site.followSymlinks });
    cache.commit();
    const replaced = [...inBatches(directory.replacedParts(), 32)];
    await Promise.allSettled(replaced.map((paths) => scan.workers.run('remove', paths)));
    directory.removeReplaced();
    await lastBuild?.commit(result, namedFiles.digests);
    return result;
  } finally {
    cache.close();
  }
}

/** @internal As `buildSite`, or for one part of a portal. */
export async function buildPart(
  archives: string | readonly string[],
  options: BuildOptions,
  part: PortalPart | undefined,
): Promise<BuildResult> {
  const settings = part?.settings ?? (await settingsFor(options));
  const roots = openRoots([archives].flat());
  let directory: SiteDirectory | undefined;
  let scan: Scan | undefined;
  let lastBuild: LastBuild | undefined;
  let result: BuildResult | undefined;
  try {
    directory = new SiteDirectory(settings.out, roots, part?.work);
    const skip = [directory.out, directory.work];
    scan = await Scan.open(roots, settings, options, { skip, leavesOut: part?.leavesOut });
    await directory.open();
    // A portal knows by itself which of its parts are unchanged.
    if (!part && !options.viewsOnly) lastBuild = new LastBuild(directory, scan, settings);
    result = await lastBuild?.recall();
    result ??= await build({ settings, options, part, directory, scan, lastBuild });
    return result;
  } catch (error) {
    options.signal?.throwIfAborted();
    // Faults of reading become findings, so what the system refuses here is a write.
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UserError(`Cannot write the site to ${settings.out}: ${causeOf(error)}.`);
  } finally {
    await scan?.workers.close({ keep: !!result });
    lastBuild?.close();
    directory?.close();
  }
}

/** @internal Only reads and links a part of a portal. The next build finds its labels in the cache. */
export async function scanPart(
  archives: string | readonly string[],
  options: BuildOptions,
  { settings, work, leavesOut, elsewhere }: PortalPart,
): Promise<Catalogue> {
  mkdirSync(work, { recursive: true });
  const skip = [realPathOf(settings.out), work];
  const scan = await Scan.open(openRoots([archives].flat()), settings, options, {
    skip,
    leavesOut,
  });
  try {
    return await scan.catalogue({ work, elsewhere });
  } finally {
    await scan.workers.close();
  }
}

/** Builds the site of one or more archives. If it fails, the previous site stays as it was. */
export function buildSite(
  archives: string | readonly string[],
  options: BuildOptions = {},
): Promise<BuildResult> {
  return buildPart(archives, options, undefined);
}

export type { BuildResult };
