import { hash } from 'node:crypto';
import type { ArchiveFiles, Location } from './files.ts';

/** A label, the other paths that its scan depends on, and the stamp of them all. */
export interface Stamped {
  root: number;
  label: string;
  dependencies: string[];
  stamp: string;
}

/** Changes when any file's content, or the right to read it, does. */
export function combinedStamp(locations: Location[]): string {
  const stamps = locations.map((at) =>
    at.status === 'found' ? at.stamp + at.relative : at.status,
  );
  return hash('sha1', stamps.join('\n'), 'base64').slice(0, 16);
}

/** Whether scanning again would give the same outcome. */
export function isCurrent(
  { root, label, dependencies, stamp }: Stamped,
  files: ArchiveFiles,
): boolean {
  return combinedStamp([label, ...dependencies].map((path) => files.locate(root, path))) === stamp;
}
