import { posix } from 'node:path';

export interface ManifestPlace {
  /** The paths of the manifest and of the bundle labels, from the archive directory. */
  manifest: string;
  bundles: string[];
  /** The name of the archive directory itself. */
  archiveName: string;
  exists(path: string): boolean;
}

/** Gives the path from the archive directory of a row's file, if it lies in that directory. */
export type PathOfRow = (name: string) => string | undefined;

const MOST_SAMPLED = 500;

const tidy = (name: string): string => posix.normalize(name).replace(/^([a-z]:)?\//i, '');

/** Each run of directories that all the names begin with, shortest first. */
function sharedStarts(names: string[]): string[] {
  const [first = ''] = names;
  const starts = [...first.matchAll(/\//g)].map(({ index }) => first.slice(0, index + 1));
  return starts.filter((start) => names.every((name) => name.startsWith(start)));
}

/**
 * Manifests do not say where their paths start: beside them, above them, at a bundle, or above the
 * archive. All rows have the same start, so the one that finds most of their files is taken.
 */
export function manifestBase(names: string[], place: ManifestPlace): PathOfRow {
  const tidied = names.map(tidy);
  const step = Math.ceil(names.length / MOST_SAMPLED);
  const sample = names.filter((_, row) => row % step === 0);
  const parts = place.manifest.split('/').slice(0, -1);
  const above = parts.map((_, up) => parts.slice(0, parts.length - up).join('/'));
  const bases = new Set([...above, '.', ...place.bundles.map((label) => posix.dirname(label))]);

  let best = { pathOf: (() => undefined) as PathOfRow, found: 0 };
  for (const outside of new Set(['', `${place.archiveName}/`, ...sharedStarts(tidied)])) {
    for (const base of bases) {
      const pathOf: PathOfRow = (name) =>
        tidy(name).startsWith(outside)
          ? posix.join(base, tidy(name).slice(outside.length))
          : undefined;
      const found = sample.map(pathOf).filter((path) => path && place.exists(path)).length;
      if (found === sample.length && found > 1) return pathOf;
      // A directory that was renamed is only believed on the word of several files.
      const baseName = base === '.' ? place.archiveName : posix.basename(base);
      const isNamed = outside === '' || posix.basename(outside) === baseName;
      const isBelieved = isNamed || (found > 1 && found > sample.length / 2);
      if (isBelieved && found > best.found) best = { pathOf, found };
    }
  }
  return best.pathOf;
}
