import { availableParallelism } from 'node:os';
import { resolve } from 'node:path';
import { UserError } from '../pds4/user-error.ts';
import type { Settings } from './schema.ts';

/** The stage that ends by telling how many labels there may be, before any worker starts. */
export const FINDING_LABELS = 'Finding labels';
/** The stage whose total is the number of labels. */
export const READING_LABELS = 'Reading labels';

export interface Progress {
  /** In words, such as "Reading labels". */
  stage: string;
  done: number;
  total: number;
  unit?: 'bytes';
}

export interface RunOptions {
  /** A settings file. The other options win over it. */
  config?: string | undefined;
  /** Worker threads. One for each core by default, up to eight. */
  jobs?: number | undefined;
  followSymlinks?: boolean | undefined;
  /** The archive was fetched without its data, so absent files get one note in all. */
  labelsOnly?: boolean | undefined;
  signal?: AbortSignal | undefined;
  onProgress?: ((progress: Progress) => void) | undefined;
}

export interface BuildOptions extends RunOptions {
  /** `site` by default. */
  out?: string | undefined;
  previews?: boolean | undefined;
  pack?: boolean | undefined;
  copyData?: boolean | undefined;
  dataUrl?: string | undefined;
  baseUrl?: string | undefined;
  /** Directories of schemas and `Ingest_LDD` files, added to those of the settings. */
  dictionaries?: string[] | undefined;
  /** @internal Writes each page's view as JSON, for `astro dev` to render. */
  viewsOnly?: boolean;
}

const MOST_THREADS = 8;

export function threadsFor({ jobs }: RunOptions): number {
  if (jobs === undefined) return Math.min(availableParallelism(), MOST_THREADS);
  if (Number.isInteger(jobs) && jobs > 0) return jobs;
  throw new UserError('--jobs must be a whole number above 0.');
}

/** The address of a directory, ending in a slash. */
function directoryUrl(address: string | undefined, flag: string): string | undefined {
  if (address === undefined) return undefined;
  if (!/^https?:\/\/[^?#]+$/i.test(address) || !URL.canParse(address)) {
    throw new UserError(`${flag} must be an http or https address with no "?" or "#": ${address}`);
  }
  return new URL(address).href.replace(/\/?$/, '/');
}

/** @internal The settings file, with the options laid over it. */
export async function settingsFor(options: BuildOptions): Promise<Settings & { out: string }> {
  // Most runs have no settings, and need not load their validator.
  const file: Settings = options.config
    ? (await import('./load.ts')).loadSettings(options.config)
    : {};
  const { copyData, dataUrl } = options.copyData || options.dataUrl ? options : file;
  if (copyData && dataUrl) throw new UserError('Choose either --copy-data or --data-url.');
  return {
    ...file,
    out: resolve(options.out ?? file.out ?? 'site'),
    previews: options.previews ?? file.previews ?? true,
    pack: options.pack ?? file.pack,
    followSymlinks: options.followSymlinks ?? file.followSymlinks,
    copyData: options.copyData ?? copyData,
    dataUrl: directoryUrl(dataUrl, '--data-url'),
    baseUrl: directoryUrl(options.baseUrl ?? file.baseUrl, '--base-url'),
    dictionaries: [...(options.dictionaries ?? []), ...(file.dictionaries ?? [])],
  };
}
