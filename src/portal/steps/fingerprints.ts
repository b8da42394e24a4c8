import { createHash, hash } from 'node:crypto';
import { ArchiveFiles } from '../../archive/files.ts';
import { listArchive } from '../../archive/listing.ts';
import { readNamedFile } from '../../settings/named-files.ts';
import type { RunOptions } from '../../settings/options.ts';
import type { Settings } from '../../settings/schema.ts';
import { dictionaryFiles } from '../../vocabulary/dictionary-files.ts';
import type { SiteInput } from './site-input.ts';

export const digestOf = (value: unknown): string =>
  hash('sha1', JSON.stringify([BUILD_ID, process.version, value]), 'base64');

/** Changes whenever a file of a site's directories comes, goes or changes. It opens none. */
export async function archiveFingerprint(
  { roots, part }: SiteInput,
  { labelsOnly, signal }: RunOptions,
): Promise<string> {
  const { followSymlinks = false, indexFields, pack } = part.settings;
  const files = new ArchiveFiles(roots, followSymlinks);
  const digest = createHash('sha1');
  for (const [at, root] of roots.entries()) {
    const leavesOut = (path: string): boolean => part.leavesOut(at, path);
    const listing = await listArchive(root, { files, skip: [], leavesOut, signal });
    digest.update(JSON.stringify(listing.findings));
    for (const paths of [listing.candidates, listing.others]) {
      for (const path of paths) digest.update(JSON.stringify([path, files.locate(at, path)]));
    }
  }
  return digestOf([roots, followSymlinks, labelsOnly, indexFields, pack, digest.digest('hex')]);
}

/** The content of an introduction, with a digest for each of its images. */
async function renderedText(file: string): Promise<unknown> {
  const { renderMarkdown } = await import('../../markdown/render.ts');
  return renderMarkdown(file, {
    identifier: (ref) => ref,
    file: () => undefined,
    read: readNamedFile,
    image: (_, bytes) => hash('sha1', bytes),
  });
}

/** Changes with the settings, and with any file that they name. */
export async function settingsFingerprint(settings: Settings): Promise<string> {
  const { logo, css, publications = {}, introductions = {}, dictionaries = [] } = settings;
  const named = [logo, css, ...Object.values(publications), ...dictionaryFiles(dictionaries)];
  return digestOf([
    settings,
    named.map((file) => file && hash('sha1', readNamedFile(file))),
    await Promise.all(Object.values(introductions).map(renderedText)),
  ]);
}
