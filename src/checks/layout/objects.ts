import { arrayLayout } from '../../data/array-layout.ts';
import { DataError } from '../../data/data-error.ts';
import { mention, objectKind, requireBytes, streamExtent } from '../../data/description.ts';
import type { Extent } from '../../data/description.ts';
import { tableLayout } from '../../data/table-layout.ts';
import type { Report } from '../../findings/finding.ts';
import { child, numberValue, type Element } from '../../pds4/element.ts';
import type { LabelFile } from '../../pds4/label-files.ts';
import { checkConstants } from './constants.ts';
import { checkFields } from './fields.ts';

/** Checks one object's description, and gives the bytes that it surely takes. */
function checkObject(
  object: Element,
  size: number | undefined,
  report: Report,
): Extent | undefined {
  const kind = objectKind(object);
  if (kind === 'table') {
    const layout = tableLayout(object);
    checkFields(layout, report);
    if (size !== undefined) requireBytes(layout, size);
    if (layout.format === 'delimited') return layout;
    return { ...layout, length: layout.records * layout.recordLength };
  }
  if (kind === 'array') {
    const layout = arrayLayout(object);
    checkConstants(object, layout.scalar, layout.elementBytes * 8, report);
    if (size !== undefined) requireBytes(layout, size);
    return layout;
  }
  if (kind !== 'header') return undefined;
  const extent = streamExtent(object, size ?? 0);
  if (size !== undefined) requireBytes(extent, size);
  return child(object, 'object_length') ? extent : undefined;
}

function checkOverlaps(extents: Extent[], report: Report): void {
  let furthest: Extent | undefined;
  for (const extent of extents.sort((a, b) => a.offset - b.offset)) {
    const end = furthest ? furthest.offset + furthest.length : 0;
    if (furthest && extent.offset < end) {
      const message = `${mention(extent.element)} has offset ${extent.offset}, but ${mention(furthest.element)} of line ${furthest.element.line} takes the bytes up to offset ${end}. Correct the offset or the sizes.`;
      report('object-overlap', extent.element.line, message);
    }
    if (extent.offset + extent.length > end) furthest = extent;
  }
}

/** Checks a file's tables, arrays and headers without reading it. `size` is unknown if it is absent. */
export function checkObjects(file: LabelFile, size: number | undefined, report: Report): void {
  const extents: Extent[] = [];
  for (const object of file.objects) {
    // An inventory is read more leniently, by the catalogue, which reports its faults.
    if (object.name === 'Inventory') continue;
    try {
      const extent = checkObject(object, size, report);
      if (extent && extent.length > 0) extents.push(extent);
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      report('object-unreadable', error.line, error.message);
    }
  }
  if (extents.length > 1) checkOverlaps(extents, report);
}

const offsetsOf = new WeakMap<Element[], number[]>();

/** Where the room of an object ends: at the next object in its file, or else at the file's end. */
export function roomEnd(offset: number, objects: Element[], size: number): number {
  if (objects.length === 1) return size;
  let offsets = offsetsOf.get(objects);
  if (!offsets) {
    offsets = objects.map((object) => numberValue(object, 'offset') ?? 0).sort((a, b) => a - b);
    offsetsOf.set(objects, offsets);
  }
  let low = 0;
  for (let high = offsets.length; low < high;) {
    const middle = (low + high) >> 1;
    if ((offsets[middle] ?? 0) > offset) high = middle;
    else low = middle + 1;
  }
  return Math.min(offsets[low] ?? size, size);
}
