import { objectProblems } from '../data/object-problems.ts';
import { child } from '../pds4/element.ts';
import { holdsLfsPointer, readStart } from '../pds4/file-start.ts';
import type { LabelFile } from '../pds4/label-files.ts';
import type { Location } from '../archive/files.ts';
import type { Report } from '../findings/finding.ts';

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

export function checkFile(
  file: LabelFile,
  wanted: string,
  location: Location,
  report: Report,
): void {
  const line = child(file.element, 'file_name')?.line;
  const name = `"${file.path}"`;
  switch (location.status) {
    case 'missing':
      return file.area.name === 'File_Area_Inventory'
        ? report(
            'inventory-missing',
            line,
            `The inventory ${name} is missing, so the members are unknown. Restore it.`,
          )
        : report(
            'file-missing',
            line,
            `The file ${name} is missing. Restore it, or correct its name.`,
          );
    case 'outside':
      return report(
        'file-outside',
        line,
        `${name} lies outside the archive and is not read. Correct the path, or build from a directory that holds it.`,
      );
    case 'symlink':
      return report(
        'symlink-outside',
        line,
        `${name} is a link that leaves the archive and is not read. If you trust the archive, pass --follow-symlinks.`,
      );
    case 'unreadable':
      return report(
        'file-unreadable',
        line,
        `${name} cannot be read: ${location.cause}. Mend or restore it.`,
      );
  }
  // A copy through macOS respells accents, and that is nobody's fault.
  if (location.relative !== wanted && location.relative.normalize() !== wanted.normalize()) {
    report(
      'file-case',
      line,
      `${name} is spelt "${location.relative}" on disk, and that file is used. Rename it to match.`,
    );
  }
  if (holdsLfsPointer(location)) {
    return report(
      'file-lfs-pointer',
      line,
      `${name} is a Git LFS pointer, not the data. Fetch it with "git lfs pull".`,
    );
  }
  if (file.declaredSize !== undefined && file.declaredSize !== location.size) {
    const advice = lineEndsExplain(location, file.declaredSize)
      ? 'Its line ends were converted, as Git and FTP do to text: copy it again as binary.'
      : 'Copy it again, or correct file_size.';
    const message = `${name} has ${location.size} bytes, but the label says ${file.declaredSize}. ${advice}`;
    report('file-size', child(file.element, 'file_size')?.line, message);
  }
  for (const problem of objectProblems(file, location.size)) {
    report('object-unreadable', problem.line, problem.message);
  }
}
