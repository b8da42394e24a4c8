import { posix } from 'node:path';
import { packAttributes } from '../attributes/packed.ts';
import { readCitation } from '../pds4/citation.ts';
import { mentionsOf, processingLevels, timeSpan } from '../pds4/context.ts';
import {
  child,
  children,
  numberValue,
  qualifiedName,
  value,
  valueOf,
  walk,
  type Element,
} from '../pds4/element.ts';
import type { LabelFile } from '../pds4/label-files.ts';
import { identificationArea } from '../pds4/label.ts';
import { memberEntries, visitReferences, type Reference } from '../pds4/references.ts';
import type { LocatedFile } from '../pds4/label-files.ts';
import { readFootprints } from '../pds4/footprints.ts';
import { labelText } from '../search/indexing/label-text.ts';
import type { ContainerSummary } from '../catalogue/label-summary.ts';
import type { FileSummary } from '../catalogue/label-summary.ts';
import type { LabelSummary } from '../catalogue/label-summary.ts';
import { hasThumbnail, sharedPictures } from '../previews/planned.ts';

export type Provenance = Pick<LabelSummary, 'root' | 'label' | 'labelSize' | 'stamp' | 'findings'>;

export function roleOf(file: LabelFile): FileSummary['role'] {
  const holds = (name: string): boolean => file.objects.some((object) => object.name === name);
  if (file.area.name === 'File_Area_Inventory') return 'inventory';
  if (holds('Checksum_Manifest')) return 'manifest';
  return holds('Encoded_Image') ? 'image' : undefined;
}

function aliasesOf(label: Element): string[] | undefined {
  const area = identificationArea(label);
  const aliases = children(child(area, 'Alias_List'), 'Alias')
    .flatMap((alias) => [value(alias, 'alternate_id'), value(alias, 'alternate_title')])
    .concat(
      value(child(area, 'Citation_Information'), 'doi'),
      value(child(label, 'Document'), 'doi'),
    )
    .filter(Boolean);
  return aliases.length > 0 ? aliases : undefined;
}

function containerOf(label: Element): ContainerSummary | undefined {
  if (label.name !== 'Product_Bundle' && label.name !== 'Product_Collection') return undefined;
  const inventory = child(child(label, 'File_Area_Inventory'), 'Inventory');
  const count = numberValue(inventory, 'records');
  const line = child(inventory, 'records')?.line ?? 0;
  return {
    citation: readCitation(label),
    entries: memberEntries(label),
    records: count === undefined ? undefined : { count, line },
  };
}

/** The values of a field named `name`, `prefix:name` or `Parent/name`. */
function fieldValue(label: Element, field: string): string {
  const [name = '', parentName] = field.split('/').reverse();
  const fits = (element: Element, wanted: string): boolean =>
    wanted === element.name || wanted === qualifiedName(element);
  const found: string[] = [];
  walk(label, (element, parent) => {
    if (fits(element, name) && (!parentName || fits(parent, parentName)))
      found.push(valueOf(element));
  });
  return found.filter(Boolean).join('; ');
}

export function summarise(
  label: Element,
  provenance: Provenance,
  files: (LocatedFile & { spelt: string })[],
  indexFields: readonly string[],
): LabelSummary {
  const area = identificationArea(label);
  const title = value(area, 'title');
  const mentions = mentionsOf(label).map(({ mention }) => mention);
  const references: Reference[] = [];
  visitReferences(label, (reference) => references.push(reference));
  const thumbnail = hasThumbnail(label, files);
  const footprints = readFootprints(label);
  const directory = posix.dirname(`/${provenance.label}`);
  return {
    lid: value(area, 'logical_identifier'),
    vid: value(area, 'version_id'),
    class: label.name,
    title,
    ...provenance,
    ...timeSpan(label),
    levels: processingLevels(label),
    mentions,
    references,
    files: files.map((file) => ({
      name: file.onDisk ? posix.relative(directory, `/${file.spelt}`) : file.path,
      size: file.onDisk?.size,
      md5: file.md5,
      role: roleOf(file),
    })),
    ...labelText(label, { title, mentions, files }),
    aliases: aliasesOf(label),
    footprints: footprints.length > 0 ? footprints : undefined,
    fields:
      indexFields.length > 0 ? indexFields.map((field) => fieldValue(label, field)) : undefined,
    thumbnail,
    pictures: thumbnail ? sharedPictures(label, files) : undefined,
    attributes: packAttributes(label, indexFields),
    container: containerOf(label),
  };
}
