import { ArchiveFiles } from '../../archive/files.ts';
import { locateFile } from '../../archive/label-paths.ts';
import type { ArchiveRoot } from '../../archive/roots.ts';
import { FileBytes } from '../../data/file-bytes.ts';
import type { FindingCode, Report } from '../../findings/finding.ts';
import { child } from '../../pds4/element.ts';
import { holdsLfsPointer } from '../../pds4/file-start.ts';
import { labelFiles, type LabelFile } from '../../pds4/label-files.ts';
import { readLookAlike } from '../../pds4/label.ts';
import { causeOf } from '../../pds4/user-error.ts';
import { readObject, soundLayout } from './check-object.ts';
import { Faults, type Problem } from './faults.ts';
import { checkFileName, checkFormats } from './file-rules.ts';

export interface DataTask {
  roots: ArchiveRoot[];
  followSymlinks: boolean;
  labels: { root: number; label: string }[];
  /** Shared with the main thread, which shows progress from it. */
  bytesRead: BigInt64Array;
}

const EVERYTHING = { values: Infinity, records: Infinity };

/** The catalogue reports the count of an inventory's rows and what they hold, but not their form. */
const INVENTORY_FORM = new Set<FindingCode>([
  'record-delimiter',
  'record-fields',
  'record-length',
  'value-quoting',
  'value-length',
]);

function checkFileData(
  file: LabelFile,
  path: string,
  report: Report,
  onProgress: (position: number) => void,
): void {
  const faults = new Faults(file.name);
  const bytes = new FileBytes(path);
  try {
    checkFormats(file, bytes, report);
    for (const object of file.objects) {
      const layout = soundLayout(object, bytes.size);
      if (layout) readObject(layout, file, { bytes, faults, limits: EVERYTHING, onProgress });
    }
  } finally {
    bytes.close();
    const isInventory = file.area.name === 'File_Area_Inventory';
    for (const { code, line, message } of faults.problems()) {
      if (!isInventory || INVENTORY_FORM.has(code)) report(code, line, message);
    }
  }
}

/** Adds to the shared count as the reading of one file advances. */
function progressOf(bytesRead: BigInt64Array): (position: number) => void {
  let counted = 0;
  return (position) => {
    if (position <= counted) return;
    Atomics.add(bytesRead, 0, BigInt(position - counted));
    counted = position;
  };
}

function checkProduct(
  place: DataTask['labels'][number],
  files: ArchiveFiles,
  bytesRead: BigInt64Array,
): Problem[] {
  const problems: Problem[] = [];
  const report: Report = (code, line, message) => problems.push({ code, line, message });
  const attempt = (name: string, line: number | undefined, read: () => void): void => {
    try {
      read();
    } catch (error) {
      const message = `"${name}" cannot be read: ${causeOf(error)}. Mend or restore it.`;
      report('file-unreadable', line, message);
    }
  };

  checkFileName(place.label, undefined, report);
  attempt(place.label, undefined, () => {
    const own = files.locate(place.root, place.label);
    if (own.status !== 'found') throw new Error('it has gone');
    for (const file of labelFiles(readLookAlike(own.path))) {
      const line = child(file.element, 'file_name')?.line;
      checkFileName(file.path, line, report);
      const location = locateFile(files, place, file);
      // The check of the label has reported why its data is not here.
      if (location.status !== 'found' || holdsLfsPointer(location)) continue;
      const onProgress = progressOf(bytesRead);
      attempt(file.path, line, () => checkFileData(file, location.path, report, onProgress));
      onProgress(location.size);
    }
  });
  return problems;
}

/** What is wrong with the data of each label. */
export function checkProducts({ roots, followSymlinks, labels, bytesRead }: DataTask): Problem[][] {
  const files = new ArchiveFiles(roots, followSymlinks);
  return labels.map((place) => checkProduct(place, files, bytesRead));
}
