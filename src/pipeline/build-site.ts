import { join } from 'node:path';
import { HOME } from '../addresses/pages.ts';
import { openRoots } from '../archive/roots.ts';
import type { Finding } from '../findings/finding.ts';
import { isBundle, isCollection, type Catalogue, type Product } from '../catalogue/model.ts';
import { sortedFindings } from '../catalogue/products.ts';
import { causeOf, UserError } from '../pds4/user-error.ts';
import type { TextInput } from '../plan/inputs.ts';
import { Planner } from '../plan/planner.ts';
import { browseOf } from '../plan/relations.ts';
import type { Settings } from '../settings/schema.ts';
import { readAdditions } from '../customise/additions.ts';
import { describeSite, linksInPlace, writeAssets } from '../customise/site.ts';
import { dictionaryFiles, readDefinitions } from '../vocabulary/dictionary-files.ts';
import { JobCache } from '../cache/job-cache.ts';
import { Jobs } from './jobs.ts';
import { settingsFor, type BuildOptions } from '../settings/options.ts';
import { noLabels, Scan } from '../scan/scan.ts';
import { writeSearchIndex } from '../search/indexing/index.ts';
import { SiteDirectory } from '../output/site-directory.ts';
import { SiteWriter } from '../output/site-writer.ts';
import { inBatches } from '../workers/pool.ts';
import { writeExports, writeFindings } from './write-exports.ts';
import { copyData, writeOverviews, writeProductPages } from './write-pages.ts';

export interface BuildResult {
  /** The site's directory, and the file to open. */
  out: string;
  index: string;
  /** Every LIDVID, bundles and collections included. */
  products: number;
  bundles: number;
  collections: number;
  /** How the pages lead to data files. */
  data: 'in-place' | 'copied' | 'url' | 'unlinked';
  packed: boolean;
  /** Pages, images and copied files. */
  files: number;
  /** Pages, chunks and images that were made, and that were kept from the last build. */
  made: number;
  kept: number;
  findings: Finding[];
  /** About the settings and dictionaries, where findings are about the archive. */
  warnings: string[];
}

interface Build {
  settings: Settings & { out: string };
  options: BuildOptions;
  directory: SiteDirectory;
  scan: Scan;
  dictionaries: string[];
}

function refuseEmpty(catalogue: Catalogue): void {
  if (catalogue.products.length > 0) return;
  const cause = sortedFindings(catalogue).find(({ severity }) => severity !== 'note');
  if (!cause) throw noLabels(catalogue.roots);
  const place = cause.file + (cause.line ? `:${cause.line}` : '');
  throw new UserError(`No PDS4 label could be read. ${place}: ${cause.message}`);
}

function thumbnailOf(planner: Planner, product: Product): string {
  const pictures = browseOf(planner, product).flatMap((browse) => browse.pictures);
  return planner.thumbnails.get(product) ?? pictures.find((one) => one.thumbnail)?.thumbnail ?? '';
}

/** The workers render while the main thread writes the exports and the search index. */
async function writeSite(
  { settings, options }: Build,
  planner: Planner,
  parts: { writer: SiteWriter; cache: JobCache; jobs: Jobs; texts: TextInput[] },
): Promise<void> {
  const { writer, cache, jobs, texts } = parts;
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const productPages = writeProductPages(planner, jobs);
  const thumbnails = productPages.then(() => (product: Product) => thumbnailOf(planner, product));
  const strands = [
    thumbnails.then(async () => {
      await writeOverviews(planner, jobs, texts);
      if (settings.copyData) await copyData(planner, jobs);
      options.onProgress?.({ stage: 'Finishing the search index', done: 0, total: 0 });
    }),
    writeExports(
      planner,
      writer,
      settings,
      texts.map(({ path }) => path),
      signal,
    ),
    writeSearchIndex(planner.catalogue, {
      pageOf: (product) => planner.pageOf(product),
      thumbnails,
      dataBases: planner.site.dataBases,
      output: cache,
      signal,
    }),
  ];
  // All must have stopped before a failed build's files are removed.
  await Promise.all(strands.map((strand) => strand.catch((error) => failure.abort(error))));
  signal.throwIfAborted();
}

async function build(context: Build): Promise<BuildResult> {
  const { settings, options, directory, scan } = context;
  const warnings: string[] = [];
  const warn = (message: string): void => void warnings.push(message);
  const writer = new SiteWriter(directory.stage);
  const logo = writeAssets(settings, writer);
  const catalogue = await scan.catalogue(join(directory.work, 'scan'));
  refuseEmpty(catalogue);

  const site = describeSite(catalogue, settings, logo);
  const planner = new Planner(catalogue, site);
  const texts = await readAdditions(planner, settings, writer, warn);
  site.navigation.push(...texts.map(({ title, path }) => ({ text: title, url: path })));
  site.navigation.push(...(settings.links ?? []));
  const definitions = readDefinitions([...context.dictionaries, ...catalogue.dictionaries], warn);
  const setup = { site, definitions, stage: directory.stage, viewsOnly: !!options.viewsOnly };

  const cache = new JobCache(directory, writer);
  try {
    const jobs = new Jobs(scan.workers, cache, setup, join(directory.work, 'render.json'), options);
    await writeSite(context, planner, { writer, cache, jobs, texts });
    const findings = sortedFindings(catalogue);
    writeFindings(findings, writer);
    const linkedArchives = (linksInPlace(settings) && site.dataBases) || [];
    directory.publish({ linkedArchives, followSymlinks: site.followSymlinks });
    cache.commit();
    const parts = [...inBatches(directory.replacedParts(), 32)];
    await Promise.allSettled(parts.map((paths) => scan.workers.run('remove', paths)));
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
      findings,
      warnings,
    };
  } finally {
    cache.close();
  }
}

/** Builds the site of one or more archives. If it fails, the previous site stays as it was. */
export async function buildSite(
  archives: string | readonly string[],
  options: BuildOptions = {},
): Promise<BuildResult> {
  const settings = await settingsFor(options);
  const roots = openRoots([archives].flat());
  const dictionaries = dictionaryFiles(settings.dictionaries ?? []);
  let directory: SiteDirectory | undefined;
  let scan: Scan | undefined;
  try {
    directory = new SiteDirectory(settings.out, roots);
    scan = await Scan.open(roots, settings, options, [directory.out, directory.work]);
    await directory.open();
    return await build({ settings, options, directory, scan, dictionaries });
  } catch (error) {
    options.signal?.throwIfAborted();
    // Faults of reading become findings, so what the system refuses here is a write.
    if (!(error as NodeJS.ErrnoException).syscall) throw error;
    throw new UserError(`Cannot write the site to ${settings.out}: ${causeOf(error)}.`);
  } finally {
    await scan?.workers.close();
    directory?.close();
  }
}
