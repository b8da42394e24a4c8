import { dataAddress } from '../addresses/links.ts';
import { counted, formatBytes } from '../markup/quantities.ts';
import { value, type Element } from '../pds4/element.ts';
import type { LabelPlace } from '../plan/inputs.ts';
import type { LocatedFile } from '../pds4/label-files.ts';
import { OBJECT_NAMES } from '../vocabulary/class-sections.ts';
import { firstFileNames } from '../vocabulary/class-summary.ts';
import { plainName } from '../vocabulary/plain-words.ts';
import type { Page } from './page.ts';
import { component, fold, section, type Section } from './view.ts';

interface FileView {
  name: string;
  href: string | undefined;
  kind: string;
  size: string;
  md5: string;
  comment: string;
  /** "Open first", or why the file is not here. */
  badge: string;
  absent: boolean;
}

export interface FilesProps {
  files: FileView[];
}

const filesBlock = component<FilesProps>('components/Files');
/** Any more are folded, to keep the preview in sight. */
const FILES_SHOWN = 8;

export interface ProductFile extends LocatedFile {
  /** From the archive directory, if it is there. */
  relative: string | undefined;
  status: string;
}

const ABSENCES: Record<string, string> = {
  missing: 'absent',
  unreadable: 'unreadable',
  outside: 'outside the archive',
  symlink: 'linked from outside the archive',
};

function kindOf({ element, objects }: ProductFile): string {
  const names = new Set(objects.map(({ name }) => OBJECT_NAMES.get(name) ?? plainName(name)));
  return value(element, 'document_standard_id') || [...names].join(', ');
}

export function filesSection(
  page: Page,
  place: LabelPlace,
  read: { label: Element; size: number },
  files: ProductFile[],
): Section | undefined {
  const href = (path: string | undefined): string | undefined => {
    const address = path && dataAddress(page.site.dataBases, place.root, path);
    return address && page.href(address);
  };
  const first = files.length > 1 ? firstFileNames(read.label) : [];
  const rows = files.map((file): FileView => {
    const size = file.onDisk?.size ?? file.declaredSize;
    return {
      name: file.path,
      href: href(file.relative),
      kind: kindOf(file),
      size: size === undefined ? '' : formatBytes(size),
      md5: file.md5,
      comment: value(file.element, 'comment'),
      badge: ABSENCES[file.status] ?? (first.includes(file.name) ? 'open first' : ''),
      absent: !file.onDisk,
    };
  });
  rows.push({
    name: place.label.slice(place.label.lastIndexOf('/') + 1),
    href: href(place.label),
    kind: 'PDS4 label',
    size: formatBytes(read.size),
    md5: '',
    comment: '',
    badge: '',
    absent: false,
  });
  const shown = rows.length > FILES_SHOWN + 2 ? FILES_SHOWN : rows.length;
  const rest = rows.slice(shown);
  return section('files', 'Files', [
    filesBlock({ files: rows.slice(0, shown) }),
    rest.length > 0 && fold(counted(rest.length, 'more file'), [filesBlock({ files: rest })]),
  ]);
}
