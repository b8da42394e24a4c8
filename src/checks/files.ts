import { child } from '../pds4/element.ts';
import { decodeText } from '../pds4/encoding.ts';
import { holdsLfsPointer, readStart } from '../pds4/file-start.ts';
import type { LabelFile } from '../pds4/label-files.ts';
import type { Location } from '../archive/files.ts';
import type { Report } from '../findings/finding.ts';
import { guessedText } from './data/faults.ts';

const LARGEST_TEXT = 2_000_000;

/** Whether the file would have its declared size with the other kind of line end. */
function lineEndsExplain(
  { path, size }: { path: string; size: number },
  declared: number,
): boolean {
  if (size > LARGEST_TEXT) return false;
  try {
    const text = readStart(path, size).toString('latin1');
    if (text.includes('\0')) return false;
    return text.replace(/\r?\n/g, declared > size ? '\r\n' : '\n').length === declared;
  } catch {
    return false;
  }
}

/** A bundle's page shows its readme even without previews, so every run checks how it is read. */
function checkReadme(
  file: LabelFile,
  { path, size }: { path: string; size: number },
  report: Report,
): void {
  let start: Buffer;
  try {
    start = readStart(path, Math.min(size, LARGEST_TEXT));
  } catch {
    // The scan reports every read that fails.
    return;
  }
  const { guessed, line } = decodeText(start, size > LARGEST_TEXT);
  if (guessed && !start.includes(0)) {
    report('data-encoding', file.element.line, guessedText(file.path, `line ${line}`));
  }
}

/** Reports why a file's bytes cannot be had. */
function reportUnavailable(
  file: LabelFile,
  location: Exclude<Location, { status: 'found' }>,
  report: Report,
): void {
  const line = child(file.element, 'file_name')?.line;
  const name = `"${file.path}"`;
  if (location.status === 'unreadable') {
    const message = `${name} cannot be read: ${location.cause}. Mend or restore it.`;
    report('file-unreadable', line, message);
  } else if (location.status === 'outside') {
    const message = `${name} lies outside the archive and is not read. Correct the path, or build from a directory that holds it.`;
    report('file-outside', line, message);
  } else if (location.status === 'symlink') {
    const message = `${name} is a link that leaves the archive and is not read. If you trust the archive, pass --follow-symlinks.`;
    report('symlink-outside', line, message);
  } else if (file.area.name === 'File_Area_Inventory') {
    const message = `The inventory ${name} is missing, so the members are unknown. Restore it.`;
    report('inventory-missing', line, message);
  } else {
    report('file-missing', line, `The file ${name} is missing. Restore it, or correct its name.`);
  }
}

/** Checks a file that a label names, and gives its size if its data is there. */
export function checkFile(
  file: LabelFile,
  wanted: string,
  location: Location,
  report: Report,
): number | undefined {
  if (location.status !== 'found') {
    reportUnavailable(file, location, report);
    return undefined;
  }
  const line = child(file.element, 'file_name')?.line;
  const name = `"${file.path}"`;
  // A copy through macOS respells accents, and that is nobody's fault.
  if (location.relative !== wanted && location.relative.normalize() !== wanted.normalize()) {
    const message = `${name} is spelt "${location.relative}" on disk, and that file is used. Rename it to match.`;
    report('file-case', line, message);
  }
  if (holdsLfsPointer(location)) {
    const message = `${name} is a Git LFS pointer, not the data. Fetch it with "git lfs pull".`;
    report('file-lfs-pointer', line, message);
    return undefined;
  }
  if (file.declaredSize !== undefined && file.declaredSize !== location.size) {
    const advice = lineEndsExplain(location, file.declaredSize)
      ? 'Its line ends were converted, as Git and FTP do to text: copy it again as binary.'
      : 'Copy it again, or correct file_size.';
    const message = `${name} has ${location.size} bytes, but the label says ${file.declaredSize}. ${advice}`;
    report('file-size', child(file.element, 'file_size')?.line, message);
  }
  if (file.area.name === 'File_Area_Text') checkReadme(file, location, report);
  return location.size;
}
