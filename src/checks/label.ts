import type { Location } from '../archive/files.ts';
import type { Report } from '../findings/finding.ts';
import type { Element } from '../pds4/element.ts';
import type { LabelFile } from '../pds4/label-files.ts';
import { checkFile } from './files.ts';
import { checkIdentification } from './identification.ts';
import { checkObjects } from './layout/objects.ts';
import { checkValues } from './values.ts';

/** A file that a label names: the path that it asks for, and what is there. */
export interface SoughtFile extends LabelFile {
  wanted: string;
  location: Location;
}

/** The checks that every label gets, in a build as well. */
export function checkLabel(
  { label, source }: { label: Element; source: string },
  files: readonly SoughtFile[],
  { labelsOnly }: { labelsOnly: boolean },
  report: Report,
): void {
  checkIdentification(label, source, report);
  checkValues(label, report);
  for (const file of files) {
    const isExcused =
      labelsOnly && file.location.status === 'missing' && file.area.name !== 'File_Area_Inventory';
    const size = isExcused ? undefined : checkFile(file, file.wanted, file.location, report);
    checkObjects(file, size, report);
  }
}
