import type { ArchiveFiles, Location } from '../archive/files.ts';
import { locateFile } from '../archive/label-paths.ts';
import { combinedStamp } from '../archive/stamps.ts';
import type { Element } from '../pds4/element.ts';
import { noteFailedRead } from '../pds4/failed-reads.ts';
import { labelFiles } from '../pds4/label-files.ts';
import { readLookAlike } from '../pds4/label.ts';
import { causeOf } from '../pds4/user-error.ts';
import type { LabelPlace } from '../plan/inputs.ts';
import type { ProductFile } from '../views/files.ts';

/** Why a file that the scan found is not at its place now. */
export const causeOfAbsence = (location: Location): string =>
  'cause' in location ? location.cause : 'it has gone';

/** `undefined` if the label has gone or broken since it was scanned. That is a failed read. */
export function readLabel(
  files: ArchiveFiles,
  { root, label }: LabelPlace,
): { label: Element; size: number } | undefined {
  const location = files.locate(root, label);
  try {
    if (location.status !== 'found') throw new Error(causeOfAbsence(location));
    return { label: readLookAlike(location.path), size: location.size };
  } catch (error) {
    noteFailedRead(location.status === 'found' ? location.path : label, causeOf(error));
    return undefined;
  }
}

/** The files that a label names. It is a failed read if they are not as the scan found them. */
export function locateFiles(files: ArchiveFiles, place: LabelPlace, label: Element): ProductFile[] {
  const locations = [files.locate(place.root, place.label)];
  const located = labelFiles(label).map((file): ProductFile => {
    const location = locateFile(files, place, file);
    locations.push(location);
    const onDisk = location.status === 'found' ? location : undefined;
    return { ...file, onDisk, relative: onDisk?.relative, status: location.status };
  });
  if (combinedStamp(locations) !== place.stamp)
    noteFailedRead(place.label, 'it or one of its files changed or vanished meanwhile');
  return located;
}
