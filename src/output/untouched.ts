import { lstatSync, readdirSync } from 'node:fs';
import { readMarker } from './marker.ts';

/** A directory's own times change when a file is added to it or removed. */
function isOlder(path: string, time: number): boolean {
  const stats = lstatSync(path);
  if (Math.max(stats.mtimeMs, stats.ctimeMs) >= time) return false;
  return (
    !stats.isDirectory() || readdirSync(path).every((name) => isOlder(`${path}/${name}`, time))
  );
}

/** Whether nothing that a build put into a site has been changed or removed since `time`. */
export function isUntouched(site: string, time: number): boolean {
  try {
    return readMarker(site)?.entries.every((name) => isOlder(`${site}/${name}`, time)) ?? false;
  } catch {
    return false;
  }
}
