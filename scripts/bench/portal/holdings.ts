import { join } from 'node:path';
import { frameFiles } from '../archive/frame.ts';
import type { ArchiveFile } from '../archive/markup.ts';
import { BUNDLE } from '../archive/mission.ts';
import { observationFiles } from '../archive/observation.ts';
import { archiveWriter } from '../generate.ts';

export const PRODUCTS_PER_BUNDLE = 1000;
/** In the title of one product. */
export const RARE_WORD = 'noctilucent';

const SHARED_PRODUCTS = new RegExp(`${BUNDLE}(?=:(context|document):)`, 'g');

/** As long as the names that they replace, so that the sizes in the labels stay true. */
const lidOf = (bundle: number): string => `urn:nasa:pds:p${String(bundle).padStart(5, '0')}`;
const codeOf = (bundle: number): string => `${(13_000 + bundle).toString(36)}_`;

/** The generated archive's files as those of one bundle among many. */
function renamed(files: ArchiveFile[], bundle: number): ArchiveFile[] {
  const rename = (text: string): string =>
    text.replaceAll(BUNDLE, lidOf(bundle)).replaceAll('ptl_', codeOf(bundle));
  return files.map(([path, content]) => [rename(path), rename(content)]);
}

/** Every observation refers to the guide and the context products of the first bundle. */
function observation(bundle: number, index: number, seed: number, revision = 0): ArchiveFile[] {
  const files = observationFiles(index, seed + bundle, revision).map(
    ([path, content]): ArchiveFile => [path, content.replace(SHARED_PRODUCTS, lidOf(0))],
  );
  return renamed(files, bundle);
}

export function generateHoldings(directory: string, bundles: number, seed: number): void {
  const frame = frameFiles(PRODUCTS_PER_BUNDLE);
  for (let bundle = 0; bundle < bundles; bundle++) {
    const write = archiveWriter(join(directory, `bundle_${bundle}`));
    write(renamed(frame, bundle));
    for (let index = 0; index < PRODUCTS_PER_BUNDLE; index++)
      write(observation(bundle, index, seed));
    if (bundle !== bundles >> 1) continue;
    const marked = observation(bundle, 0, seed).map(([path, content]): ArchiveFile => [
      path,
      content.replace('<title>', `<title>${RARE_WORD} `),
    ]);
    write(marked);
  }
}

/** Revises the last observation of a bundle. */
export function deliver(directory: string, bundle: number, seed: number): void {
  const write = archiveWriter(join(directory, `bundle_${bundle}`));
  write(observation(bundle, PRODUCTS_PER_BUNDLE - 1, seed, 1));
}
