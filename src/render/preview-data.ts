import { checkObjectData } from '../checks/data/check-object.ts';
import { arrayLayout, type ArrayLayout } from '../data/array-layout.ts';
import type { ByteWindow } from '../data/byte-window.ts';
import { DataError } from '../data/data-error.ts';
import { objectKind, requireBytes } from '../data/description.ts';
import { tableLayout, type TableLayout } from '../data/table-layout.ts';
import { describeCode } from '../findings/finding.ts';
import type { Element } from '../pds4/element.ts';
import { previewArray } from '../previews/arrays/preview.ts';
import { faultyPreview, noPreview, type ObjectPreview } from '../previews/model.ts';
import type { Part } from '../previews/parts.ts';
import { sharedExtension } from '../previews/planned.ts';
import { presentRows, previewTable } from '../previews/tables/preview.ts';

/** What the label says of a table or an array, or the fault in it, which the scan has reported. */
function layoutOf(element: Element, size: number): TableLayout | ArrayLayout | DataError {
  try {
    const isTable = objectKind(element) === 'table';
    const layout = isTable ? presentRows(tableLayout(element), size) : arrayLayout(element);
    requireBytes(layout, size);
    return layout;
  } catch (error) {
    if (error instanceof DataError) return error;
    throw error;
  }
}

/** Checks the start of a table or an array, and draws it. Throws only where a read fails. */
export async function previewData(
  label: Element,
  part: Part,
  bytes: ByteWindow,
): Promise<ObjectPreview> {
  const layout = layoutOf(part.element, bytes.size);
  if (layout instanceof DataError) return noPreview(layout.message);
  const { problems, rowsBeyond } = checkObjectData(layout, part.file, bytes);
  const source = { label, objects: part.file.objects, bytes };
  const drawing =
    'axes' in layout
      ? previewArray(source, layout, sharedExtension(label, part) === 'png')
      : previewTable(source, layout, rowsBeyond);
  const drawn = await drawing.catch((error: unknown) => {
    if (error instanceof DataError)
      return faultyPreview('preview-failed', error.line, error.message);
    throw error;
  });
  if (problems.length === 0) return drawn;
  // The check says more exactly what the preview has stumbled on.
  const isExplained = problems.some(({ code }) => describeCode(code).severity === 'error');
  return { ...drawn, problems: isExplained ? problems : [...problems, ...(drawn.problems ?? [])] };
}
